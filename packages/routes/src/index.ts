export { type Archive, createArchive, type IndexOptions } from './archive.js';
export {
  absoluteUrl,
  hasScheme,
  isRootPath,
  resolveAgainst,
  variantUrl,
  withoutBase,
} from './base-path.js';
export { fieldOf, isTable } from './data.js';
export { feedIdOf } from './feed-ids.js';
export type { FeedFormat, FeedRoute } from './feed-routes.js';
export type { Collections, LanguageSite, Select } from './language-site.js';
export { type Ledger, type LedgerRecord, ledgerFile, printLedger, readLedger } from './ledger.js';
export { createLinker, glossaryFile, type Linker, type Resolved, urlInField } from './linker.js';
export {
  type DataItem,
  isList,
  itemsOf,
  type List,
  type ListItem,
  selectionOf,
  type Term,
  taxonomyOf,
  termOf,
} from './lists.js';
export {
  type AliasRoute,
  entryOf,
  type PageRoute,
  type Route,
  type TemplateRoute,
} from './plan.js';
export { checkPublishedUrls, liveUrls, recordUrls } from './published-urls.js';
export { entryKeys, type SortKeys, sortBy, sortValueOf } from './sorting.js';
export { createSuggester, isWithdrawn } from './suggest.js';
export { createSpeller } from './terms.js';
