import type { Element } from 'xast';
import { type Feed, type FeedItem, lastChange } from './feed.js';
import { branch, emptyElement, htmlLeaf, leaf, printDocument } from './xml.js';

/** The feed as Atom. */
export function atom(feed: Feed): string {
  const children = [
    leaf('id', feed.feedUrl),
    leaf('title', feed.title),
    leaf('subtitle', feed.description || undefined),
    // Atom demands a date and an author, even of an empty or anonymous feed.
    leaf('updated', (lastChange(feed.items) ?? new Date(0)).toISOString()),
    author(feed.author || feed.title),
    emptyElement('link', { href: feed.url, rel: 'alternate', type: 'text/html' }),
    emptyElement('link', { href: feed.feedUrl, rel: 'self', type: 'application/atom+xml' }),
    ...feed.items.map(entry),
  ];
  const attributes = { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': feed.language };
  return printDocument(branch('feed', children, attributes));
}

function entry(item: FeedItem): Element {
  return branch('entry', [
    leaf('id', item.id),
    leaf('title', item.title),
    emptyElement('link', { href: item.url, rel: 'alternate', type: 'text/html' }),
    leaf('published', item.published.toISOString()),
    leaf('updated', lastChange([item])?.toISOString()),
    item.author ? author(item.author) : undefined,
    ...item.tags.map((term) => emptyElement('category', { term })),
    leaf('summary', item.summary || undefined),
    htmlLeaf('content', item.html, { type: 'html' }),
  ]);
}

function author(name: string): Element {
  return branch('author', [leaf('name', name)]);
}
