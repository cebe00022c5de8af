/** Replaces the blocks of an author's Markdown that render wrongly with those made from the old HTML. */

import type { RootContent } from 'mdast';
import { toString as toText } from 'mdast-util-to-string';
import { pictureName } from '../compare/pictures.js';
import { lettersOf } from '../compare/words.js';
import { groupBy } from '../group-by.js';
import { plainText } from '../html/tree.js';
import { applyEdits, type Edit, insertion, type Span } from '../markdown/edits.js';
import { nodesOf, parseBody, spanOf } from '../markdown/parse.js';

/** What is wrong with a body as it renders. Texts may be whole blocks, or parts of them. */
export interface Faults {
  /** Texts and names of files that only the old page has. */
  missing: string[];
  /** Texts that only the new page has. */
  extra: string[];
  /** The lines of the body that have a warning. */
  lines: number[];
}

/** A block at the top level of a body. */
interface Block extends Span {
  source: string;
  /** Its letters and the names of its pictures, which two spellings of one block share. */
  key: string;
  lines: [first: number, last: number];
  footnotes: string[];
}

/** Blocks of the two bodies that stand in the same place. `at` is the offset of that place in the author's. */
interface Pair {
  own: Block[];
  html: Block[];
  at: number;
}

/** A text is looked for by so many of its first letters. */
const openingLetters = 40;

/** The author's body with each faulty part from `html`. Nothing if footnotes would be mixed up. */
export function splice(body: string, html: string, faults: Faults): string | undefined {
  const [isMissing, isExtra] = [createFinder(faults.missing), createFinder(faults.extra)];
  const faulty = pairUp(blocksOf(body), blocksOf(html)).filter(({ own, html: theirs }) => {
    const hasWarning = own.some(({ lines }) =>
      faults.lines.some((line) => lines[0] <= line && line <= lines[1]),
    );
    const isSame = own.length === 1 && theirs.length === 1 && own[0]?.key === theirs[0]?.key;
    return hasWarning || (!isSame && (theirs.some(isMissing) || own.some(isExtra)));
  });
  const footnotesOf = (blocks: Block[]): string =>
    blocks.flatMap(({ footnotes }) => footnotes).join();
  if (faulty.some((pair) => footnotesOf(pair.own) !== footnotesOf(pair.html))) return undefined;

  const edits = faulty.flatMap(({ own, html: theirs, at }): Edit[] => {
    const text = theirs.map(({ source }) => source).join('\n\n');
    if (own.length === 0) return [insertion(at, at === 0 ? `\n${text}\n\n` : `\n\n${text}\n`)];
    // Definitions may stand between the blocks, and those stay.
    return own.map(({ start, end }, index) => ({
      start,
      end,
      text: index === 0 ? `\uE006${text}\uE006` : '\uE006',
    }));
  });
  // Each new part gets one empty line on both sides.
  return applyEdits(body, edits)
    .replace(/\n*(?:\uE006\n*)+/g, '\n\n')
    .replace(/^\n+/, '\n')
    .replace(/\n*$/, '\n');
}

/** The blocks of a body that hold one of these texts, as they were typed. */
export function blocksWith(texts: readonly string[], body: string): string[] {
  return blocksOf(body)
    .filter(createFinder(texts))
    .map(({ source }) => source);
}

function createFinder(texts: readonly string[]): (block: Block) => boolean {
  const openings = [
    ...new Set(texts.map((text) => lettersOf(text).slice(0, openingLetters))),
  ].filter(Boolean);
  return ({ key, source }) => {
    const letters = `${key} ${lettersOf(source)}`;
    return openings.some((opening) => letters.includes(opening));
  };
}

/** A `%%comment%%` may hold several blocks, and counts as one, so that it is never cut open. */
function blocksOf(body: string): Block[] {
  const blocks: Block[] = [];
  let isInComment = false;
  for (const node of parseBody(body).children) {
    const { start, end } = spanOf(node);
    const { start: from, end: to } = node.position ?? {};
    const last = blocks.at(-1);
    if (isInComment && last) {
      Object.assign(last, {
        end,
        source: body.slice(last.start, end),
        lines: [last.lines[0], to?.line],
      });
    } else if (node.type !== 'definition' && node.type !== 'footnoteDefinition') {
      const footnotes = nodesOf(node, 'footnoteReference').map(({ identifier }) => identifier);
      const lines: Block['lines'] = [from?.line ?? 0, to?.line ?? 0];
      blocks.push({
        start,
        end,
        source: body.slice(start, end),
        key: keyOf(node),
        lines,
        footnotes,
      });
    }
    const signs = node.type === 'code' ? [] : (body.slice(start, end).match(/(?<!\\)%%/g) ?? []);
    if (signs.length % 2 === 1) isInComment = !isInComment;
  }
  return blocks;
}

function keyOf(node: RootContent): string {
  const text = toText(node, { includeImageAlt: false }).replace(/\{#[^{}]*\}$/, '');
  const hasTags = nodesOf(node, 'html').length > 0;
  const pictures = nodesOf(node, 'image').map(({ url }) => pictureName(url));
  return lettersOf([hasTags ? plainText(text) : text, ...pictures].join(' '));
}

/** Pairs the blocks that each body has once, in order, and then those around them. */
function pairUp(own: readonly Block[], html: readonly Block[]): Pair[] {
  const copies = groupBy(own, ({ key }) => key);
  const places = groupBy([...html.entries()], ([, { key }]) => key);
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];

  function take(ownCount: number, htmlCount: number): void {
    const pair = {
      own: own.slice(i, i + ownCount),
      html: html.slice(j, j + htmlCount),
      at: own[i - 1]?.end ?? 0,
    };
    if (ownCount + htmlCount > 0) pairs.push(pair);
    i += ownCount;
    j += htmlCount;
  }

  /** Takes all blocks before these two. Equal ones at the start and the end are pairs of their own. */
  function takeUpTo(ownEnd: number, htmlEnd: number): void {
    while (i < ownEnd && j < htmlEnd && own[i]?.key === html[j]?.key) take(1, 1);
    let tail = 0;
    const most = Math.min(ownEnd - i, htmlEnd - j);
    while (tail < most && own[ownEnd - tail - 1]?.key === html[htmlEnd - tail - 1]?.key) tail++;
    take(ownEnd - tail - i, htmlEnd - tail - j);
    for (; tail > 0; tail--) take(1, 1);
  }

  for (const [index, { key }] of own.entries()) {
    const [[place = -1] = [], again] = places.get(key) ?? [];
    if (!key || again || place < j || copies.get(key)?.length !== 1) continue;
    takeUpTo(index, place);
    take(1, 1);
  }
  takeUpTo(own.length, html.length);
  return pairs;
}
