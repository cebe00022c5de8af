export type { Archive } from './archive.js';
export { type BookRoute, isPageOfBook } from './book-routes.js';
export type { Collections, Select } from './collections.js';
export { createArchive, type IndexOptions } from './create-archive.js';
export { fieldOf, isTable } from './data.js';
export { feedIdOf } from './feed-ids.js';
export type { FeedFormat, FeedRoute } from './feed-routes.js';
export type { LanguageSite } from './language-site.js';
export { type Ledger, type LedgerRecord, ledgerFile, printLedger, readLedger } from './ledger.js';
export { absoluteUrl } from './links/base-path.js';
export { completePlan } from './links/complete-plan.js';
export { allLinksOf, type Linker, type Resolved, urlInField } from './links/linker.js';
export { type Links, resolveLinks } from './links/links.js';
export type { Reference, Target } from './links/references.js';
export { createSuggester, isWithdrawn } from './links/suggest.js';
export { hasScheme, isRootPath, resolveAgainst } from './links/url-forms.js';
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
export type { CopyRoute, Plan } from './plan.js';
export {
  type AliasRoute,
  entryOf,
  type PageRoute,
  type Route,
  type TemplateRoute,
} from './plan.js';
export { checkPublishedUrls, liveUrls, recordUrls } from './published-urls.js';
export { settleProblems } from './settle-problems.js';
export { entryKeys, type SortKeys, sortBy, sortValueOf } from './sorting.js';
export { createSpeller } from './terms.js';
