import { maxDepth, megabyte } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

export const maxRows = 200_000;
/** With the empty rows. It is the most that a spreadsheet has. */
export const maxSheetRows = 1_048_576;
/** Rows times columns. Without it, a wide header over many short rows could fill the memory. */
export const maxCells = 5_000_000;

/** The most values in a file, so that it can be read in 1 GB. YAML's parser needs the most room. */
const maxValues = { json: 5_000_000, toml: 1_500_000, yaml: 500_000 };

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

/** Throws if the text of a JSON, TOML or YAML file is past a limit, before it is parsed. */
export function checkText(text: string, extension: string): void {
  const format = extension === 'json' || extension === 'toml' ? extension : 'yaml';
  const { rows, values } = format === 'json' ? countJson(text) : countLines(text, format);
  checkCount(rows, maxRows, 'rows');
  checkCount(values, maxValues[format], 'values');
}

/** `rows` knows only the usual layouts, and may be too low. The exact count comes after parsing. */
interface Counts {
  rows: number;
  values: number;
}

/** What a list or a table adds to the count of values, since it takes that much more memory. */
const collectionWeight = 3;

function countLines(text: string, format: 'toml' | 'yaml'): Counts {
  function count(part: string): number {
    let found = 0;
    for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) found++;
    return found;
  }
  // A row starts as the first does: with a TOML header, or as a YAML item, perhaps below one key.
  const start = text.slice(0, 10_000).replace(/^(?:#.*|---)$/gm, '');
  const row =
    format === 'toml' ? /^\[\[.+\]\]/m.exec(text)?.[0] : /^\n*(?:\S.*:\n+)?( *- )/.exec(start)?.[1];
  const items = format === 'yaml' ? count('- ') : 0;
  return {
    rows: row ? count(`\n${row}`) : 0,
    values: count('\n') + count(',') + items + collectionWeight * (count('[') + count('{')),
  };
}

/** An object with more keys than this is stored in a way that takes several times the memory. */
const manyKeys = 1000;

/** The rows are the most commas in the outermost list or object, or in one directly within it. */
function countJson(text: string): Counts {
  const open: { isObject: boolean; commas: number }[] = [];
  let [rows, values] = [0, 0];
  // Deeper nesting is refused by the parser.
  for (let at = 0; at < text.length && open.length <= maxDepth; at++) {
    const character = text[at];
    if (character === '"') {
      while (++at < text.length && text[at] !== '"') if (text[at] === '\\') at++;
    } else if (character === '[' || character === '{') {
      values += collectionWeight;
      open.push({ isObject: character === '{', commas: 0 });
    } else if (character === ']' || character === '}') {
      open.pop();
    } else if (character === ',') {
      const inner = open.at(-1) ?? { isObject: false, commas: 0 };
      inner.commas++;
      values += inner.isObject && inner.commas >= manyKeys ? 1 + collectionWeight : 1;
      if (open.length <= 2) rows = Math.max(rows, inner.commas);
    }
  }
  return { rows, values };
}
