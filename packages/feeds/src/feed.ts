/** An article in a feed. URLs are absolute, and all but `html` is plain text. */
export interface FeedItem {
  /** The first URL that the article ever had, so that a move does not make it look new. */
  id: string;
  url: string;
  title: string;
  summary?: string;
  html: string;
  published: Date;
  updated?: Date;
  tags: string[];
  author?: string;
}

export interface Feed {
  title: string;
  description?: string;
  language: string;
  /** The page that lists the same articles. */
  url: string;
  /** Where the feed itself is published. */
  feedUrl: string;
  author?: string;
  items: FeedItem[];
}

/** When an item last changed. This stands in for the clock, which would alter every build. */
export function lastChange(items: readonly FeedItem[]): Date | undefined {
  let latest: Date | undefined;
  for (const { published, updated = published } of items) {
    for (const date of [published, updated]) {
      if (!latest || date > latest) latest = date;
    }
  }
  return latest;
}
