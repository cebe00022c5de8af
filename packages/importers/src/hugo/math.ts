import {
  aroundFormulas,
  inlineFormula,
  replaceFormulas,
  unescapeMath,
} from '../markdown/formulas.js';
import { type Table, tableOf, textsOf } from '../markdown/site/values.js';
import { isOn, valueAt } from './config.js';
import type { HugoPage } from './pages.js';
import type { HugoSite } from './site.js';

/** How a site wrote its formulas. */
export interface MathSyntax {
  /** Whether it had any. */
  isOn: boolean;
  /** The pairs between which Goldmark left the text alone. Without them, TeX had to be escaped. */
  delimiters: { open: string; close: string; isBlock: boolean }[];
  /** Whether single dollars enclosed a formula. */
  hasDollars: boolean;
  /** Whether `\(` or `\[` is among the delimiters. */
  hasBrackets: boolean;
}

const mathKeys = /^(?:enable_?)?(?:math|katex|mathjax|latex)$/i;

/** Reads that from the settings, the pages, and the layouts that load a script to set the TeX. */
export function mathSyntaxOf(pages: readonly HugoPage[], site: HugoSite): MathSyntax {
  const scripts = site
    .filesOf('layouts')
    .map(({ from }) => String(site.source.bytes(from)))
    .filter((text) => /katex|mathjax/i.test(text));
  const delimiters = delimitersIn(site.values);
  if (delimiters.length > 0) {
    const hasDollars =
      delimiters.some(({ open }) => open === '$') ||
      scripts.some((text) => /["']\$["']/.test(text));
    const hasBrackets = delimiters.some(({ open }) => /^\\[([]$/.test(open));
    return { isOn: true, delimiters, hasDollars, hasBrackets };
  }
  const asks = (table: unknown): boolean =>
    Object.entries(tableOf(table)).some(
      ([key, value]) => mathKeys.test(key) && isOn(tableOf(value).enable ?? value),
    );
  const isAsked = asks(site.values.params) || pages.some(({ fields }) => asks(fields));
  const isLoaded = site.missingThemes.length > 0 || scripts.length > 0;
  const isUsed = isLoaded && pages.some(({ document }) => /\$\$|\\\\\(/.test(document.body));
  return { isOn: isAsked || isUsed, delimiters, hasDollars: true, hasBrackets: false };
}

function delimitersIn(values: Table): MathSyntax['delimiters'] {
  const { enable, delimiters } = tableOf(valueAt(values, 'markup.goldmark.extensions.passthrough'));
  return Object.entries(isOn(enable) ? tableOf(delimiters) : {})
    .flatMap(([kind, pairs]) =>
      [pairs].flat().flatMap((pair) => {
        const [open, close] = textsOf(pair);
        return open && close ? { open, close, isBlock: kind === 'block' } : [];
      }),
    )
    .sort((a, b) => b.open.length - a.open.length);
}

/** Converts a body, apart from its formulas. */
export function aroundMath(
  body: string,
  convert: (text: string) => string,
  math: MathSyntax,
): string {
  return math.isOn ? aroundFormulas(body, convert, math.hasBrackets) : convert(body);
}

/** Puts formulas between delimiters that Stampwork reads, and escapes dollars that were only text. */
export function convertMath(body: string, { isOn, delimiters, hasDollars }: MathSyntax): string {
  if (delimiters.length === 0) return isOn ? unescapeMath(body) : body;
  const literal = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
  const pairs = delimiters.map(
    ({ open, close }) => String.raw`${literal(open)}((?:(?!\n\s*\n)[\s\S])+?)${literal(close)}`,
  );
  // The first of two dollars that would enclose a formula here.
  const dollar = String.raw`(?<!\$|\]\(\S*|<[^<>\s]*|="[^"\s]*|//\S*)\$(?=[^\s$](?:[^$\n]|\n(?!\n))*(?<=\S)\$(?!\d)|[^\s$]\$)`;
  const choices = [...pairs, ...(hasDollars ? [] : [dollar])];
  const pattern = new RegExp(String.raw`(?<!\\)(?:${choices.join('|')})`, 'g');

  return replaceFormulas(body, pattern, ({ 0: typed, index, ...groups }) => {
    const at = delimiters.findIndex((_, place) => groups[place + 1] !== undefined);
    const [delimiter, tex = ''] = [delimiters[at], groups[at + 1]];
    if (!delimiter) return '\\$';
    // Between square brackets, Stampwork takes only what looks like TeX for a formula.
    const isRead = /^(?:\$\$?|\\\()$/.test(delimiter.open) || /^\\\[.*[\\^_=].*..$/s.test(typed);
    if (isRead) return typed;
    return delimiter.isBlock ? `$$${tex}$$` : inlineFormula(tex, body.charAt(index + typed.length));
  });
}
