import type { Element, ElementContent } from 'hast';
import { group, mathToText } from '../math/to-text.js';
import { wikiFallback } from '../remark/wiki-links.js';

/** Gives the text that stands for an element, or nothing if its children give that. */
type Replace = (node: Element) => string | undefined;

const silent = new Set(['annotation', 'script', 'style']);

const lineCharacters = '0123456789+-−=()';
const raisedCharacters = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾';
const loweredCharacters = '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎';

/** How to write as plain text the elements whose markup changes what their words mean. */
const plainForms = new Map<string, (text: string) => string>([
  ['q', (text) => `“${text}”`],
  ['rp', () => ''],
  ['rt', (text) => text && `(${text})`],
  ['sub', (text) => shift(text, loweredCharacters) ?? `_${group(text)}`],
  [
    'sup',
    (text) => shift(text, raisedCharacters) ?? (readsOnLine(text) ? text : `^${group(text)}`),
  ],
]);

/** What a reader would call these nodes: their text on one line, without footnote numbers. */
export function labelOf(nodes: ElementContent[]): string {
  return onOneLine(joinText(nodes, plainFormOf));
}

/** The text from which an id is made: all the words as they stand, and each formula as its TeX. */
export function slugTextOf(nodes: ElementContent[]): string {
  return onOneLine(joinText(nodes, (node) => node.data?.tex));
}

/** For a link such as `x[[1]]`, the text with its brackets. */
export function fallbackOf({ tagName, properties }: Element): string | undefined {
  return tagName === 'a' ? wikiFallback(String(properties.href)) : undefined;
}

/** Whether an element is struck through or hidden, so that its words are not part of the text. */
export function isWithdrawn({ tagName, properties: { hidden, style } }: Element): boolean {
  if (hidden || tagName === 'del' || tagName === 's' || tagName === 'strike') return true;
  return style !== undefined && /display:\s*none|line-through/i.test(String(style));
}

export function hasPlainForm({ tagName }: Element): boolean {
  return plainForms.has(tagName);
}

function plainFormOf(node: Element): string | undefined {
  const { tagName, children } = node;
  if (tagName === 'math') return mathToText(node);
  if (isWithdrawn(node)) return '';
  return plainForms.get(tagName)?.(joinText(children, plainFormOf)) ?? fallbackOf(node);
}

/** The text in raised or lowered characters, if Unicode has them all. */
function shift(text: string, characters: string): string | undefined {
  const shifted = Array.from(text, (one) => characters[lineCharacters.indexOf(one)]);
  return shifted.includes(undefined) ? undefined : shifted.join('');
}

/** Whether raised text means the same on the line: the end of an ordinal, or a sign such as `®` or `[1]`. */
function readsOnLine(text: string): boolean {
  return /^(?:st|nd|rd|th|er|re|ème|TM|[^\p{L}\p{N}]+|\[.*\])$/u.test(text);
}

function joinText(nodes: ElementContent[], replace: Replace): string {
  return nodes.reduce((text, node) => text + textOf(node, replace), '');
}

function textOf(node: ElementContent, replace: Replace): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  const { tagName, properties, children } = node;
  if (properties.dataFootnoteRef !== undefined || properties.ariaHidden === 'true') return '';
  if (silent.has(tagName)) return '';
  return tagName === 'br' ? ' ' : (replace(node) ?? joinText(children, replace));
}

function onOneLine(text: string): string {
  // Leaving single spaces alone makes this several times quicker on a whole paragraph.
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
