import type { Block, Page } from './read-page.js';
import { lettersOf, type Word, wordsOf } from './words.js';

export interface LostText {
  block: Block;
  text: string;
  words: number;
}

/** A word is in its place if it is one of this many in a row that the new page has too. */
const context = 3;
const tex = /\$\$[^$]+\$\$|\$[^$]+\$|\\\(.+?\\\)|\\\[.+?\\\]|\\begin\{(\w+\*?)\}.+?\\end\{\1\}/gs;

/** The passages of an old page's blocks that the new page lacks. Their order makes no difference. */
export function findLostText(blocks: Iterable<Block>, page: Page): LostText[] {
  const letters = page.blocks.map(({ text }) => lettersOf(text)).join('');
  // A script typeset the old page's TeX in the browser, and the new page has MathML in its place.
  const textOf = ({ text }: Block): string => (page.hasMath ? text.replace(tex, ' ') : text);
  const all = [...blocks];
  let position = 0;
  const changed = all.filter((block) => {
    const wanted = lettersOf(textOf(block));
    // Most blocks follow the one before, which keeps a long page from being searched many times.
    const index = letters.indexOf(wanted, position);
    if (index !== -1) position = index;
    return index === -1 && !letters.includes(wanted);
  });
  if (changed.length === 0) return [];

  const before = countWords(all.map(textOf));
  const after = countWords(page.blocks.map(({ text }) => text));
  const isRarer = (word: Word): boolean =>
    (after.get(word.letters) ?? 0) < (before.get(word.letters) ?? 0);

  return changed.flatMap((block) => {
    const text = textOf(block);
    // Words next to an insertion are out of place too, but the page has no fewer of them.
    const runs = displacedRuns(wordsOf(text), letters).filter(
      (run) => run.length >= context * 2 || run.some(isRarer),
    );
    return runs.map((run) => ({
      block,
      text: text.slice(run[0]?.start, run.at(-1)?.end),
      words: run.length,
    }));
  });
}

/** The runs of words that do not stand among their neighbours in `letters`. */
function displacedRuns(words: readonly Word[], letters: string): Word[][] {
  const isPlaced = words.map(() => false);
  for (let start = 0; start + context <= words.length; start++) {
    const phrase = words.slice(start, start + context).map((word) => word.letters);
    if (letters.includes(phrase.join(''))) isPlaced.fill(true, start, start + context);
  }
  const runs: Word[][] = [];
  for (const [index, word] of words.entries()) {
    if (isPlaced[index]) continue;
    if (index === 0 || isPlaced[index - 1]) runs.push([]);
    runs.at(-1)?.push(word);
  }
  return runs;
}

function countWords(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { letters } of texts.flatMap(wordsOf)) {
    counts.set(letters, (counts.get(letters) ?? 0) + 1);
  }
  return counts;
}
