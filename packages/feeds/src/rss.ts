import type { Element } from 'xast';
import { type Episode, type Feed, type FeedItem, lastChange, type Podcast } from './feed.js';
import {
  branch,
  emptyElement,
  htmlLeaf,
  itemPrinter,
  leaf,
  printWithItems,
  textToHtml,
} from './xml.js';

/** The feed as RSS 2.0. */
export function rss(feed: Feed): string {
  const channel = branch('channel', [
    leaf('title', feed.title),
    leaf('link', feed.url),
    leaf('description', feed.description || feed.title),
    leaf('language', feed.language),
    leaf('lastBuildDate', lastChange(feed.items)?.toUTCString()),
    emptyElement('atom:link', { href: feed.feedUrl, rel: 'self', type: 'application/rss+xml' }),
    ...(feed.podcast ? showElements(feed.podcast) : []),
  ]);
  return printWithItems(
    branch('rss', [channel], {
      version: '2.0',
      'xmlns:atom': 'http://www.w3.org/2005/Atom',
      'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      ...(feed.podcast && podcastNamespace),
    }),
    'channel',
    feed.items.map(printerFor(feed)),
  );
}

const printers = new Map<string, (item: FeedItem) => string>();

/** An item's text depends on only these two things about its feed. */
function printerFor({ author, podcast }: Feed): (item: FeedItem) => string {
  const isPodcast = podcast !== undefined;
  const key = JSON.stringify([author, isPodcast]);
  const printer =
    printers.get(key) ?? itemPrinter((item: FeedItem) => rssItem(item, author, isPodcast));
  printers.set(key, printer);
  return printer;
}

function rssItem(item: FeedItem, author: string | undefined, isPodcast: boolean): Element {
  const { summary, html, enclosure } = item;
  const names = item.authors.length > 0 ? item.authors.map(({ name }) => name) : [author];
  return branch('item', [
    leaf('title', item.title || undefined),
    leaf('link', item.url),
    // Some readers open a permalink guid in place of the link, which would be an old URL.
    leaf('guid', item.id, { isPermaLink: String(item.id === item.url) }),
    leaf('pubDate', item.published?.toUTCString()),
    // RSS's own `author` must be an e-mail address.
    ...names.map((name) => leaf('dc:creator', name || undefined)),
    ...item.categories.map((category) => leaf('category', category)),
    // Readers take a description for HTML, and some show nothing else.
    htmlLeaf('description', summary ? textToHtml(summary) : (html ?? '')),
    summary && html !== undefined ? htmlLeaf('content:encoded', html) : undefined,
    enclosure && emptyElement('enclosure', { ...enclosure, length: String(enclosure.length) }),
    ...(isPodcast ? episodeElements(item.episode) : []),
  ]);
}

const podcastNamespace = { 'xmlns:itunes': 'http://www.itunes.com/dtds/podcast-1.0.dtd' };

function showElements(podcast: Podcast): (Element | undefined)[] {
  const { image, category, explicit, author, email, type } = podcast;
  const [main = '', sub] = category;
  return [
    emptyElement('itunes:image', { href: image }),
    sub
      ? branch('itunes:category', [emptyElement('itunes:category', { text: sub })], { text: main })
      : emptyElement('itunes:category', { text: main }),
    leaf('itunes:explicit', String(explicit)),
    leaf('itunes:author', author),
    email
      ? branch('itunes:owner', [leaf('itunes:name', author), leaf('itunes:email', email)])
      : undefined,
    leaf('itunes:type', type),
  ];
}

function episodeElements(episode: Episode = {}): (Element | undefined)[] {
  return [
    leaf('itunes:duration', episode.duration?.toString()),
    leaf('itunes:episode', episode.number?.toString()),
    leaf('itunes:season', episode.season?.toString()),
    leaf('itunes:explicit', episode.explicit?.toString()),
    episode.image ? emptyElement('itunes:image', { href: episode.image }) : undefined,
  ];
}
