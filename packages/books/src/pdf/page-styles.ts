import type { Paper } from './paper.js';
import type { Pages } from './pdf-file.js';

/** In characters, of which those of Chinese, Japanese and Korean count as two. */
const longestHead = 64;
const wideCharacter = /[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/;

export function paperStyles({ width, height }: Paper): string {
  return `:root { --paper-width: ${width}mm; --paper-height: ${height}mm }
@page { size: ${width}mm ${height}mm }`;
}

/**
 * The counter style `running-head`, which shows for each page's number the title of its section, and
 * nothing where a section begins. Chromium has no `string-set`, and a named page for each section
 * would take quadratic time.
 */
export function runningHeads(titles: ReadonlyMap<string, string>, { count, byId }: Pages): string {
  const starts = new Map([...titles].map(([id, title]) => [byId[id], shorten(title)]));
  let title = '';
  const heads = Array.from({ length: count }, (_, index) => {
    title = starts.get(index + 1) ?? title;
    return toCssString(starts.has(index + 1) ? '' : title);
  });
  return `@counter-style running-head { system: fixed; symbols: ${heads.join(' ')} }`;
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
