export { textOf } from './bodies.js';
export { element, raw, text } from './nodes.js';
export { createPages, isHtmlRoute, type Pages } from './pages.js';
export { planSiteFiles } from './site-files.js';
export type { HtmlRoute, Materials, Read } from './types.js';
