export { type Archive, createArchive, type IndexOptions } from './archive.js';
export {
  absoluteUrl,
  hasScheme,
  isRootPath,
  resolveAgainst,
  variantUrl,
  withoutBase,
} from './base-path.js';
export type { FeedFormat, LanguageSite } from './language-site.js';
export { type Ledger, type LedgerRecord, ledgerFile, printLedger, readLedger } from './ledger.js';
export { createLinker, glossaryFile, type Linker, type Resolved, urlInField } from './linker.js';
export { listsBelow } from './lists.js';
export {
  type AliasRoute,
  entryOf,
  type FeedRoute,
  type PageRoute,
  type Route,
  type TemplateRoute,
} from './plan.js';
export { checkPublishedUrls, guidOf, liveUrls, recordUrls } from './published-urls.js';
export { createSuggester, isWithdrawn } from './suggest.js';
export { synonymsOf } from './terms.js';
