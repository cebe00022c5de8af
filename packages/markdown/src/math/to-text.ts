import type { ElementContent } from 'hast';

type Notation = (first: string, second: string, third: string) => string;

const below: Notation = (base, index) => `${base}_${group(index)}`;
const both: Notation = (base, low, high) => `${base}_${group(low)}^${group(high)}`;

/** How to write on one line the elements that set their children above one another. */
const notations = new Map<string, Notation>([
  ['mfrac', (top, bottom) => `${group(top)}/${group(bottom)}`],
  ['mroot', (base, index) => `${group(base)}^(1/${index})`],
  ['msub', below],
  ['msubsup', both],
  ['msup', (base, power) => (/^′+$/.test(power) ? base + power : `${base}^${group(power)}`)],
  ['munder', below],
  ['munderover', both],
]);

/** MathML as plain text, such as `πr^2`, for places that take no markup. */
export function mathToText(node: ElementContent): string {
  if (node.type === 'text') return node.value.replace('\u2061', ' ').replace(/[\u2062-\u2064]/, '');
  if (node.type !== 'element' || node.tagName === 'annotation') return '';
  const parts = node.children.map(mathToText);
  const [first = '', second = '', third = ''] = parts;
  if (node.tagName === 'msqrt') return `√${group(parts.join(''))}`;
  if (node.tagName === 'mtable' || node.tagName === 'mtr') return parts.join(' ');
  return notations.get(node.tagName)?.(first, second, third) ?? parts.join('');
}

/** The text in brackets, unless it is one character or number. */
export function group(text: string): string {
  return /^(?:.|\d+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
}
