import { decodePath } from '@stampwork/urls';
import { parseFeed } from 'htmlparser2';
import { joinParts, type PlanPart } from '../../markdown/site/plan-parts.js';
import { isTable, type Table, tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { OldUrl } from '../../plan.js';
import { idOf } from '../liquid/variables.js';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { type Role, withRole } from './roles.js';
import { createPostFinder, findSelection, linkedPosts, queryOf, termsOf } from './selection.js';

/** A feed of the old site. */
interface Feed {
  url: string;
  format: 'rss' | 'atom' | 'json';
  name: string;
  query: Table;
  limit?: number;
  title?: string;
  content?: 'excerpt';
  /** An Atom feed's own id. */
  id?: string;
  /** The id that it gives a post, where that is known. */
  idOf?: (post: JekyllDocument) => string | undefined;
}

const routeOf = { rss: 'feed', atom: 'atom', json: 'jsonFeed' };
const usualUrls = { rss: '/feed.xml', atom: '/atom.xml', json: '/feed.json' };

/** The feeds of `jekyll-feed` and of the site's own templates, and the ids that readers know. */
export function planFeeds(roles: readonly Role[], site: JekyllSite): PlanPart {
  const address = (site.config.origin ?? '') + site.config.basePath;
  const own = withRole(roles, 'feed').map(({ document, text }) => readFeed(document, text, site));
  const taken = new Set([...site.documents, ...site.staticFiles].map(({ url }) => url));
  const feeds = [...pluginFeeds(address, site).filter(({ url }) => !taken.has(url)), ...own];
  const general = feeds.filter(({ name }) => name === 'posts');
  const main = general.find(({ url }) => url === '/feed.xml') ?? general[0];
  const limit = main?.limit;

  const routed = new Set<string>();
  const parts = feeds.map((feed): PlanPart => {
    const { url, format, title, content } = feed;
    const urls: OldUrl[] = [{ url, kind: 'feed', feedId: feed.id }];
    const isRoute =
      general.includes(feed) && feed.limit === limit && !content && !routed.has(format);
    if (isRoute) {
      routed.add(format);
      const path = url === usualUrls[format] ? format !== 'rss' || undefined : decodePath(url);
      return { settings: { routes: { [routeOf[format]]: path } }, urls };
    }
    const name = `${feed.name}-feed`;
    const settings = {
      feeds: { [decodePath(url)]: { query: name, title, format, content } },
      queries: { [name]: { ...feed.query, limit: feed.limit } },
    };
    return { settings, urls };
  });

  // The usual RSS feed gives way to an old feed, and to a static file at its path.
  const isUsed = taken.has(usualUrls.rss) || feeds.some(({ url }) => url === usualUrls.rss);
  const hasNoRss = !routed.has('rss') && (routed.size > 0 || isUsed);
  const ids = site.posts.map((post): OldUrl => {
    const id = (main ?? feeds[0])?.idOf?.(post);
    return {
      url: post.writtenUrl,
      kind: 'article',
      feedId: id === address + post.writtenUrl ? undefined : id,
    };
  });
  return joinParts([
    {
      settings: { queries: { 'latest-posts': { section: 'posts', limit: limit ?? 25 } } },
      urls: ids,
    },
    ...parts,
    hasNoRss ? { settings: { routes: { feed: false } } } : {},
  ]);
}

/** Reads what a template gave, to learn the feed's format, its posts and their ids. */
function readFeed(document: JekyllDocument, text: string, site: JekyllSite): Feed {
  const parsed = parseFeed(text);
  const findPost = createPostFinder(site);
  const items = (parsed?.items ?? []).flatMap(({ link = '', id }) => {
    const post = findPost(link);
    return post ? [{ post, id }] : [];
  });
  const listed = parsed ? new Set(items.map(({ post }) => post)) : linkedPosts(text, site);
  const found = findSelection(listed, document, site);
  if (!found && site.posts.length > 0) {
    const message =
      'No query was found for the posts in this feed, so it now has all. Narrow its query.';
    site.notes.push({ severity: 'warning', rule: 'import-template', file: document.path, message });
  }

  // Posts that have dropped out of the feed had ids of the same form as the newest.
  const [newest] = items;
  const form = [(post: JekyllDocument) => post.url, idOf].find((path) =>
    newest?.id?.endsWith(path(newest.post)),
  );
  const prefix = newest && form && newest.id?.slice(0, -form(newest.post).length);
  const known = new Map(items.map(({ post, id }) => [post, id]));
  return {
    url: document.writtenUrl,
    format: parsed ? (parsed.type === 'atom' ? 'atom' : 'rss') : 'json',
    ...queryOf(found?.selection ?? { kind: 'all' }),
    limit: found && !found.isWhole ? listed.size : undefined,
    title: found?.selection.kind === 'term' ? parsed?.title : undefined,
    id: (parsed?.type === 'atom' && parsed.id) || undefined,
    idOf: (post) => known.get(post) ?? (form && prefix + form(post)),
  };
}

function pluginFeeds(address: string, site: JekyllSite): Feed[] {
  const { values, plugins } = site.config;
  if (!plugins.has('jekyll-feed')) return [];
  const settings = tableOf(values.feed);
  const given = isTable(settings.collections)
    ? settings.collections
    : Object.fromEntries(textsOf(settings.collections).map((label) => [label, {}]));
  const collections = { ...given, posts: { ...settings, ...tableOf(given.posts) } };

  const feed = (path: string, selected: Pick<Feed, 'name' | 'query'>, title?: string): Feed => {
    const url = path.replace(/^\/?/, '/');
    return {
      url,
      format: 'atom',
      ...selected,
      limit: Number(settings.posts_limit) || 10,
      title,
      content: settings.excerpt_only ? 'excerpt' : undefined,
      id: address + url,
      idOf: (post) => address + encodeURI(decodePath(idOf(post))),
    };
  };

  const byCollection = Object.entries(collections).flatMap(([label, value]) => {
    const { path, categories } = tableOf(value);
    const base = label === 'posts' ? '/feed' : `/feed/${label}`;
    const all = { name: label, query: { section: label } };
    return [
      feed(textOf(path) ?? `${base}.xml`, all, label === 'posts' ? undefined : label),
      ...textsOf(categories).map((term) =>
        feed(`${base}/${term}.xml`, queryOf({ kind: 'term', taxonomy: 'categories', term }), term),
      ),
    ];
  });

  const { only, except, path } = tableOf(settings.tags);
  const tags = settings.tags ? textsOf(only ?? termsOf('tags', site)) : [];
  const byTag = tags
    .filter((term) => /^\w+$/.test(term) && !textsOf(except).includes(term))
    .map((term) => {
      const selected = queryOf({ kind: 'term', taxonomy: 'tags', term });
      return feed(`${textOf(path) ?? '/feed/by_tag/'}${term}.xml`, selected, term);
    });
  return [...byCollection, ...byTag];
}
