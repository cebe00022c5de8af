export { acceptedFile, acceptedOf, printAccepted, readAccepted, subjectOf } from './accepted.js';
export { type BookRoute, isPageOfBook } from './book-routes.js';
export type { Collections, Select } from './collections.js';
export { fieldOf, isTable } from './collections.js';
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
export { checkPublishedUrls, liveUrls, recordUrls } from './published-urls.js';
export type { Reference, Target } from './references.js';
export type { CopyRoute, RouteTable } from './route-table.js';
export {
  type AliasRoute,
  absoluteUrl,
  entryOf,
  isIndexable,
  isWithdrawn,
  isWritten,
  type PageRoute,
  type Route,
  type RouteDescription,
  type RouteTypes,
  type TemplateRoute,
  withoutBase,
} from './route-table.js';
export type { SiteIndex } from './site-index.js';
export { createSiteIndex, type IndexOptions, settleProblems } from './site-index.js';
export { entryKeys, type SortKeys, sortBy, sortValueOf } from './sorting.js';
export { createSpeller } from './terms.js';
