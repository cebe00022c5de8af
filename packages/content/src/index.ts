export { readAuthors } from './authors.js';
export { type Container, countCells, expandTabs, matchContainers } from './blocks.js';
export { cutValue, writtenValue } from './comments/fields.js';
export {
  type Comment,
  type CommentScan,
  findComments,
  removeComments,
  scanComments,
  scanValue,
} from './comments/find.js';
export { parseRows, readData } from './data/read-data.js';
export { bodyOfRow, placeInRows } from './data/row-pages.js';
export type { DataFile, DataRow, SiteData } from './data/types.js';
export {
  classifyFiles,
  contentFolders,
  discover,
} from './discover.js';
export {
  type AddressSource,
  createEntries,
  type EntryOptions,
  type IndexedContent,
} from './entries.js';
export { frontmatterOf, numberOf, placeOfField } from './fields.js';
export { findFrontmatter, toMarkdown } from './frontmatter/fences.js';
export { type Matter, readMatter } from './frontmatter/matter.js';
export { splitHeadingAttributes } from './heading-attributes.js';
export { folderOf, locationOf, markdownExtension, ownsFolder, splitDatedName } from './location.js';
export { createMatterCache, type MatterCache } from './matter-cache.js';
export {
  alphabetical,
  compareText,
  newestFirst,
  type Order,
  oldestFirst,
  readingOrder,
} from './order.js';
export { keepsLocation, withholdingKeys } from './publication.js';
export { smartenPunctuation } from './punctuation.js';
export type { MatterSource } from './read-pages.js';
export { ancestorsOf, topSectionOf } from './sections.js';
export { type MarkdownSource, readMarkdown, sourceOf, sourcePathOf } from './source.js';
export type {
  Address,
  Attachment,
  Content,
  Description,
  Entry,
  Fields,
  FileEntry,
  FolderEntry,
  Phrase,
  PlacedValue,
  RowEntry,
} from './types.js';
export { asItems, asList, asText, readValue, toFlag } from './values.js';
