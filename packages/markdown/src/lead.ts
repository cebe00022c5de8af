/** The start of a body, cut from its stored text. */

import type { Term } from './body.js';
import { type BodyGap, decodeParts, encodeParts } from './gaps.js';
import { type Outline, printOutline, readOutline, type Tag, textIn } from './print/outline.js';
import { more } from './rehype/excerpt.js';

/** What it takes to show a body, or a piece of one. */
export interface FillableBody {
  readonly html: string | Uint8Array;
  readonly ids: readonly string[];
  readonly terms: readonly Term[];
}

/** All before `<!--more-->`, or else the first paragraph. A body with neither has no lead. */
export function leadOf(body: FillableBody): FillableBody | undefined {
  const [text, gaps] = decodeParts(body.html);
  // Each gap is numbered, so that it can be found again in what is kept.
  let count = 0;
  const outline = readOutline(text.replaceAll('\0', () => `\0${count++}\0`));
  const html = printOutline(beforeMore(outline) ?? []).trim() || firstParagraph(outline);
  if (!html) return undefined;

  const parts = html
    .split('\0')
    .map((piece, index) => (index % 2 ? (gaps[Number(piece)] as BodyGap) : piece));
  const idGaps = parts.filter((part) => typeof part !== 'string' && part.type === 'id');
  const valuesOf = (...names: string[]): string[] =>
    idGaps.flatMap(({ name, value }) => (names.includes(name) ? value : []));
  const opened = valuesOf('popovertarget');
  return {
    html: encodeParts(parts),
    ids: valuesOf('id', 'name'),
    terms: body.terms.filter(({ id }) => opened.includes(id)),
  };
}

/** The elements that are open at the comment are closed there, or left out if they are still empty. */
function beforeMore(outline: Outline): Outline | undefined {
  for (const [index, node] of outline.entries()) {
    if (typeof node === 'string') {
      if (node.startsWith('<!--') && more.test(node)) return outline.slice(0, index);
      continue;
    }
    const children = beforeMore(node.children);
    if (!children) continue;
    const before = outline.slice(0, index);
    return printOutline(children).trim() ? [...before, { ...node, children }] : before;
  }
  return undefined;
}

/** As for an excerpt, a quotation, a list or a row of links counts only if there is no other text. */
function firstParagraph(outline: Outline): string {
  const paragraphs = [...paragraphsIn(outline, false)];
  const first =
    paragraphs.find(({ tag, isAside }) => !isAside && hasWords(tag.children.filter(isNoLink))) ??
    paragraphs.find(({ tag }) => hasWords(tag.children));
  return first ? printOutline([first.tag]) : '';
}

function* paragraphsIn(
  outline: Outline,
  isAside: boolean,
): Generator<{ tag: Tag; isAside: boolean }> {
  for (const tag of outline) {
    if (typeof tag === 'string' || / hidden\b| data-footnotes\b/.test(tag.attributes)) continue;
    const isPlain = /^(?:article|div|section)$/.test(tag.name) && !/ role=/.test(tag.attributes);
    if (tag.name === 'p') yield { tag, isAside };
    else yield* paragraphsIn(tag.children, isAside || !isPlain);
  }
}

function isNoLink(node: Outline[number]): boolean {
  return typeof node === 'string' || node.name !== 'a';
}

function hasWords(outline: Outline): boolean {
  return /[\p{L}\p{N}]/u.test(textIn(printOutline(outline).replace(/\0\d+\0/g, '')));
}
