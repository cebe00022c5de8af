import { type Problem, toProblem } from '@stampwork/problems';
import { alphabetical, newestFirst, readingOrder } from '../entries/order.js';
import type { Entry, List, Taxonomy } from '../entries/types.js';
import { placeOfField } from '../entries/values.js';
import type { Language } from '../settings/languages.js';
import type { Settings } from '../settings/settings.js';
import { isUgly } from '../urls/address.js';
import { parsePattern } from '../urls/permalink.js';
import { termId } from '../urls/slug.js';
import { closeUrl, decodePath, folderUrlOf, toUgly, toUrl } from '../urls/url.js';
import type { RoutePaths } from './route-settings.js';
import { collectTerms, synonymsOf, type Term } from './terms.js';

/** The site in one language. */
export interface Edition {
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

interface Context {
  language: Language;
  settings: Settings;
  paths: RoutePaths;
  problems: Problem[];
}

type Address = Pick<List, 'url' | 'folderUrl'>;

export function createEdition(live: Entry[], context: Context): Edition {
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

function addressOf(
  path: string | undefined,
  group: string,
  { language, settings }: Context,
): Address {
  if (path === undefined) return {};
  const url = closeUrl(toUrl(`${language.prefix}/${path}`));
  const ugly = isUgly(settings, group);
  return { url: ugly ? toUgly(url, language.prefix) : url, folderUrl: folderUrlOf(url) };
}

/** A path in a list's folder, without the language's prefix. */
function pathBelow({ folderUrl = '', language }: List, name: string): string {
  return decodePath(folderUrl.slice(language.prefix.length)) + name;
}

/** Gives `parent` a child for each year or month of its entries, in their order. */
function splitBy(unit: 'year' | 'month', parent: List, address: (name: string) => Address): List[] {
  const lists = new Map<number, List>();
  for (const entry of parent.entries) {
    if (!entry.date) continue;
    const value = entry.date[unit];
    const { language, taxonomy, id, label, year } = parent;
    const list = lists.get(value) ?? {
      ...{ kind: unit, language, taxonomy, id, label, year, [unit]: value },
      ...{ parent, entries: [], children: [] },
      ...address(`${String(value).padStart(2, '0')}/`),
    };
    lists.set(value, list);
    list.entries.push(entry);
  }
  parent.children = [...lists.values()];
  return parent.children;
}

function taxonomyList(
  taxonomy: Taxonomy,
  listed: readonly Entry[],
  live: readonly Entry[],
  context: Context,
): List {
  const { language, settings, paths, problems } = context;
  const own = language.permalinks.taxonomy?.[taxonomy];
  const path = own === undefined ? paths[taxonomy] : fill(own, taxonomy, taxonomy);
  const list: List = {
    ...{ kind: 'terms', language, taxonomy, entries: [], children: [] },
    ...addressOf(paths[taxonomy] && path, taxonomy, context),
  };

  const byId = new Map<string, List>();
  for (const term of collectTerms(listed, taxonomy, settings)) {
    try {
      byId.set(term.id, termList(term, list, taxonomy, context));
    } catch (error) {
      problems.push({ ...toProblem(error), ...placeOfField(term.entries[0] as Entry, taxonomy) });
    }
  }
  const byLabel = alphabetical(language.code);
  list.children = [...byId.values()].sort((a, b) => byLabel(a.label ?? '', b.label ?? ''));

  const spellingOf = synonymsOf(settings);
  for (const entry of live) {
    if (entry.labels[taxonomy].length === 0) continue;
    const terms = entry.labels[taxonomy].map((label) => byId.get(termId(spellingOf(label))));
    entry[taxonomy] = [...new Set(terms)].filter((term) => term !== undefined);
  }
  return list;
}

function termList(
  { id, label, segment, entries }: Term,
  parent: List,
  taxonomy: Taxonomy,
  context: Context,
): List {
  const { language, paths } = context;
  const base = paths[taxonomy];
  const own = language.permalinks.term?.[taxonomy];
  const path =
    base &&
    (own === undefined
      ? `${folderUrlOf(closeUrl(base))}${segment}/`
      : fill(own, taxonomy, segment));
  const list: List = {
    ...{ kind: 'term', language, taxonomy, id, label, parent, entries, children: [] },
    ...addressOf(path, taxonomy, context),
  };

  /** `NAME/…` is in the term's own folder, wherever that is. */
  function routed(pattern: string | undefined): string | undefined {
    if (!base || !pattern) return undefined;
    if (pattern.startsWith('NAME/')) return pathBelow(list, pattern.slice('NAME/'.length));
    return (pattern.startsWith('/') ? '' : `${base}/`) + pattern.replaceAll('NAME', segment);
  }

  const yearPath = routed(taxonomy === 'tags' ? paths.tagYear : paths.seriesYear);
  if (yearPath) {
    splitBy('year', list, (name) =>
      addressOf(yearPath.replaceAll('YYYY', name.slice(0, -1)), taxonomy, context),
    );
  }
  const feedPath = routed(taxonomy === 'tags' ? paths.tagFeed : paths.seriesFeed);
  list.feedUrl = feedPath && toUrl(`${language.prefix}/${feedPath}`);
  return list;
}

function fill(pattern: string, taxonomy: Taxonomy, name: string): string {
  const sections = [taxonomy];
  const path = parsePattern(pattern)({
    title: name,
    basename: name,
    sections,
    sectionSlugs: sections,
  });
  return /\.\w+$/.test(pattern) ? path : `${path}/`;
}

/** A list and all the narrower ones below it. */
export function listsBelow(list: List): List[] {
  return [list, ...list.children.flatMap(listsBelow)];
}
