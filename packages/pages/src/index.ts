export { glossaryFile } from './linker.js';
export { createPages, isHtmlRoute, type Pages } from './pages.js';
export { scribereLintFile } from './scribere.js';
export { searchDocument } from './search-document.js';
export { planSiteFiles } from './site-files.js';
export type { HtmlRoute, Read, StoredBody } from './types.js';
