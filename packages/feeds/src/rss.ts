import type { Element } from 'xast';
import { type Feed, type FeedItem, lastChange } from './feed.js';
import { branch, emptyElement, htmlLeaf, leaf, printDocument, textToHtml } from './xml.js';

/** The feed as RSS 2.0. */
export function rss(feed: Feed): string {
  const channel = branch('channel', [
    leaf('title', feed.title),
    leaf('link', feed.url),
    leaf('description', feed.description || feed.title),
    leaf('language', feed.language),
    leaf('lastBuildDate', lastChange(feed.items)?.toUTCString()),
    emptyElement('atom:link', { href: feed.feedUrl, rel: 'self', type: 'application/rss+xml' }),
    ...feed.items.map((item) => rssItem(item, feed)),
  ]);
  return printDocument(
    branch('rss', [channel], {
      version: '2.0',
      'xmlns:atom': 'http://www.w3.org/2005/Atom',
      'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
    }),
  );
}

function rssItem(item: FeedItem, feed: Feed): Element {
  return branch('item', [
    leaf('title', item.title),
    leaf('link', item.url),
    // Some readers open a permalink guid in place of the link, which would be an old URL.
    leaf('guid', item.id, { isPermaLink: String(item.id === item.url) }),
    leaf('pubDate', item.published.toUTCString()),
    // RSS's own `author` must be an e-mail address.
    leaf('dc:creator', item.author || feed.author || undefined),
    ...item.tags.map((tag) => leaf('category', tag)),
    // Readers take a description for HTML, and some show nothing else.
    htmlLeaf('description', item.summary ? textToHtml(item.summary) : item.html),
    item.summary ? htmlLeaf('content:encoded', item.html) : undefined,
  ]);
}
