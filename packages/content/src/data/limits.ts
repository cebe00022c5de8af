import { megabyte } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

export const maxRows = 200_000;
/** With the empty rows. It is the most that a spreadsheet has. */
export const maxSheetRows = 1_048_576;
/** Rows times columns. Without it, a wide header over many short rows could fill the memory. */
export const maxCells = 5_000_000;

/** Throws if a data file is too large to read. YAML's parser is ten times slower than the others. */
export function checkSize(bytes: number, extension: string): void {
  const limit = extension.startsWith('y') ? 10 : 50;
  if (bytes > limit * megabyte) throw overLimit(`${limit} MB`);
}

export function checkCount(count: number, limit: number, noun: string): void {
  if (count > limit) throw overLimit(`${limit.toLocaleString('en')} ${noun}`);
}

function overLimit(limit: string): ProblemError {
  return new ProblemError(`This file is over the limit of ${limit}. Split it.`, { rule: 'limit' });
}
