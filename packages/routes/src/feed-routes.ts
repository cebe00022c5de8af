import type { Entry } from '@stampwork/content';
import type { FeedSettings, Language } from '@stampwork/settings';
import { fileUrl, fillRoute, type ListContext } from './list-addresses.js';
import type { Term, TermIndex } from './lists.js';

export type FeedFormat = FeedSettings['format'];

/** What a feed follows. */
export type FeedSource =
  | { kind: 'latest' }
  | { kind: 'term'; term: Term }
  | { kind: 'section'; section: Entry }
  | { kind: 'query'; path: string; settings: FeedSettings };

export interface FeedRoute {
  type: 'feed';
  url: string;
  language: Language;
  format: FeedFormat;
  source: FeedSource;
}

/** The feeds of one language. */
export interface Feeds {
  /** Those of the whole site, RSS first. */
  main: readonly FeedRoute[];
  /** The rest of the settings' `feeds`. */
  ofQueries: readonly FeedRoute[];
  /** The feed of each term and section that has one. */
  bySubject: ReadonlyMap<Term | Entry, FeedRoute>;
}

export function feedRoutes(
  sections: readonly Entry[],
  indexes: readonly TermIndex[],
  { language, paths }: ListContext,
): Feeds {
  const route = (url: string, format: FeedFormat, source: FeedSource): FeedRoute => ({
    type: 'feed',
    url,
    language,
    format,
    source,
  });
  const given = paths.feeds.map(({ key, path, settings }) =>
    route(fileUrl(path, language), settings.format, { kind: 'query', path: key, settings }),
  );
  // A feed in the settings takes the place of the one that Stampwork would put at its URL.
  const byUrl = new Map(given.map((feed) => [feed.url, feed]));
  const unlessGiven = (usual: FeedRoute): FeedRoute => byUrl.get(usual.url) ?? usual;

  const usual = { rss: paths.feed, atom: paths.atom, json: paths.jsonFeed };
  const main = (['rss', 'atom', 'json'] as const).flatMap((format) => {
    const path = usual[format];
    return path ? unlessGiven(route(fileUrl(path, language), format, { kind: 'latest' })) : [];
  });

  const bySubject = new Map<Term | Entry, FeedRoute>();
  for (const term of indexes.flatMap(({ children }) => children)) {
    if (!term.feedUrl) continue;
    bySubject.set(term, unlessGiven(route(term.feedUrl, 'rss', { kind: 'term', term })));
  }
  for (const section of sections) {
    if (!paths.sectionFeed) break;
    const { logicalPath: name, folderUrl } = section;
    const url = fileUrl(fillRoute(paths.sectionFeed, { name, folderUrl, language }), language);
    bySubject.set(section, unlessGiven(route(url, 'rss', { kind: 'section', section })));
  }

  const placed = new Set([...main, ...bySubject.values()]);
  return { main, ofQueries: given.filter((feed) => !placed.has(feed)), bySubject };
}
