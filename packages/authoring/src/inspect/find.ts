import type { Archive } from '@stampwork/routes';
import { readSource } from '../source/source.js';
import { type Described, describeEntry } from './describe.js';

export interface Found extends Described {
  matches: { line: number; column: number; text: string }[];
}

const context = 50;
/** Before any date, yet finite, so that two undated files compare as equal. */
const undated = -8e15;

/**
 * The files of any status that hold a phrase, in their text, their path or their URL. Newest first.
 */
export function findText(phrase: string, { entries, settings }: Archive): Found[] {
  // A phrase is found where a line breaks within it, too.
  const source = phrase
    .normalize()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, '\\s+');
  const pattern = new RegExp(source, 'giu');

  return entries
    .filter(({ hash }) => hash)
    .sort((a, b) => (b.date?.time ?? undated) - (a.date?.time ?? undated))
    .flatMap((entry) => {
      const matches = matchesIn(readSource(settings.root, entry.file).text.normalize(), pattern);
      const isNamed = [entry.file, entry.url, entry.title.text].some(
        (name) => name.search(pattern) !== -1,
      );
      return matches.length > 0 || isNamed ? { ...describeEntry(entry), matches } : [];
    });
}

/** The first on each line, with some text around it. */
function matchesIn(text: string, pattern: RegExp): Found['matches'] {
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
