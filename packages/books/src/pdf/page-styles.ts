import type { Paper } from './paper.js';

/** In characters, of which those of Chinese, Japanese and Korean count as two. */
const longestHead = 64;
const wideCharacter = /[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/;

/**
 * The CSS that only the book can know: the paper, and each section's running head.
 *
 * Chromium has no `string-set`, and no selector for the first page of a section. So each section has
 * a named page that counts its pages, and a counter style that shows the title for all but 1.
 */
export function pageStyles(
  { width, height }: Paper,
  sections: readonly { id: string; title: string }[],
): string {
  const heads = sections.map(
    ({ id, title }) => `
#${id} { page: ${id} }
@page ${id} { counter-increment: ${id}; @top-center { content: counter(${id}, ${id}) } }
@counter-style ${id} { system: cyclic; symbols: ${toCssString(shorten(title))}; range: 2 infinite; fallback: blank }`,
  );
  return `:root { --paper-width: ${width}mm; --paper-height: ${height}mm }
@page { size: ${width}mm ${height}mm }
@counter-style blank { system: cyclic; symbols: "" }${heads.join('')}`;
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
