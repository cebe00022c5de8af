import { isDeepStrictEqual } from 'node:util';
import { bodyOfRow, type DataFile, type DataRow, parseRows } from '@stampwork/content';
import { ProblemError } from '@stampwork/problems';
import type { Proposal } from '../proposal.js';
import { type Edit, readSource, splice } from '../source/source.js';

/** The value of a key, the edits to its links, and the value that those give. */
export interface ValueChange {
  key: string;
  value: string;
  edits: Edit[];
  mended: string;
}

export interface CellChange extends ValueChange {
  /** The number of its row. */
  row: number;
}

/**
 * Changes links in a `_pages` file, and gives whether it could. The rows share a folder, so a link
 * changes in the same way wherever it stands, and a replacement in the text serves every format. It
 * is kept only if the file then reads as exactly the rows that were wanted.
 */
export async function changeCells(
  { file, rows }: DataFile,
  changes: readonly CellChange[],
  proposal: Proposal,
): Promise<boolean> {
  if (/\.mjs$/i.test(file)) return false;
  const wanted = new Map(rows.map((row) => [row.number, valuesOf(row)]));
  for (const { row, key, mended } of changes) {
    const [outer = '', inner] = key.split('.');
    const values = wanted.get(row);
    values?.set(outer, inner ? { ...Object(values.get(outer)), [inner]: mended } : mended);
  }
  try {
    const original = readSource(proposal.site.root, file);
    const source = splice(original, replacements(original.text, changes));
    const found = (await parseRows(source.text, file)).map(valuesOf);
    if (!isDeepStrictEqual(found, [...wanted.values()])) return false;
    proposal.write(source, original);
    return true;
  } catch (error) {
    if (error instanceof ProblemError) return false;
    throw error;
  }
}

function valuesOf({ fields }: DataRow): Map<string, unknown> {
  const values = [...fields].map(([key, { value }]) => [key, value] as const);
  return new Map<string, unknown>([...values, ['body', bodyOfRow(fields)]]);
}

/** Finds each changed link in the text. The character before it tells it from a word of prose. */
function replacements(text: string, changes: readonly CellChange[]): Edit[] {
  const links = new Map<string, { lead: number; text: string }>();
  for (const { value, edits } of changes) {
    for (const { start, end, text } of edits) {
      const lead = value.charAt(start - 1).trim().length;
      links.set(value.slice(start - lead, end), { lead, text });
    }
  }
  const inPath = /[\p{L}\p{N}_./%-]/u;
  const edits = new Map<number, Edit>();
  for (const [typed, { lead, text: mended }] of links) {
    for (let at = text.indexOf(typed); at !== -1; at = text.indexOf(typed, at + 1)) {
      const end = at + typed.length;
      const isPart = inPath.test(text.charAt(end) + (lead ? '' : text.charAt(at - 1)));
      if (!isPart) edits.set(at + lead, { start: at + lead, end, text: mended });
    }
  }
  return [...edits.values()];
}
