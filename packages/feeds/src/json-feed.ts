import type { Feed } from './feed.js';

/** The feed as JSON Feed 1.1. */
export function jsonFeed(feed: Feed): string {
  const document = {
    version: 'https://jsonfeed.org/version/1.1',
    title: feed.title,
    description: feed.description || undefined,
    language: feed.language,
    home_page_url: feed.url,
    feed_url: feed.feedUrl,
    authors: feed.author ? [{ name: feed.author }] : undefined,
    items: feed.items.map((item) => ({
      id: item.id,
      url: item.url,
      title: item.title || undefined,
      summary: item.summary || undefined,
      date_published: item.published,
      date_modified: item.updated,
      authors: unlessEmpty(item.authors),
      tags: unlessEmpty(item.categories),
      content_html: item.html,
      // An item must have one of the two.
      content_text: item.html === undefined ? (item.summary ?? '') : undefined,
      attachments: item.enclosure && [
        {
          url: item.enclosure.url,
          mime_type: item.enclosure.type,
          size_in_bytes: item.enclosure.length || undefined,
          duration_in_seconds: item.episode?.duration,
        },
      ],
    })),
  };
  return `${JSON.stringify(document, withoutLoneSurrogates, 2)}\n`;
}

function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

/** Drops lone surrogates. `JSON.stringify` would write them as escapes, which strict parsers refuse. */
function withoutLoneSurrogates(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '') : value;
}
