export { markdownSettingsOf } from './markdown-settings.js';
export { createRenderer } from './renderer.js';
export { versionOfDependency } from './stage/body-cache.js';
export { glossaryFile } from './stage/glossary.js';
export { type RenderedBodies, type RenderOptions, renderBodies } from './stage/render-bodies.js';
export { renderTree } from './stage/render-tree.js';
export { createSyntax, parseWithinLimits } from './syntax.js';
export type { RenderProfile } from './threads/pool.js';
export type * from './types.js';
