import type { SiteIndex } from '@stampwork/routes';
import { readSource } from '../source/source.js';
import { type Described, describeEntry } from './describe.js';

export interface Found extends Described {
  matches: { line: number; column: number; text: string }[];
}

/** How many characters are shown on each side of a match. */
const context = 50;
/** A time before any date. It is finite, so that two undated files compare as equal. */
const undated = -8e15;

/**
 * The pages of any status that hold a phrase in their text, path or URL, newest first. Then the rows
 * of data files that hold it.
 */
export function findText(phrase: string, { entries, settings, data }: SiteIndex): Found[] {
  // Any white space matches any other, so that a phrase is found across a line break.
  const source = phrase
    .normalize()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, '\\s+');
  const pattern = new RegExp(source, 'giu');

  /** The matches in the values of a row, each at the row's line. */
  const inRow = (values: unknown, line: number): Found['matches'] =>
    textsIn(values).flatMap((text) =>
      matchesIn(text, pattern).map((match) => ({ ...match, line, column: 1 })),
    );

  const pages = entries
    .filter(({ origin }) => origin !== 'folder')
    .sort((a, b) => (b.date?.time ?? undated) - (a.date?.time ?? undated))
    .flatMap((entry) => {
      // A field from a `cascade` is found in its section's file.
      const own = [...entry.fields.values()].filter(({ file }) => file === entry.file);
      const matches =
        entry.origin === 'row'
          ? inRow([own.map(({ value }) => value), entry.text], entry.row.line)
          : matchesIn(readSource(settings.root, entry.file).text, pattern);
      const isNamed = [entry.file, entry.url, entry.title.text].some(
        (name) => name.search(pattern) !== -1,
      );
      return matches.length > 0 || isNamed ? { ...describeEntry(entry), matches } : [];
    });
  const files = [...data.files.values()].flatMap(({ name, file, rows }) => {
    const matches = rows.flatMap(({ value, line }) => inRow(value, line));
    return matches.length > 0 ? { title: `data/${name}`, file, matches } : [];
  });
  return [...pages, ...files];
}

function textsIn(value: unknown): string[] {
  return typeof value === 'object' ? Object.values(value ?? {}).flatMap(textsIn) : [String(value)];
}

/** The first match on each line, with some text around it. */
function matchesIn(written: string, pattern: RegExp): Found['matches'] {
  const text = written.normalize();
  const matches: Found['matches'] = [];
  let line = 1;
  let counted = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    if (matches.at(-1)?.line === line) continue;
    const start = text.lastIndexOf('\n', index) + 1;
    const before = text.slice(start, index);
    const [after = ''] = text.slice(index + found.length).split('\n', 1);
    const lead =
      before.length > context ? `…${before.slice(-context).replace(/^\S* /, '')}` : before;
    const tail =
      after.length > context ? `${after.slice(0, context).replace(/ \S*$/, '')}…` : after;
    matches.push({
      line,
      column: before.length + 1,
      text: `${lead}${found}${tail}`.replace(/\s+/g, ' ').trim(),
    });
  }
  return matches;
}
