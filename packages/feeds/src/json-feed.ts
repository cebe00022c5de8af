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
    authors: authors(feed.author),
    items: feed.items.map((item) => ({
      id: item.id,
      url: item.url,
      title: item.title,
      summary: item.summary || undefined,
      date_published: item.published,
      date_modified: item.updated,
      authors: authors(item.author),
      tags: item.tags.length > 0 ? item.tags : undefined,
      content_html: item.html,
    })),
  };
  return `${JSON.stringify(document, withoutLoneSurrogates, 2)}\n`;
}

function authors(name: string | undefined): { name: string }[] | undefined {
  return name ? [{ name }] : undefined;
}

/** `JSON.stringify` would write them as escapes, which strict parsers refuse. */
function withoutLoneSurrogates(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '') : value;
}
