import { type Entry, type List, newestFirst, readingOrder } from '@stampwork/content';
import type { Language } from '@stampwork/settings';
import { toUrl } from '@stampwork/urls';
import { type Address, addressOf, type ListContext, pathBelow, splitBy } from './lists.js';
import { taxonomyList } from './taxonomy.js';

/** The site in one language. */
export interface LanguageSite {
  language: Language;
  /** All that gets a page. The rest of these hold only what lists may show. */
  live: Entry[];
  /** Newest first. */
  articles: Entry[];
  /** Pages and sections, in reading order. */
  pages: Entry[];
  /** Those that stand in no section. */
  top: Entry[];
  home: List;
  archive: List;
  tags: List;
  series: List;
  /** The URL of each main feed that is on. */
  feeds: Partial<Record<FeedFormat, string>>;
}

export type FeedFormat = 'rss' | 'atom' | 'json';

export function createLanguageSite(live: Entry[], context: ListContext): LanguageSite {
  const { language, paths } = context;
  const listed = live.filter((entry) => entry.listed && entry.logicalPath !== '').sort(newestFirst);
  const articles = listed.filter(({ kind }) => kind === 'article');
  const pages = listed.filter(({ kind }) => kind !== 'article').sort(readingOrder(language.code));
  const fileUrl = (path?: string): string | undefined =>
    path && toUrl(`${language.prefix}/${path}`);
  const list = (kind: 'home' | 'archive'): List => ({
    kind,
    language,
    ...addressOf(paths[kind], kind, context),
    entries: articles,
    children: [],
  });

  const archive = list('archive');
  const below = (parent: List, name: string): Address =>
    addressOf(parent.folderUrl && pathBelow(parent, name), 'archive', context);
  for (const year of splitBy('year', archive, (name) => below(archive, name))) {
    splitBy('month', year, (name) => below(year, name));
  }

  return {
    language,
    live,
    articles,
    pages,
    top: pages.filter(({ parent }) => !parent),
    home: list('home'),
    archive,
    tags: taxonomyList('tags', listed, live, context),
    series: taxonomyList('series', listed.toReversed(), live, context),
    feeds: { rss: fileUrl(paths.feed), atom: fileUrl(paths.atom), json: fileUrl(paths.jsonFeed) },
  };
}
