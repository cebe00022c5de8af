import type { Paper } from './paper.js';
import type { Pages } from './pdf-file.js';

/** In characters, of which those of Chinese, Japanese and Korean count as two. */
const longestHead = 64;
const wideCharacter = /[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/;

/** The size of the pages, and the number of the first unless that is 1. */
export function pageStyles({ width, height }: Paper, firstNumber: number): string {
  const numbering = firstNumber > 1 ? `@page :first { counter-set: page ${firstNumber} }` : '';
  return `:root { --paper-width: ${width}mm; --paper-height: ${height}mm }
@page { size: ${width}mm ${height}mm }
${numbering}`;
}

/**
 * The counter style `running-head`, which shows for each page's number the title of its section, and
 * nothing where a section begins. Chromium has no `string-set`, and a named page for each section
 * would take quadratic time.
 */
export function runningHeads(
  titles: ReadonlyMap<string, string>,
  { count, byId }: Pages,
  firstPage: number,
): string {
  const starts = new Map<number, string>();
  for (const [id, index] of byId) {
    const title = titles.get(id);
    if (title !== undefined) starts.set(index, shorten(title));
  }
  let title = '';
  const heads = Array.from({ length: count }, (_, index) => {
    title = starts.get(index) ?? title;
    return toCssString(starts.has(index) ? '' : title);
  });
  return `@counter-style running-head { system: fixed ${firstPage}; symbols: ${heads.join(' ')} }`;
}

function shorten(title: string): string {
  let [text, width] = ['', 0];
  for (const character of title) {
    width += wideCharacter.test(character) ? 2 : 1;
    if (width > longestHead) return `${text.replace(/\s+\S{0,15}$/, '')}…`;
    text += character;
  }
  return text;
}

function toCssString(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, (one) => `\\${one.charCodeAt(0).toString(16)} `)}"`;
}
