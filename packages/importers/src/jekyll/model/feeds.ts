import { decodePath } from '@stampwork/urls';
import { parseFeed } from 'htmlparser2';
import { isTable, tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { OldFeed, Subject } from '../../model.js';
import { idOf } from '../liquid/variables.js';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { type Role, withRole } from './roles.js';
import { createPostFinder, findSelection, linkedPosts, subjectOf, termsOf } from './selection.js';

interface Feed extends OldFeed {
  /** The id that it gives a post, where that is known. */
  idOf(post: JekyllDocument): string | undefined;
}

/** The feeds of `jekyll-feed` and of the site's own templates, and the ids that readers know. */
export function readFeeds(
  roles: readonly Role[],
  site: JekyllSite,
): { feeds: OldFeed[]; feedIdOf(post: JekyllDocument): string | undefined } {
  const address = (site.config.origin ?? '') + site.config.basePath;
  const own = withRole(roles, 'feed').map(({ document, text }) => readFeed(document, text, site));
  const taken = new Set([...site.documents, ...site.staticFiles].map(({ url }) => url));
  const feeds = [...pluginFeeds(address, site).filter(({ url }) => !taken.has(url)), ...own];
  const general = feeds.filter(({ subject }) => subject.kind === 'posts');
  const main = general.find(({ url }) => url === '/feed.xml') ?? general[0] ?? feeds[0];
  return {
    feeds: feeds.map((feed) => ({ ...feed, url: decodePath(feed.url) })),
    feedIdOf(post) {
      const id = main?.idOf(post);
      return id === address + post.writtenUrl ? undefined : id;
    },
  };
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
    site.problems.push({
      severity: 'warning',
      rule: 'import-template',
      file: document.path,
      message,
    });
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
    subject: subjectOf(found?.selection ?? { kind: 'all' }),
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

  const feed = (path: string, subject: Subject, title?: string): Feed => {
    const url = path.replace(/^\/?/, '/');
    return {
      url,
      format: 'atom',
      subject,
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
    const all: Subject = label === 'posts' ? { kind: 'posts' } : { kind: 'section', folder: label };
    return [
      feed(textOf(path) ?? `${base}.xml`, all, label === 'posts' ? undefined : label),
      ...textsOf(categories).map((term) =>
        feed(`${base}/${term}.xml`, { kind: 'term', taxonomy: 'categories', term }, term),
      ),
    ];
  });

  const { only, except, path } = tableOf(settings.tags);
  const tags = settings.tags ? textsOf(only ?? termsOf('tags', site)) : [];
  const byTag = tags
    .filter((term) => /^\w+$/.test(term) && !textsOf(except).includes(term))
    .map((term) =>
      feed(
        `${textOf(path) ?? '/feed/by_tag/'}${term}.xml`,
        { kind: 'term', taxonomy: 'tags', term },
        term,
      ),
    );
  return [...byCollection, ...byTag];
}
