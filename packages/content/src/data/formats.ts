import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  type DataDocument,
  readJsonDocument,
  readSimpleYamlList,
  readText,
  readToml,
  readYamlDocument,
  toField,
} from '@stampwork/files';
import { importSiteModule } from '@stampwork/plugins';
import { type Problem, ProblemError } from '@stampwork/problems';
import { checkFields } from '../frontmatter/matter.js';
import { checkCount, checkSize, checkText, maxRows } from './limits.js';
import type { Item } from './types.js';

/** The top level of a data file. */
export type Data =
  { shape: 'list'; items: Item[] } | { shape: 'mapping'; fields: DataDocument['fields'] };

/** The extensions of data files, as a part of a regular expression. */
export const dataExtensions = 'json|ya?ml|toml|csv|tsv|mjs';

/** Reads a data file in the format that its extension names. */
export async function readFormat(root: string, file: string, problems: Problem[]): Promise<Data> {
  const path = join(root, file);
  const extension = extensionOf(file);
  checkSize(statSync(path).size, extension);
  if (extension === 'mjs') return toData(await readModule(root, file));
  return parseData(readText({ file, path }, problems), file, problems);
}

/** Parses the text of a data file that is not a module. */
export async function parseData(text: string, file: string, problems: Problem[]): Promise<Data> {
  const extension = extensionOf(file);
  if (extension === 'csv' || extension === 'tsv') {
    const { readCsv } = await import('./csv.js');
    return { shape: 'list', items: readCsv(text, file, problems) };
  }
  checkText(text, extension);
  if (extension === 'json') return toData(readJsonDocument(text, 1, file));
  if (extension === 'toml') return toData({ shape: 'mapping', fields: readToml(text, 1) });
  const fields = readSimpleYamlList(text, 1);
  return toData(fields ? { shape: 'list', fields } : readYamlDocument(text, 1));
}

function extensionOf(file: string): string {
  return file.slice(file.lastIndexOf('.') + 1).toLowerCase();
}

function toData({ shape, fields }: DataDocument): Data {
  if (shape === 'mapping') {
    checkFields(fields);
    return { shape, fields };
  }
  const items = fields.map(([, value, line, typed], index) => ({
    value,
    typed,
    line,
    number: index + 1,
  }));
  return { shape, items };
}

/** Runs a module whose default export is the data, or a function that gives it. */
async function readModule(root: string, file: string): Promise<DataDocument> {
  let data: unknown;
  try {
    const { default: given } = await importSiteModule(root, file);
    data = await (typeof given === 'function' ? given() : given);
  } catch (error) {
    const reason = String(error).split('\n', 1)[0]?.trim().replace(/\.$/, '');
    const line =
      error instanceof Error && error.stack?.split(`/${file}`)[1]?.match(/^[^:\n]*:(\d+)/)?.[1];
    throw new ProblemError(`This file failed: ${reason}. Correct it, or install what it imports.`, {
      rule: 'invalid-data',
      line: line ? Number(line) : undefined,
    });
  }
  if (typeof data !== 'object' || data === null) {
    const message =
      'This file gives no list or object. Write `export default [{ title: "Tea" }]`, or export a function that returns one.';
    throw new ProblemError(message, { rule: 'invalid-data' });
  }
  if (Array.isArray(data)) checkCount(data.length, maxRows, 'rows');
  const [, value, , typed = value] = toField('', data, 1);
  const fields = Object.entries(typed as object).map(([key, item]) => toField(key, item, 1));
  return { shape: Array.isArray(value) ? 'list' : 'mapping', fields };
}
