import { type Entry, newestFirst, readingOrder, type SiteData } from '@stampwork/content';
import { type BookRoute, bookRoutes } from './book-routes.js';
import { type Collections, dataIn, type Select } from './collections.js';
import { archiveList } from './date-lists.js';
import { type Feeds, feedRoutes } from './feed-routes.js';
import { createLocate, type ListContext } from './list-addresses.js';
import { type HomeList, type List, listsBelow, type QueryList } from './lists.js';
import { taxonomyLists } from './taxonomy.js';

/** The site in one language. */
export interface LanguageSite extends Collections {
  /** Every entry that gets a page, listed or not. */
  readonly live: readonly Entry[];
  /** The listed pages and sections that stand in no section. */
  readonly top: readonly Entry[];
  readonly home: HomeList;
  /** Every list, with or without a URL. */
  readonly lists: readonly List[];
  /** Those of the settings' `lists`, but for one that is the home page. */
  readonly queryLists: readonly QueryList[];
  readonly feeds: Feeds;
  readonly books: readonly BookRoute[];
}

export function createLanguageSite(
  live: readonly Entry[],
  context: ListContext & { data: SiteData; select: Select },
): LanguageSite {
  const { language, paths, settings, data, select } = context;
  const listed = live.filter((entry) => entry.listed && entry.logicalPath !== '').sort(newestFirst);
  const articles = listed.filter(({ kind }) => kind === 'article');
  const pages = listed.filter(({ kind }) => kind !== 'article').sort(readingOrder(language.code));
  const locate = createLocate(live, context);
  const taxonomies = new Map(
    paths.taxonomies.map((one) => [one.taxonomy.name, taxonomyLists(one, live, locate, context)]),
  );
  const indexes = [...taxonomies.values()].map(({ index }) => index);
  const collections: Collections = {
    language,
    articles,
    pages,
    archive: archiveList(articles, paths, language, locate),
    taxonomies: new Map(indexes.map((index) => [index.taxonomy.name, index])),
    data: dataIn(language, data),
    termsOf: (entry, name) => taxonomies.get(name)?.byEntry.get(entry) ?? [],
  };

  const ofQueries = paths.lists.map(
    ({ key, path, settings: list }): QueryList => ({
      kind: 'query',
      language,
      selection: { ...list, path: key, items: select(list.query, collections, settings) },
      entries: [],
      children: [],
      ...locate(path, path === paths.home ? 'home' : (path.split('/')[1] ?? '')),
    }),
  );
  const homeAddress = locate(paths.home, 'home');
  const atHome = ofQueries.find(({ url }) => url === homeAddress.url);
  const home: HomeList = {
    kind: 'home',
    language,
    selection: atHome?.selection,
    entries: articles,
    children: [],
    ...homeAddress,
  };

  const queryLists = ofQueries.filter((list) => list !== atHome);
  const taxonomyUrls = new Set(indexes.flatMap(listsBelow).map(({ url }) => url));
  const sections = pages.filter(({ kind, url }) => kind === 'section' && !taxonomyUrls.has(url));
  return {
    ...collections,
    live,
    top: pages.filter(({ parent }) => !parent),
    home,
    lists: [home, ...[collections.archive, ...indexes].flatMap(listsBelow), ...queryLists],
    queryLists,
    feeds: feedRoutes(sections, indexes, context),
    books: bookRoutes(collections, settings, select),
  };
}
