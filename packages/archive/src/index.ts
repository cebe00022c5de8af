export { type Archive, createArchive, type IndexOptions } from './archive.js';
export { createDateReader } from './entries/dates.js';
export { type Content, contentFolders, discover } from './entries/discover.js';
export type { MatterSource } from './entries/index-files.js';
export { folderOf, locationOf, markdownExtension, ownsFolder } from './entries/location.js';
export { compareText } from './entries/order.js';
export { ancestorsOf, topSectionOf } from './entries/sections.js';
export {
  type Entry,
  isEntry,
  type List,
  type Moment,
  type Phrase,
  type Status,
  statuses,
} from './entries/types.js';
export { placeOfField, toFlag } from './entries/values.js';
export { mergeLayers } from './files/layers.js';
export { decodeText, encodingOf, readText, type SiteFile, windows1252 } from './files/text.js';
export { isInside, isLitter, nameFrom } from './files/walk.js';
export { findFrontmatter, toMarkdown } from './frontmatter/fences.js';
export { type Matter, readMatter } from './frontmatter/matter.js';
export { readYaml } from './frontmatter/yaml.js';
export { type Item, outline } from './queries/items.js';
export { createQueries, type NamedQuery, type Queries } from './queries/queries.js';
export { createTranslations } from './queries/translations.js';
export { whyNot } from './queries/why-not.js';
export type { Edition, FeedFormat } from './routes/edition.js';
export { type Ledger, type LedgerRecord, ledgerFile, printLedger } from './routes/ledger.js';
export {
  type AliasRoute,
  entryOf,
  type FeedRoute,
  type PageRoute,
  type Route,
  type TemplateRoute,
} from './routes/plan.js';
export { guidOf, keepPromises, liveUrls, recordUrls } from './routes/promises.js';
export type { Target } from './routes/references.js';
export { readJsonValue } from './settings/json.js';
export type { Language } from './settings/languages.js';
export { readSettings, type Settings } from './settings/settings.js';
export type { MetaKey } from './settings/site-schema.js';
export { termId } from './urls/slug.js';
export { decodePath, encodePath, outputPathOf, splitUrl } from './urls/url.js';
