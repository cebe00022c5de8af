import { posix } from 'node:path';
import { type Problem, toProblem } from '@stampwork/problems';
import { CsvError, parse as parseCsv } from 'csv-parse/sync';
import type { Table } from '../../markdown/site/values.js';
import type { SourceFolder } from '../../source-folder.js';
import { parseYaml } from './yaml.js';

export const dataExtension = /\.(?:ya?ml|json|[ct]sv)$/;

/** `site.data`: a key for each file and folder below `folder`. */
export function readData(source: SourceFolder, folder: string, problems: Problem[]): Table {
  const data: Table = Object.create(null);
  for (const file of source.files(folder).filter((path) => dataExtension.test(path))) {
    const keys = posix.relative(folder, file).replace(dataExtension, '').split('/').map(toKey);
    const parent = keys.slice(0, -1).reduce((outer, key) => {
      const inner = Object.assign(Object.create(null), outer[key]);
      outer[key] = inner;
      return inner;
    }, data);
    try {
      parent[keys.at(-1) ?? ''] = readFile(source.text(file), file);
    } catch (error) {
      const fault = error instanceof CsvError ? error.message : toProblem(error).message;
      const message = `Pages lack what they took from this file. ${fault}`;
      problems.push({ severity: 'warning', rule: 'import-skipped', file, message });
    }
  }
  return data;
}

function toKey(name: string): string {
  return name
    .replace(/[^\w\s-]+/g, '')
    .trim()
    .replace(/\s+/g, '_');
}

function readFile(text: string, file: string): unknown {
  if (!file.endsWith('sv')) return parseYaml(text, file);
  const delimiter = file.endsWith('.tsv') ? '\t' : ',';
  return parseCsv(text, { delimiter, columns: true, relaxColumnCount: true, skipEmptyLines: true });
}
