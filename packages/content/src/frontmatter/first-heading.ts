import { splitBlocks } from '../blocks.js';
import { splitHeadingAttributes } from '../heading-attributes.js';

/** The first heading of a body. */
export interface FirstHeading {
  /** Its Markdown. Empty if the body has a heading only in a comment. */
  text: string;
  /** Whether it heads the whole body, and not merely one of its parts. */
  isTitle: boolean;
  /** The first heading of the body with its comments, for a page that turns comments off. */
  withComments?: FirstHeading;
}

interface Heading {
  text: string;
  depth: number;
  followsProse: boolean;
}

/** A line that may stand above a title: an image, a badge, HTML, a link's definition, tags. */
const notProse = /^\s*(?:$|\[?!\[|<|\[[^\]]+\]:|#\S)/;

/** The signs that open a formula over several lines, and those that close it. */
const formulas = [
  ['$$', '$$'],
  ['\\[', '\\]'],
  ['\\begin{', '\\end{'],
] as const;

/** Code, which stays; then what a heading shows as no words: notes, images, comments and inline tags. */
const wordless =
  /(`[^`]*`)|\[\^[^\s\]]+\]|\[?!\[[^[\]]*\]\([^()]*\)(?:\]\([^()]*\))?|<!--.*?-->|<\/?(?:a|abbr|b|cite|code|em|font|i|img|kbd|mark|small|span|strong|u)(?:\s[^<>]*)?>/gi;

/** Finds the first heading without the parser, which the index never runs. */
export function firstHeading(body: string): FirstHeading | undefined {
  const [first, ...others] = headingsOf(body);
  if (!first) return undefined;
  const { text, depth, followsProse } = first;
  if (depth === 1 && !followsProse) return { text, isTitle: true };
  if (depth > 1 && followsProse) return { text, isTitle: false };
  return { text, isTitle: others.every((other) => other.depth > depth) };
}

/** The part of a heading's Markdown that a title can show. */
export function titleFromHeading(text: string): string {
  return (splitHeadingAttributes(text)?.text ?? text).replace(wordless, '$1').trim();
}

function* headingsOf(body: string): Generator<Heading> {
  let followsProse = false;
  let formulaEnd = 0;
  for (const { type, start, end, isNested } of splitBlocks(body)) {
    if (start < formulaEnd || !['heading', 'paragraph', 'row'].includes(type)) continue;
    const lines = body.slice(start, end).split('\n');
    const hashes = /^ *(#+)(?:\s|$)/.exec(lines[0] ?? '')?.[1];
    formulaEnd = hashes ? 0 : endOfFormula(body, start, end, type === 'heading');

    if (type !== 'heading' || isNested || formulaEnd > 0) {
      followsProse ||= lines.some((line) => !notProse.test(line));
    } else if (hashes) {
      const text = lines.join('').trim().slice(hashes.length).replace(/\s#+$/, '').trim();
      if (text) yield { text, depth: hashes.length, followsProse };
    } else {
      const depth = lines.pop()?.includes('=') ? 1 : 2;
      const words = lines.filter(
        (line, index) => index === lines.length - 1 || !notProse.test(line),
      );
      yield { text: words.map((line) => line.trim()).join(' '), depth, followsProse };
    }
  }
}

/** Where a formula ends that a block leaves open, or 0. An `=` on a line of its own underlines nothing there. */
function endOfFormula(body: string, start: number, end: number, isUnderlined: boolean): number {
  const text = body.slice(start, end).replace(/`[^`]*`/g, '');
  for (const [opener, closer] of formulas) {
    const parts = text.split(opener);
    if (parts.length === 1 || !(isUnderlined || text.trimStart().startsWith(opener))) continue;
    const isOpen = opener === closer ? parts.length % 2 === 0 : !parts.at(-1)?.includes(closer);
    const close = isOpen ? body.indexOf(closer, end) : -1;
    if (close !== -1) return close + closer.length;
  }
  return 0;
}
