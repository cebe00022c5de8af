import { type Comment, findComments, removeComments } from '@stampwork/content';
import type { Place } from '@stampwork/problems';
import type { VFile } from 'vfile';
import { checkLimits } from './limits.js';
import { indexLines } from './lines.js';
import { inform, quote, warn } from './report.js';

interface Removed {
  /** The file as it was written. */
  source: string;
  comments: Comment[];
}

// Not in `file.data`, where plugins could read the comments.
const removed = new WeakMap<VFile, Removed>();

/** Takes `%%comments%%` out of a file's value, so that no later step or plugin meets them. */
export function cutComments(file: VFile): void {
  const source = String(file);
  if (!source.includes('%%')) return;
  checkLimits(source);
  const comments = findComments(source);
  if (comments.length === 0) return;
  const value = removeComments(source, comments);
  file.value = value;
  removed.set(file, { source, comments });

  reportPlaceholders(source, comments, value, file);
  if (comments.at(-1)?.closed) return;
  const reason =
    'This `%%` is never closed, so the rest of the file is left out. End the comment with `%%`, or write `\\%%` to show the signs.';
  warn(file, 'unclosed-comment', reason, indexLines(value).positionOf(value.length, value.length));
}

/** Reports comments that look like text, as `%%NAME%%` and SQL's `'%%tea%%'` do. */
function reportPlaceholders(source: string, comments: Comment[], value: string, file: VFile): void {
  const lines = indexLines(value);
  let cut = 0;
  for (const { start, end } of comments) {
    const typed = source.slice(start, end).trim();
    const offset = start - cut;
    cut += end - start;
    const isQuoted = /^(?:''|"")$/.test(source.charAt(start - 1) + source.charAt(end));
    if (!isQuoted && !/^%%(?!TODO|FIXME)[A-Z][A-Z\d_]+%%$/.test(typed)) continue;
    const reason = `${quote(typed)} is a comment, so no reader sees it. To show it, put it in backticks, or write \`\\%%\` for each \`%%\`.`;
    inform(file, 'lost-text', reason, lines.positionOf(offset, offset));
  }
}

/** Moves places in the file without its comments to where they are in the file as written. */
export function placeAsWritten<T extends Place>(file: VFile, places: T[]): T[] {
  const cut = removed.get(file);
  if (!cut) return places;
  const [before, after] = [indexLines(cut.source), indexLines(String(file))];

  return places.map((place) => {
    if (place.line === undefined) return place;
    let offset = after.offsetAt(place.line, place.column ?? 1);
    for (const { start, end, closed } of cut.comments) {
      if (start > offset || !closed) break;
      offset += end - start;
    }
    const { line, column } = before.pointAt(offset);
    return { ...place, line, column };
  });
}
