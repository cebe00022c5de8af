export { atom } from './atom.js';
export type { Author, Enclosure, Episode, Feed, FeedItem, Podcast } from './feed.js';
export { jsonFeed } from './json-feed.js';
export { redirectFiles } from './redirect-files.js';
export type { Redirect } from './redirect-rules.js';
export { rss } from './rss.js';
export { robots, type SitemapEntry, sitemap, sitemapIndex, sitemapLimit } from './sitemap.js';
