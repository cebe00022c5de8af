/** Finds the built page that each Markdown file became, by title and text. */

import { lettersOf, wordsOf } from '../compare/words.js';
import { groupBy } from '../group-by.js';

export interface Text {
  title: string;
  text: string;
}

/** Texts are held against each other by the phrases in so many of their first characters. */
const openingLength = 6000;
/** A phrase that more pages have tells nothing. */
const mostPages = 5;
/** The share of their phrases that two texts need in common: without the same title, and with it. */
const enough = { alone: 0.4, withTitle: 0.05 };

/**
 * Pairs each source with at most one page, the most alike first. Of equally good sources, the
 * earlier wins. A source that `isWithheld` only gets a page that no other source has.
 */
export function matchTexts<Source extends Text, Page extends Text>(
  sources: readonly Source[],
  pages: readonly Page[],
  isWithheld: (source: Source) => boolean,
): Map<Source, Page> {
  const sizes = new Map<Page, number>();
  const byPhrase = new Map<string, Page[]>();
  for (const page of sources.length > 0 ? pages : []) {
    const phrases = phrasesOf(page.text);
    sizes.set(page, phrases.size);
    for (const phrase of phrases)
      if (!byPhrase.get(phrase)?.push(page)) byPhrase.set(phrase, [page]);
  }
  const byTitle = groupBy(pages, ({ title }) => lettersOf(title));

  const pairs = sources.flatMap((source) => {
    const phrases = phrasesOf(source.text);
    const title = lettersOf(source.title);
    const namesakes = new Set(title ? byTitle.get(title) : []);
    const shared = new Map([...namesakes].map((page) => [page, 0]));
    for (const phrase of phrases) {
      const found = byPhrase.get(phrase) ?? [];
      if (found.length > mostPages) continue;
      for (const page of found) shared.set(page, (shared.get(page) ?? 0) + 1);
    }
    return [...shared].flatMap(([page, count]) => {
      const size = sizes.get(page) ?? 0;
      const likeness = count && (2 * count) / (phrases.size + size);
      // A page of pictures has no text to go by, and an encrypted one none that is its own.
      const isTitleEnough =
        namesakes.size === 1 && (Math.min(phrases.size, size) < 10 || isWithheld(source));
      const isMatch = namesakes.has(page)
        ? isTitleEnough || likeness >= enough.withTitle
        : likeness >= enough.alone;
      return isMatch ? { source, page, score: likeness + Number(namesakes.has(page)) } : [];
    });
  });

  const rank = ({ source }: { source: Source }): number => Number(isWithheld(source));
  const matches = new Map<Source, Page>();
  const taken = new Set<Page>();
  for (const { source, page } of pairs.sort((a, b) => rank(a) - rank(b) || b.score - a.score)) {
    if (matches.has(source) || taken.has(page)) continue;
    matches.set(source, page);
    taken.add(page);
  }
  return matches;
}

/** Each three words in a row. The addresses and tags of Markdown are no words. */
function phrasesOf(text: string): Set<string> {
  const shown = text.slice(0, openingLength * 2).replace(/\]\([^()\s]*\)|<\/?[a-z][^<>]*>/g, ' ');
  const words = wordsOf(shown.slice(0, openingLength)).map(({ letters }) => letters);
  return new Set(words.slice(2).map((_, index) => words.slice(index, index + 3).join(' ')));
}
