import { ancestorsOf, type Entry, isEntry, type List, newestFirst } from '@stampwork/content';
import { entryOf, type LanguageSite, type PageRoute } from '@stampwork/routes';
import type { relativeSources, siteSources } from '@stampwork/settings';
import type { Beside } from './beside.js';
import { type BodyFacts, type Item, nestHeadings, pager } from './items.js';

export interface SourceContext {
  languageSite: LanguageSite;
  facts: BodyFacts;
  beside: Beside;
  translationsOf(subject: Entry | List): (Entry | List)[];
  /** The results of `latest-posts`. */
  latest(): readonly Item[];
  /** Already cut to what the query can use, since ranking everything would be quadratic. */
  related(entry: Entry): Entry[];
}

type RelativeSource = (page: PageRoute, context: SourceContext) => readonly Item[];

export const fromSite: Record<
  (typeof siteSources)[number],
  (languageSite: LanguageSite) => readonly Item[]
> = {
  blog: ({ articles }) => articles,
  pages: ({ pages }) => pages,
  tags: ({ tags }) => tags.children,
  series: ({ series }) => series.children,
  years: ({ archive }) => archive.children,
};

export const fromPage: Record<(typeof relativeSources)[number], RelativeSource> = {
  'article-page': ofEntry((entry) => [entry]),
  'page-items': ({ subject, items }, { latest }) => (subject.kind === 'home' ? latest() : items),
  pagination: ({ urls, number }) => pager(urls, number),
  previous: neighbour(-1),
  next: neighbour(1),
  'series-previous': seriesNeighbour(-1),
  'series-next': seriesNeighbour(1),
  'series-items': ofEntry(({ series }) => series[0]?.entries ?? []),
  related: ofEntry((entry, { related }) => related(entry)),
  backlinks: ofEntry((entry, { facts }) =>
    facts
      .linksTo(entry)
      .filter(({ listed }) => listed)
      .sort(newestFirst),
  ),
  ancestors: ({ subject }) =>
    ancestorsOf<Entry | List>(subject).filter((one) => !isEntry(one) || one.listed),
  children: ({ subject }, { languageSite }) => childrenOf(subject, languageSite),
  descendants: ({ subject }, { languageSite }) =>
    childrenOf(subject, languageSite).flatMap(withDescendants),
  translations: ({ subject }, { translationsOf }) => translationsOf(subject),
  headings: ofEntry((entry, { facts }) => nestHeadings(facts.headingsOf(entry), '')),
};

function ofEntry(
  select: (entry: Entry, context: SourceContext) => readonly Item[],
): RelativeSource {
  return (page, context) => {
    const entry = entryOf(page);
    return entry ? select(entry, context) : [];
  };
}

/**
 * For an article, the one before or after it in time; for a page, in its section; for a list, its
 * page.
 */
function neighbour(step: -1 | 1): RelativeSource {
  return ({ subject, urls, number }, { languageSite, beside }) => {
    if (!isEntry(subject) || subject.kind === 'section') {
      const url = urls[number - 1 + step];
      return url ? [{ kind: 'pointer', title: String(number + step), url }] : [];
    }
    if (subject.kind === 'article') return beside(languageSite.articles, subject, -step);
    return beside(subject.parent?.children, subject, step);
  };
}

function seriesNeighbour(step: -1 | 1): RelativeSource {
  return ofEntry((entry, { beside }) => beside(entry.series[0]?.entries, entry, step));
}

function childrenOf(subject: Entry | List, { top }: LanguageSite): readonly (Entry | List)[] {
  return subject.kind === 'home' || (isEntry(subject) && subject.logicalPath === '')
    ? top
    : subject.children;
}

function withDescendants(item: Entry | List): (Entry | List)[] {
  return [item, ...item.children.flatMap(withDescendants)];
}
