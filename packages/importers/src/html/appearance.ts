/** What a body needs beyond plain Markdown, on a site that keeps its old look. */

import { createHighlighter } from '@stampwork/markdown';
import { count, type Problem } from '@stampwork/problems';
import type { Element, ElementContent, Parents } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { groupBy } from '../group-by.js';
import { isGutter, languageOf } from './listings.js';
import { attribute, classesOf, elementsIn, isElement } from './tree.js';

declare module 'hast' {
  interface ElementData {
    /** Whether the element keeps its look: an `<h1>` its level, an `<li>` its paragraph, and any other its style and classes. */
    isStyled?: boolean;
  }
}

declare module 'mdast' {
  interface ListItemData {
    /** Whether its text was in a paragraph, which a list with blank lines gives again. */
    isLoose?: boolean;
  }
}

const fontSizes = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const textStyle = /(?:^|;)\s*(?:color|background(?:-color)?|font-size)\s*:/i;
const imageStyle = /(?:^|;)\s*(?:(?:max-)?(?:width|height)\s*:\s*[\d.]|float\s*:|zoom\s*:)/i;
const floating = /(?:^| )(?:align-?|float-|pull-)?(?:left|right)(?: |$)/;

/** Prepares a body for its conversion. `file` is the Markdown file that it becomes. */
export async function keepAppearance(body: Element, file: string): Promise<Problem[]> {
  markStyled(body);
  const guessed = await guessLanguages(body);
  const message = `The old page named no language for ${count(guessed, 'block')} of coloured code. Each fence names the one that fits the old colours best, which may not be the true one.`;
  return guessed > 0 ? [{ severity: 'info', rule: 'import-template', file, message }] : [];
}

/** Marks the words that an author coloured or sized, and the images that they sized or floated. */
function markStyled(tree: Parents): void {
  for (const element of elementsIn(tree)) {
    if (element.tagName === 'font') toSpan(element);
    const style = attribute(element, 'style');
    const isStyled =
      element.tagName === 'img'
        ? imageStyle.test(style) || floating.test(classesOf(element)) || isSized(element)
        : element.tagName === 'span' && textStyle.test(style);
    const isLoose = element.tagName === 'li' && element.children.some((one) => isElement(one, 'p'));
    if (isStyled || isLoose || element.tagName === 'h1')
      element.data = { position: {}, ...element.data, isStyled: true };
  }
}

/** A generator gives an image both its width and its height, and an author one of them. */
function isSized({ properties: { width, height, align } }: Element): boolean {
  return Boolean(width) !== Boolean(height) || /^(?:left|right)$/i.test(String(align));
}

function toSpan(font: Element): void {
  const color = attribute(font, 'color').replace(/^(?=[\da-f]{6}$)/i, '#');
  const size = Number(font.properties.size);
  // The parser drops a plus sign, and `1` and `2` are small where `+1` and `+2` are large.
  const step = size < 0 ? Math.max(3 + size, 1) : size > 2 && Math.min(size, fontSizes.length);
  const fontSize = step && fontSizes[step - 1];
  const style = [
    color && `color: ${color}`,
    fontSize && `font-size: ${fontSize}`,
    attribute(font, 'style'),
  ];
  font.tagName = 'span';
  font.properties = { style: style.filter(Boolean).join('; ') || undefined };
}

/** Of two that fit as well, the earlier is taken. */
const usualLanguages =
  'console bash python c cpp javascript java json yaml html css ruby go rust sql diff ini makefile csharp php scala haskell lisp verilog vhdl'.split(
    ' ',
  );
/** A guess is made from so many characters. */
const sampleLength = 1200;
/** With less agreement than this, code is left without a language. */
const leastAgreement = 0.5;

let highlight: ReturnType<typeof createHighlighter> | undefined;

/**
 * Some highlighters colour code without naming its language, and a fence with none has no colours.
 * Each such listing gets the language whose tokens divide it most nearly as its old ones did.
 * Gives how many got one.
 */
export async function guessLanguages(parent: Parents, wrappers: Element[] = []): Promise<number> {
  let guessed = 0;
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    if (child.tagName !== 'pre') {
      guessed += await guessLanguages(child, [child, ...wrappers]);
      continue;
    }
    const codes = elementsIn(child).filter((one) => isElement(one, 'code'));
    const language =
      !languageOf([...codes, child, ...wrappers.slice(0, 8)]) && (await guess(child));
    if (!language) continue;
    child.properties.dataLanguage = language;
    guessed++;
  }
  return guessed;
}

async function guess(pre: Element): Promise<string | undefined> {
  const old = kindsIn(pre.children, '').slice(0, sampleLength);
  if (new Set(old.map(({ kind }) => kind)).size < 3 || !/\D/.test(toText(pre).replace(/\s/g, '')))
    return undefined;
  const text = old.map(({ character }) => character).join('');
  const starts = Array.from(text.matchAll(/\w+|\S/g), ({ index }) => index);
  let best: { language?: string; score: number } = { score: leastAgreement };
  highlight ??= createHighlighter();
  for (const language of usualLanguages) {
    const ours = kindsIn(await highlight(text, language), '');
    const score = agreement(starts.map((at) => [old[at]?.kind ?? '', ours[at]?.kind ?? '']));
    if (score > best.score + 0.01) best = { language, score };
  }
  return best.language;
}

/** Each character of some code, with the class or style of the token that it is in. */
function kindsIn(
  nodes: readonly ElementContent[],
  kind: string,
): { character: string; kind: string }[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return node.value.split('').map((character) => ({ character, kind }));
    if (node.type !== 'element' || isGutter(node)) return [];
    if (node.tagName === 'br') return { character: '\n', kind };
    const own = node.tagName === 'span' ? classesOf(node) + attribute(node, 'style') : '';
    return kindsIn(node.children, /\bline\b/.test(own) ? kind : own || kind);
  });
}

/** How much two ways of sorting words tell of each other, from 0 to 1: their normalized mutual information. */
function agreement(pairs: readonly [string, string][]): number {
  const entropy = (keyOf: (pair: [string, string]) => string): number =>
    [...groupBy(pairs, keyOf).values()].reduce(
      (sum, { length }) => sum - (length / pairs.length) * Math.log(length / pairs.length),
      0,
    );
  const apart = entropy(([old]) => old) + entropy(([, ours]) => ours);
  return apart > 0 ? (2 * (apart - entropy((pair) => pair.join('\n')))) / apart : 0;
}
