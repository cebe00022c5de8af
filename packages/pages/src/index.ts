export { type Answer, answerUrl, notFound, readUrl } from './answer.js';
export { checkSite } from './check.js';
export { authorsOf } from './fields/authors.js';
export { compileTemplates, type PageRenderer } from './page-renderer.js';
export { planSiteFiles } from './site-files.js';
export { stampRoutes } from './stamp-routes.js';
export type { RenderContext } from './types.js';
export { writeVariants } from './write-variants.js';
