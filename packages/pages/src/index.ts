export { checkPage, checkSite } from './check.js';
export { compileTemplates, isHtmlRoute, type PageRenderer } from './page-renderer.js';
export { readRoute, readVariant } from './read-route.js';
export { planSiteFiles } from './site-files.js';
export { stampRoutes } from './stamp-routes.js';
export type { RouteContent } from './types.js';
export { writeVariants } from './write-variants.js';
