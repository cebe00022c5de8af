import type { Element } from 'xast';
import { type Author, type Enclosure, type Feed, type FeedItem, lastChange } from './feed.js';
import { branch, emptyElement, htmlLeaf, itemPrinter, leaf, printWithItems } from './xml.js';

const noDate = new Date(0);
const printEntry = itemPrinter(entry);

/** The feed as Atom, which demands a date and an author even where there is none. */
export function atom(feed: Feed): string {
  const children = [
    leaf('id', feed.id ?? feed.feedUrl),
    leaf('title', feed.title),
    leaf('subtitle', feed.description || undefined),
    leaf('updated', (lastChange(feed.items) ?? noDate).toISOString()),
    author({ name: feed.author || feed.title }),
    emptyElement('link', { href: feed.url, rel: 'alternate', type: 'text/html' }),
    emptyElement('link', { href: feed.feedUrl, rel: 'self', type: 'application/atom+xml' }),
  ];
  const attributes = { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': feed.language };
  return printWithItems(branch('feed', children, attributes), 'feed', feed.items.map(printEntry));
}

function entry(item: FeedItem): Element {
  const { html, enclosure } = item;
  return branch('entry', [
    leaf('id', item.id),
    leaf('title', item.title),
    emptyElement('link', { href: item.url, rel: 'alternate', type: 'text/html' }),
    enclosure && enclosureLink(enclosure),
    leaf('published', item.published?.toISOString()),
    leaf('updated', (lastChange([item]) ?? noDate).toISOString()),
    ...item.authors.map(author),
    ...item.categories.map((term) => emptyElement('category', { term })),
    leaf('summary', item.summary || undefined),
    html === undefined ? undefined : htmlLeaf('content', html, { type: 'html' }),
  ]);
}

function enclosureLink({ url, type, length }: Enclosure): Element {
  const size = length > 0 && { length: String(length) };
  return emptyElement('link', { href: url, rel: 'enclosure', type, ...size });
}

function author({ name, url }: Author): Element {
  return branch('author', [leaf('name', name), leaf('uri', url)]);
}
