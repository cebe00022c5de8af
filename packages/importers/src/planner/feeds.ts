/** The settings that give the old feeds their URLs: a built-in feed where one fits, or else a query's. */

import type { Problem } from '@stampwork/problems';
import { folderUrlOf } from '@stampwork/urls';
import { byFrequency, groupBy } from '../group-by.js';
import type { Table } from '../markdown/site/values.js';
import type { OldFeed, OldSite, Subject } from '../model.js';
import { queryOf } from './lists.js';
import type { Additions } from './new-site.js';
import { keyOf, languagePaths, localPath } from './paths.js';

const routeNames = { rss: 'feed', atom: 'atom', json: 'jsonFeed' };
const usualPaths = { rss: '/feed.xml', atom: '/atom.xml', json: '/feed.json' };
const usualLimit = 25;

/** A feed with its path in the settings, and its name in the folder of the list that it follows. */
type LocalFeed = OldFeed & { path: string; nameInList?: string };

/** `taken` has the keys of the URLs that the old site had another use for. */
export function planFeeds(site: OldSite, taken: ReadonlySet<string>): Additions {
  const feeds = localFeeds(site);
  const ofPosts = feeds.filter(({ subject }) => subject.kind === 'posts');
  const limit = (ofPosts.find(({ path }) => path === usualPaths.rss) ?? ofPosts[0])?.limit;
  // There is one built-in feed of each format, and all have the same limit.
  const plain = ofPosts.filter((feed) => feed.limit === limit && !feed.content);
  const main = [...groupBy(plain, ({ format }) => format).values()].flatMap(([one]) => one ?? []);
  const sections = sectionRoute(feeds, site);
  const terms = termRoutes(feeds, site);
  const builtIn = new Set([...main, ...sections.feeds, ...terms.feeds].map(({ path }) => path));

  const entries: Table = {};
  const { query: posts } = queryOf({ kind: 'posts' }, site);
  const isUsual = !posts && (limit ?? usualLimit) === usualLimit;
  const queries: Table = isUsual
    ? {}
    : { 'latest-posts': { ...posts, limit: limit ?? usualLimit } };
  for (const feed of feeds.filter(({ path }) => !builtIn.has(path))) {
    const { name, query } = feedQueryOf(feed, limit, site);
    const { path, title, format, content } = feed;
    entries[path] = { query: name, title, format, content };
    if (query) queries[name] = query;
  }

  // The usual RSS feed gives way to the old feeds, and to a file at its path.
  const usual = keyOf(languagePaths(site.settings).prefix + usualPaths.rss);
  const isDisplaced =
    main.length > 0 || taken.has(usual) || feeds.some(({ path }) => path === usualPaths.rss);
  const routes: Table = { feed: isDisplaced ? false : undefined, sectionFeed: sections.route };
  for (const { format, path } of main) {
    routes[routeNames[format]] = path === usualPaths[format] ? format !== 'rss' || undefined : path;
  }
  return {
    settings: { routes, taxonomies: terms.taxonomies, feeds: entries },
    queries,
    problems: describeFolderUrl(site),
  };
}

function localFeeds({ feeds, lists, terms, settings }: OldSite): LocalFeed[] {
  const idOf = (subject: Subject, language = ''): string =>
    `${languagePaths(settings, language).prefix} ${JSON.stringify(Object.entries(subject).sort())}`;
  const urls = new Map([
    ...lists.map(({ subject, language, url }) => [idOf(subject, language), url] as const),
    ...terms.map(
      ({ taxonomy, name: term, language, url }) =>
        [idOf({ kind: 'term', taxonomy, term }, language), url] as const,
    ),
  ]);
  return feeds.map((feed) => {
    // A feed is a file, so one that had the URL of a folder is that folder's `index.xml`.
    const url = feed.url.replace(/\/$/, '/index.xml');
    const list = urls.get(idOf(feed.subject, feed.language));
    const folder = list && folderUrlOf(list);
    const nameInList = folder && url.startsWith(folder) ? url.slice(folder.length) : undefined;
    return { ...feed, path: localPath(settings, { ...feed, url }), nameInList };
  });
}

/** The route that most of these feeds follow, such as `NAME/index.xml`, and the feeds that do. */
function commonRoute(feeds: readonly LocalFeed[]): { route?: string; feeds: LocalFeed[] } {
  const [name] = byFrequency(feeds.flatMap(({ nameInList }) => nameInList ?? []));
  if (!name) return { feeds: [] };
  return { route: `NAME/${name}`, feeds: feeds.filter(({ nameInList }) => nameInList === name) };
}

/** The built-in feeds of sections are RSS, and are on for all sections or for none. */
function sectionRoute(feeds: readonly LocalFeed[], site: OldSite): ReturnType<typeof commonRoute> {
  const isOfSection = ({ subject }: { subject: Subject }): boolean => subject.kind === 'section';
  const found = commonRoute(feeds.filter((feed) => isOfSection(feed) && feed.format === 'rss'));
  return found.feeds.length >= site.lists.filter(isOfSection).length ? found : { feeds: [] };
}

/** A taxonomy whose terms had pages, but no feeds beside them, gets no built-in feeds. */
function termRoutes(
  feeds: readonly LocalFeed[],
  { terms }: OldSite,
): { taxonomies: Table; feeds: LocalFeed[] } {
  const found = [...new Set(terms.map(({ taxonomy }) => taxonomy))].map((name) => ({
    name,
    ...commonRoute(
      feeds.filter(({ subject }) => subject.kind === 'term' && subject.taxonomy === name),
    ),
  }));
  return {
    taxonomies: Object.fromEntries(found.map(({ name, route = false }) => [name, { feed: route }])),
    feeds: found.flatMap((one) => one.feeds),
  };
}

/** `limit` is that of `latest-posts`. A feed that listed terms gets those posts, as no feed can list terms. */
function feedQueryOf(
  feed: OldFeed,
  limit: number | undefined,
  site: OldSite,
): ReturnType<typeof queryOf> {
  const { name, query } = queryOf(feed.subject, site);
  if (name !== 'all-published-posts') {
    return { name: `${name}-feed`, query: { ...query, limit: feed.limit } };
  }
  if (feed.limit === limit || feed.subject.kind === 'taxonomy') return { name: 'latest-posts' };
  if (!feed.limit) return { name };
  return { name: `latest-${feed.limit}-posts`, query: { ...query, limit: feed.limit } };
}

function describeFolderUrl({ feeds }: OldSite): Problem[] {
  const url = feeds.find((feed) => feed.url.endsWith('/'))?.url;
  const message = `Subscribers ask for \`${url}\`, and the feed is the file \`${url}index.xml\`. Have your host serve \`index.xml\` for a folder, or redirect to it.`;
  return url ? [{ severity: 'warning', rule: 'import-url', message }] : [];
}
