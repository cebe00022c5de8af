import { once } from '@stampwork/cache';
import type { Block, Page } from './read-page.js';
import { lettersOf, type Word, wordsOf } from './words.js';

export interface LostText {
  block: Block;
  text: string;
  words: number;
}

/** A word is in its place if it is one of this many in a row that the new page has too. */
const context = 3;
/** Where the spaces between words differ, a phrase is looked for in pieces of this many letters. */
const pieceLetters = 8;
const tex =
  /\$\$[^$]+\$\$|\$[^$]+\$|\\\(.{1,2000}?\\\)|\\\[.{1,20000}?\\\]|\\begin\{(\w+\*?)\}.{1,20000}?\\end\{\1\}/gs;

/**
 * The passages of an old page's blocks that the new page lacks. Their order makes no difference.
 * Equal blocks cancel each other out, and the rest of the old are looked for in the rest of the new.
 */
export function findLostText(blocks: readonly Block[], page: Page): LostText[] {
  // A script typeset the old page's TeX in the browser, and the new page has MathML in its place.
  const textOf = ({ text }: Block): string => (page.hasMath ? text.replace(tex, ' ') : text);
  const unmatched = new Map<string, Block[]>();
  const shown = page.blocks.filter(({ isFrame }) => !isFrame);
  for (const block of shown) {
    const letters = lettersOf(block.text);
    if (!unmatched.get(letters)?.push(block)) unmatched.set(letters, [block]);
  }
  const matched = new Set<Block>();
  const changed = blocks.filter((block) => {
    const spellings = [...new Set([block.text, textOf(block)])].map(lettersOf);
    // A title or a subtitle need not be there twice because the body repeats it.
    if (block.zone !== 'body') return !spellings.some((letters) => unmatched.has(letters));
    const same = spellings.find((letters) => unmatched.get(letters)?.length);
    if (same !== undefined) matched.add(unmatched.get(same)?.pop() as Block);
    return same === undefined;
  });
  if (changed.length === 0) return [];

  const rest = shown.flatMap((block) => (matched.has(block) ? [] : wordsOf(block.text)));
  const has = createPhraseFinder(rest);
  const wanted = changed.map((block) => ({
    block,
    text: textOf(block),
    words: wordsOf(textOf(block)),
  }));
  const [before, after] = [countWords(wanted.flatMap(({ words }) => words)), countWords(rest)];
  const isRarer = ({ letters }: Word): boolean =>
    (after.get(letters) ?? 0) < (before.get(letters) ?? 0);

  return wanted.flatMap(({ block, text, words }) =>
    displacedRuns(words, has).flatMap(([from, to]) => {
      const run = words.slice(from, to);
      const [previous, next] = [words[from - 1], words[to]];
      const isClosedUp = previous && next && has(previous.letters + next.letters);
      // Words next to an insertion are out of place too, but the page has no fewer of them.
      if (!isClosedUp && run.length < context * 2 && !run.some(isRarer)) return [];
      return { block, text: text.slice(run[0]?.start, run.at(-1)?.end), words: run.length };
    }),
  );
}

/** Gives a test of whether a text has a phrase of a few words. Each test takes constant time. */
function createPhraseFinder(words: readonly Word[]): (phrase: string) => boolean {
  const phrases = new Set<string>();
  for (let start = 0; start < words.length; start++) {
    let phrase = '';
    for (const { letters } of words.slice(start, start + context)) {
      phrase += letters;
      phrases.add(phrase);
    }
  }
  const pieces = once(() => new Set(piecesOf(words.map(({ letters }) => letters).join(''))));
  return (phrase) =>
    phrases.has(phrase) ||
    (phrase.length >= pieceLetters && piecesOf(phrase).every((piece) => pieces().has(piece)));
}

function piecesOf(letters: string): string[] {
  const length = Math.max(0, letters.length - pieceLetters + 1);
  return Array.from({ length }, (_, start) => letters.slice(start, start + pieceLetters));
}

/** The start and end of each run of words that do not stand among their neighbours in the new text. */
function displacedRuns(
  words: readonly Word[],
  has: (phrase: string) => boolean,
): [number, number][] {
  const isPlaced = words.map(() => false);
  const size = Math.min(context, words.length);
  for (let start = 0; size > 0 && start + size <= words.length; start++) {
    const phrase = words.slice(start, start + size).map((word) => word.letters);
    if (has(phrase.join(''))) isPlaced.fill(true, start, start + size);
  }
  const runs: [number, number][] = [];
  for (const index of words.keys()) {
    if (isPlaced[index]) continue;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}

function countWords(words: readonly Word[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { letters } of words) counts.set(letters, (counts.get(letters) ?? 0) + 1);
  return counts;
}
