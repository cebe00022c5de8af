export type { Archive } from './archive.js';
export { absoluteUrl, withoutBase } from './base-path.js';
export { type BookRoute, isPageOfBook } from './book-routes.js';
export type { Collections, Select } from './collections.js';
export { createArchive, type IndexOptions } from './create-archive.js';
export { fieldOf, isTable } from './data.js';
export { feedIdOf } from './feed-ids.js';
export type { FeedFormat, FeedRoute } from './feed-routes.js';
export type { LanguageSite } from './language-site.js';
export { type Ledger, type LedgerRecord, ledgerFile, printLedger, readLedger } from './ledger.js';
export { fileUrl } from './list-addresses.js';
export {
  type DataItem,
  idOfList,
  isList,
  itemsOf,
  type List,
  type ListItem,
  selectionOf,
  type Term,
  taxonomyOf,
  termOf,
} from './lists.js';
export type { CopyRoute, Plan } from './plan.js';
export {
  type AliasRoute,
  entryOf,
  isIndexable,
  isWithdrawn,
  isWritten,
  type PageRoute,
  type Route,
  type RouteTypes,
  type TemplateRoute,
} from './plan.js';
export { checkPublishedUrls, liveUrls, recordUrls } from './published-urls.js';
export type { Reference, Target } from './references.js';
export { settleProblems } from './settle-problems.js';
export { entryKeys, type SortKeys, sortBy, sortValueOf } from './sorting.js';
export { createSpeller } from './terms.js';
