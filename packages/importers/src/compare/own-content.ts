import type { Block, Page, Reference, Region } from './read-page.js';
import { lettersOf, wordsOf } from './words.js';

/** The part of an old page that is its own, and not its theme's or another page's. */
export interface OwnContent {
  blocks: Set<Block>;
  references: Reference[];
  /** Whether a region lies in the page's main text. */
  isInBody(region: Region): boolean;
}

const marginTag = /^(?:nav|header|footer|aside|form|button|head)$/;
const marginName =
  /(?:^|[\s_-])(?:author|breadcrumbs?|byline|categories|date|menu|meta|nav|navigation|next|pager|pagination|prev|previous|related|share|sharing|sidebar|tags|toc|tableofcontents)(?:[\s_-]|$)/i;
const wrapperTag = /^(?:|html|body|main|article|section|div|td|center)$/;

/** The share of a page's own text that its body holds. */
const bodyShare = 0.8;
/** Outside the body, only a text of this many words counts: less is a date, a byline or a label. */
const sentenceWords = 10;
/** A text that starts with as many letters of another page's is an excerpt of it. */
const openingLetters = 24;
const imageLetters = 50;

/**
 * Tells each page's own content from what themes add. The body is the innermost element with most
 * of the text that few other pages have. In it, all counts that is not on half of the pages like it.
 * Around it, and in `lists`, only whole sentences count that no other page has.
 */
export function findOwnContent(
  pages: readonly Page[],
  lists: readonly Page[],
): Map<Page, OwnContent> {
  const keyOf = createKeys([...pages, ...lists]);
  const keysOf = (page: Page): string[] => [...page.blocks, ...page.references].map(keyOf);
  const everywhere = tally(pages, keysOf);
  const openings = tally(pages, openingsOf);
  const listed = tally(lists, keysOf);
  const languages = groupBy(pages, ({ language }) => language);
  const byLanguage = new Map([...languages].map(([key, group]) => [key, tally(group, keysOf)]));
  const isCommon = (page: Page, key: string): boolean =>
    everywhere.isOnHalf(key) || byLanguage.get(page.language)?.isOnHalf(key) === true;

  const bodies = new Map(
    pages.map((page) => [page, findBody(page, (item) => isCommon(page, keyOf(item)))]),
  );

  function isOwnSentence(block: Block, ownCopies: number): boolean {
    const opening = lettersOf(block.text).slice(0, openingLetters);
    if (openings.count(opening) > ownCopies) return false;
    if (ownCopies === 0 && listed.count(keyOf(block)) > 1) return false;
    return wordsOf(block.unlinked).length >= sentenceWords;
  }

  const found = new Map<Page, OwnContent>();
  const layoutOf = (page: Page): string => `${page.language} ${bodies.get(page)?.layout}`;
  for (const group of groupBy(pages, layoutOf).values()) {
    const peers = tally(group, keysOf);
    for (const page of group) {
      const { isInBody } = bodies.get(page) as Body;
      const isOwn = (item: Block | Reference): boolean =>
        isInBody(item.region) &&
        !isCommon(page, keyOf(item)) &&
        !(group.length > 4 && peers.isOnHalf(keyOf(item)));
      const blocks = page.blocks.filter(
        (block) => isOwn(block) || (!isInBody(block.region) && isOwnSentence(block, 1)),
      );
      found.set(page, {
        blocks: new Set(blocks),
        references: page.references.filter(isOwn),
        isInBody,
      });
    }
  }
  for (const page of lists) {
    const blocks = new Set(page.blocks.filter((block) => isOwnSentence(block, 0)));
    found.set(page, { blocks, references: [], isInBody: () => false });
  }
  return found;
}

interface Body extends Pick<OwnContent, 'isInBody'> {
  /** What the bodies of pages with one template have in common. */
  layout: string;
}

function findBody(page: Page, isCommon: (item: Block | Reference) => boolean): Body {
  const weights = new Map<Region, number>();
  let total = 0;
  for (const item of [...page.blocks, ...page.references]) {
    if (isCommon(item)) continue;
    const weight = weightOf(item);
    total += weight;
    for (const region of ancestry(item.region)) {
      weights.set(region, (weights.get(region) ?? 0) + weight);
    }
  }
  const [path = []] = [...weights]
    .filter(([{ tag }, weight]) => weight >= total * bodyShare && wrapperTag.test(tag))
    .map(([region]) => ancestry(region))
    .sort((a, b) => b.length - a.length);
  const [body] = path;

  // A wrapper with a name like `has-sidebar` is told from a sidebar by how much it holds.
  const isMargin = (region: Region): boolean =>
    (marginTag.test(region.tag) || marginName.test(region.names)) &&
    (weights.get(region) ?? 0) <= total * bodyShare;

  function isInBody(region: Region | undefined): boolean {
    if (!region) return false;
    return region === body || (!isMargin(region) && isInBody(region.parent));
  }

  const layout = path.map(({ tag, names }) => `${tag}.${names.split(' ', 1)}`).join();
  return { isInBody, layout: layout.replace(/\d+/g, '') };
}

function weightOf(item: Block | Reference): number {
  if ('text' in item) return item.unlinked.replace(/\s+/g, '').length;
  return item.kind === 'link' || item.region.tag === 'meta' ? 1 : imageLetters;
}

/** A region and those around it, from the inside out. */
function ancestry(region: Region): Region[] {
  const regions = [];
  for (let one: Region | undefined = region; one; one = one.parent) regions.push(one);
  return regions;
}

/** How a page's description and each of its blocks start. */
function openingsOf({ description, blocks }: Page): string[] {
  const letters = blocks.map(({ text }) => lettersOf(text.slice(0, 200)));
  // An excerpt runs on from a short paragraph into the next ones.
  const runs = letters.map((_, index) => letters.slice(index, index + 4).join(''));
  return [lettersOf(description), ...runs].map((run) => run.slice(0, openingLetters));
}

/** Gives the key by which a text or an address is recognised on other pages. Dates are all alike. */
function createKeys(pages: readonly Page[]): (item: Block | Reference) => string {
  const names = new Set(
    [...new Set(['en', ...pages.map((page) => page.language)])].flatMap(dateNames),
  );
  const keys = new Map<string, string>();
  return (item) => {
    if (!('text' in item)) return item.url.replace(/^(?:\.\.\/)+/, '/');
    if (item.text.length > 120) return item.text;
    let key = keys.get(item.text);
    key ??= wordsOf(item.text)
      .map(({ letters }) => (names.has(letters) || /^\d/.test(letters) ? '#' : letters))
      .join(' ');
    keys.set(item.text, key);
    return key;
  };
}

/** The names of months and weekdays in a language. */
function dateNames(language: string): string[] {
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, 0, 1 + month * 31));
  try {
    return (['long', 'short'] as const).flatMap((width) => {
      const options = { month: width, weekday: width, day: 'numeric', timeZone: 'UTC' } as const;
      const format = new Intl.DateTimeFormat(language || 'en', options);
      const parts = days.flatMap((day) => format.formatToParts(day));
      return parts.flatMap(({ type, value }) => (type === 'literal' ? [] : lettersOf(value)));
    });
  } catch {
    // A page's `lang` need not be a language tag.
    return [];
  }
}

/** Counts on how many of the pages each key is. */
function tally(
  pages: readonly Page[],
  keysOf: (page: Page) => string[],
): { count(key: string): number; isOnHalf(key: string): boolean } {
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.get(key) ?? 0;
  for (const page of pages) {
    for (const key of new Set(keysOf(page))) counts.set(key, count(key) + 1);
  }
  return { count, isOnHalf: (key) => count(key) >= Math.max(2, pages.length / 2) };
}

function groupBy(pages: readonly Page[], keyOf: (page: Page) => string): Map<string, Page[]> {
  const groups = new Map<string, Page[]>();
  for (const page of pages) {
    const group = groups.get(keyOf(page));
    if (group) group.push(page);
    else groups.set(keyOf(page), [page]);
  }
  return groups;
}
