import { ancestorsOf, type Entry, newestFirst } from '@stampwork/content';
import {
  type Collections,
  entryOf,
  isList,
  type LanguageSite,
  type List,
  type ListItem,
  type PageRoute,
} from '@stampwork/routes';
import type { Query, relativeSources } from '@stampwork/settings';
import { type BodyFacts, type Item, nestHeadings, pager } from './items.js';

export interface SourceContext {
  query: Query;
  languageSite: LanguageSite;
  facts: BodyFacts;
  findNeighbour: FindNeighbour;
  /** As `flattenTree`, but gives the same array for the same children. */
  descendantsOf(children: readonly (Entry | List)[]): (Entry | List)[];
  translationsOf(subject: Entry | List): (Entry | List)[];
  /** The results of `latest-posts`, without groups. */
  latest(): readonly Item[];
  /** The best matches, cut to what the query can use, since ranking all would be quadratic. */
  related(entry: Entry): Item[];
}

type RelativeSource = (page: PageRoute, context: SourceContext) => readonly Item[];

/** What a source gives that does not depend on the page. */
export function fromSite(source: string, collections: Collections): readonly ListItem[] {
  const { articles, pages, archive, taxonomies, data } = collections;
  if (source === 'blog') return articles;
  if (source === 'pages') return pages;
  if (source === 'years') return archive.children;
  if (!source.startsWith('data/')) return taxonomies.get(source)?.children ?? [];
  const rows = data.get(source.slice('data/'.length))?.rows ?? [];
  // A row's fields are made when they are read, and only a sort needs them.
  return rows.map((row) => ({
    kind: 'data',
    value: row.value,
    get fields() {
      return row.fields;
    },
  }));
}

/** The sources that depend on the page. */
export const fromPage: Record<(typeof relativeSources)[number], RelativeSource> = {
  'article-page': ofEntry((entry) => [entry]),
  'page-items': ({ subject, items }, { latest }) =>
    subject.kind === 'home' && !subject.selection ? latest() : items,
  pagination: ({ urls, number }) => pager(urls, number),
  previous: neighbour(-1),
  next: neighbour(1),
  'series-previous': seriesNeighbour(-1),
  'series-next': seriesNeighbour(1),
  'series-items': ofEntry((entry, { languageSite }) => seriesOf(entry, languageSite)),
  related: ofEntry((entry, { related }) => related(entry)),
  backlinks: ofEntry((entry, { facts }) =>
    facts
      .linksTo(entry)
      .filter(({ listed }) => listed)
      .sort(newestFirst),
  ),
  ancestors: ({ subject }) =>
    ancestorsOf<Entry | List>(subject).filter((one) => isList(one) || one.listed),
  children: ({ subject }, { languageSite }) => childrenOf(subject, languageSite),
  descendants: ({ subject }, { languageSite, descendantsOf }) =>
    descendantsOf(childrenOf(subject, languageSite)),
  translations: ({ subject }, { translationsOf }) => translationsOf(subject),
  headings: ofEntry((entry, { facts, query }) =>
    nestHeadings(facts.headingsOf(entry), '', query.depth),
  ),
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
  return ({ subject, urls, number }, { languageSite, findNeighbour }) => {
    if (isList(subject) || subject.kind === 'section') {
      const url = urls[number - 1 + step];
      return url ? [{ kind: 'pointer', title: String(number + step), url }] : [];
    }
    if (subject.kind === 'article') return findNeighbour(languageSite.articles, subject, -step);
    return findNeighbour(subject.parent?.children, subject, step);
  };
}

function seriesNeighbour(step: -1 | 1): RelativeSource {
  return ofEntry((entry, { languageSite, findNeighbour }) =>
    findNeighbour(seriesOf(entry, languageSite), entry, step),
  );
}

/** The parts of an entry's first series. */
function seriesOf(entry: Entry, { termsOf }: LanguageSite): readonly Entry[] {
  return termsOf(entry, 'series')[0]?.entries ?? [];
}

function childrenOf(subject: Entry | List, { top }: LanguageSite): readonly (Entry | List)[] {
  return subject.kind === 'home' || (!isList(subject) && subject.logicalPath === '')
    ? top
    : subject.children;
}

/** Each item, followed by all that is below it. */
export function flattenTree(items: readonly (Entry | List)[]): (Entry | List)[] {
  return items.flatMap((item) => [item, ...flattenTree(item.children)]);
}

/** The entry that stands `step` places from `entry` in a list, if there is one. */
export type FindNeighbour = (
  list: readonly Entry[] | undefined,
  entry: Entry,
  step: number,
) => Entry[];

/** Makes a `FindNeighbour` that indexes each list once, since every page in it asks. */
export function createNeighbourFinder(): FindNeighbour {
  const known = new Map<readonly Entry[], Map<Entry, number>>();
  return (list, entry, step) => {
    if (!list) return [];
    const positions = known.get(list) ?? new Map(list.map((one, index) => [one, index]));
    known.set(list, positions);
    const position = positions.get(entry);
    const other = position === undefined ? undefined : list[position + step];
    return other ? [other] : [];
  };
}
