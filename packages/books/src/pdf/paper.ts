import type { Pages } from './merge.js';

/** The size of a page, in millimetres. */
export interface Paper {
  width: number;
  height: number;
}

const named = new Map([
  ['a4', '210x297mm'],
  ['a5', '148x210mm'],
  ['b5', '176x250mm'],
  ['letter', '8.5x11in'],
  ['legal', '8.5x14in'],
]);

const millimetres: Record<string, number> = { mm: 1, cm: 10, in: 25.4 };
const [shortest, longest] = [70, 1000];

export const paperNames = [...named.keys()];

/**
 * Reads a name such as `a5`, or a size such as `6x9in`. Gives nothing if it is invalid or out of
 * range.
 */
export function parsePaper(text: string): Paper | undefined {
  const size = named.get(text.toLowerCase()) ?? text.toLowerCase();
  const [, across, down, unit = ''] = /^([\d.]+)\s*[x×]\s*([\d.]+)\s*(mm|cm|in)$/.exec(size) ?? [];
  const [width = 0, height = 0] = [across, down].map(
    (side) => Number(side) * (millimetres[unit] ?? 0),
  );
  const fits = [width, height].every((side) => side >= shortest && side <= longest);
  return fits ? { width, height } : undefined;
}

/** The length of a running head, in characters. Chinese, Japanese and Korean ones count as two. */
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
