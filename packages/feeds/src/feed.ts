/** A feed as plain data. URLs are absolute, and all but an item's `html` is plain text. */
export interface Feed {
  /** Tells it from every other feed, wherever it moves. Default: `feedUrl`. */
  id?: string;
  title: string;
  description?: string;
  language: string;
  /** The page that lists the same articles. */
  url: string;
  /** Where the feed itself is published. */
  feedUrl: string;
  author?: string;
  podcast?: Podcast;
  items: FeedItem[];
}

export interface FeedItem {
  /** Stays the same when the article moves, so that it does not look new. */
  id: string;
  url: string;
  /** Empty for an untitled note. */
  title: string;
  summary?: string;
  /** The whole body. A feed of excerpts has none. */
  html?: string;
  /** A page has no date. */
  published?: Date;
  updated?: Date;
  categories: string[];
  authors: Author[];
  enclosure?: Enclosure;
  episode?: Episode;
}

export interface Author {
  name: string;
  url?: string;
}

/** A file that comes with an item. */
export interface Enclosure {
  url: string;
  /** In bytes, or 0 if that is not known. */
  length: number;
  type: string;
}

/** What Apple Podcasts asks of a show. */
export interface Podcast {
  image: string;
  /** A category, and perhaps its subcategory. */
  category: string[];
  explicit: boolean;
  author?: string;
  email?: string;
  type?: 'episodic' | 'serial';
}

/** What Apple Podcasts can show of an episode. */
export interface Episode {
  /** In seconds. */
  duration?: number;
  number?: number;
  season?: number;
  explicit?: boolean;
  /** The URL of its own artwork. */
  image?: string;
}

/** When an item last changed. This stands in for the clock, which would alter every build. */
export function lastChange(items: readonly FeedItem[]): Date | undefined {
  let latest: Date | undefined;
  for (const { published, updated } of items) {
    for (const date of [published, updated]) {
      if (date && (!latest || date > latest)) latest = date;
    }
  }
  return latest;
}
