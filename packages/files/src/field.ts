import { ProblemError } from '@stampwork/problems';

/** Scalars are text as typed, apart from `true` and `false`, which can be turned back into it. */
export type Value = string | boolean | Value[] | { [key: string]: Value };

/** A top-level key, its value, and its line. */
export type Field = [key: string, value: Value, line: number];

export const maxDepth = 200;
export const megabyte = 1024 * 1024;

export function tooDeep(line: number, file?: string): ProblemError {
  const message = `This nests more than ${maxDepth} deep, which is the limit. Flatten it.`;
  return new ProblemError(message, { file, line });
}

export function givenTwice(key: string, first: number, line: number): ProblemError {
  const message = `\`${key}\` is given twice, on lines ${first} and ${line}. Keep one.`;
  return new ProblemError(message, { line });
}

/** What an unquoted top-level scalar means. A title is always text. */
export function fromPlain(key: string, text: string): Value {
  if (text === 'true' || text === 'false') return text === 'true';
  return (text === 'null' || text === '~') && key.toLowerCase() !== 'title' ? '' : text;
}
