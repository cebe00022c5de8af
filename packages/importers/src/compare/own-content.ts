/** Tells what is an old page's own from what its theme added. Its body is known by alignment. */

import { pictureName } from './pictures.js';
import type { Block, Page, Reference } from './read-page.js';
import { lettersOf, wordsOf } from './words.js';

export interface OwnContent {
  blocks: Block[];
  references: Reference[];
}

/** A text that starts with as many letters of another page's is an excerpt of it. */
const openingLetters = 24;
/** Away from the article, only a text of this many words counts: less is a label. */
const sentenceWords = 10;
/** A line with a date in it is a byline if it has no more characters than this. */
const bylineLength = 100;

/**
 * All of a page's body is its own, but for the labels that most pages have there. Around the body,
 * a cover counts, and text that no other page has, such as a subtitle, an aside or a footnote.
 * Further away, and in `lists`, only whole sentences do.
 */
export function findOwnContent(
  pages: readonly Page[],
  lists: readonly Page[],
): Map<Page, OwnContent> {
  const isNear = ({ zone }: Block): boolean => zone !== 'page';
  const near = tally(pages, (page) => openingsOf(page, page.blocks.filter(isNear)));
  const anywhere = tally(pages, (page) => openingsOf(page, page.blocks));
  const listed = tally(lists, (page) => openingsOf(page, page.blocks));
  const shown = tally(pages, ({ references }) => references.filter(isShown).map(keyOf));
  const isOnHalf = (count: number): boolean => count >= Math.max(2, pages.length / 2);

  function isOwnText(block: Block, page: Page): boolean {
    if (block.isFrame) return false;
    const opening = openingOf(page, block.text);
    if (block.zone === 'body') return !isLabel(block) || !isOnHalf(near(opening));
    if (isByline(block) || isMostlyLinks(block)) return false;
    return block.zone === 'article'
      ? near(opening) === 1
      : anywhere(opening) === 1 && isSentence(block);
  }

  function isOwnReference(reference: Reference, page: Page): boolean {
    const { kind, zone, isFrame, isAbove, link, url } = reference;
    if (zone === 'body') return !isFrame;
    if (kind === 'link' || isFrame || isOnHalf(shown(keyOf(reference)))) return false;
    // A picture that is a link mostly advertises another page, but a cover may lead to its own.
    if (zone === 'article') return isAbove || (link === undefined && shown(keyOf(reference)) === 1);
    const isPreview = pictureName(url) === pictureName(page.preview ?? '');
    return isAbove && (link === undefined || isPreview);
  }

  function isIntroduction(block: Block, list: Page): boolean {
    if (block.isFrame || isByline(block) || !isSentence(block)) return false;
    const opening = openingOf(list, block.text);
    return anywhere(opening) === 0 && listed(opening) === 1;
  }

  const found = new Map<Page, OwnContent>();
  for (const page of pages) {
    found.set(page, {
      blocks: page.blocks.filter((block) => isOwnText(block, page)),
      references: page.references.filter((reference) => isOwnReference(reference, page)),
    });
  }
  for (const list of lists) {
    const blocks = list.blocks.filter((block) => isIntroduction(block, list));
    found.set(list, { blocks, references: [] });
  }
  return found;
}

/** Whether a block is such as a theme puts on a box, or above code. */
function isLabel({ tag, text }: Block): boolean {
  return /^(?:div|summary|header)$/.test(tag) && text.trim().length < 30;
}

function isByline({ text, hasTime }: Block): boolean {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length <= bylineLength && (hasTime || date.test(line));
}

/** A year beside a day or a month, in any language. */
const date =
  /(?<!\d)(?:(?:19|20)\d\d ?[-/.年년] ?\d|\d\d?[-/.] ?\d\d?[-/.] ?(?:19|20)\d\d|\d\d?(?!\d)[\p{L}., ]{1,18}(?:19|20)\d\d(?!\d))/u;

function isMostlyLinks({ text, unlinked }: Block): boolean {
  return lettersOf(unlinked).length * 2 <= lettersOf(text).length;
}

function isSentence({ unlinked }: Block): boolean {
  return wordsOf(unlinked.slice(0, 400)).length >= sentenceWords;
}

function isShown({ kind }: Reference): boolean {
  return kind !== 'link';
}

/** The end of an address, which is the same from whichever folder it is named. */
function keyOf({ url }: Reference): string {
  return url
    .replace(/^(?:\.*\/)+/, '')
    .split('/')
    .slice(-3)
    .join('/');
}

/** How a text starts. All numbers are alike, and a translation is another text. */
function openingOf({ language }: Page, text: string): string {
  const letters = lettersOf(text.trimStart().slice(0, 200)).replace(/\d+/g, '0');
  return `${language} ${letters.slice(0, openingLetters)}`;
}

/** How a page's description and each of some blocks start. */
function openingsOf(page: Page, blocks: readonly Block[]): string[] {
  const texts = blocks.map(({ text }) => text.trimStart().slice(0, 200));
  // An excerpt runs on from a short paragraph into the next ones.
  const runs = texts.flatMap((text, at) =>
    text.length < 60 ? texts.slice(at, at + 4).join('') : [],
  );
  return [page.description, ...texts, ...runs].map((text) => openingOf(page, text));
}

/** Counts on how many of the pages each key is. */
function tally(pages: readonly Page[], keysOf: (page: Page) => string[]): (key: string) => number {
  const counts = new Map<string, number>();
  for (const page of pages) {
    for (const key of new Set(keysOf(page))) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return (key) => counts.get(key) ?? 0;
}
