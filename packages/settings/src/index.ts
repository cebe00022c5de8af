export type { Language } from './languages.js';
export { mergeLayers, movable } from './layers.js';
export type { BookSettings, FeedSettings, ListSettings, PodcastSettings } from './model-schema.js';
export { type Query, type Range, relativeSources, siteSources } from './query-schema.js';
export { readSettings, type Settings } from './settings.js';
export type { MetaKey, RelatedSettings, RouteName, SiteJson } from './site-schema.js';
export { type MarkdownSettings, markdownSchema } from './site-schema.js';
export { type Status, statuses } from './statuses.js';
