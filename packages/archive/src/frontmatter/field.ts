/** Scalars are text as typed, apart from `true` and `false`, which can be turned back into it. */
export type Value = string | boolean | Value[] | { [key: string]: Value };

/** A top-level key, its value, and its line. */
export type Field = [key: string, value: Value, line: number];

export const maxDepth = 200;

/** What an unquoted top-level scalar means. A title is always text. */
export function fromPlain(key: string, text: string): Value {
  if (text === 'true' || text === 'false') return text === 'true';
  return (text === 'null' || text === '~') && key.toLowerCase() !== 'title' ? '' : text;
}
