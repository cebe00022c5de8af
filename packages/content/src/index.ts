export { type Attachment, type Content, contentFolders, discover } from './discover.js';
export { findFrontmatter, toMarkdown } from './frontmatter/fences.js';
export { type Matter, readMatter } from './frontmatter/matter.js';
export { indexFiles, type MatterSource } from './index-files.js';
export { folderOf, locationOf, markdownExtension, ownsFolder } from './location.js';
export {
  alphabetical,
  compareText,
  newestFirst,
  type Order,
  oldestFirst,
  readingOrder,
} from './order.js';
export { ancestorsOf, linkSections, topSectionOf } from './sections.js';
export { type Entry, isEntry, type List, type Phrase, type Taxonomy } from './types.js';
export { asList, asText, placeOfField, readValue, toFlag } from './values.js';
