export * from './gaps.js';
export { grammars } from './grammars.js';
export { createHighlighter } from './highlighter.js';
export { type FillableBody, leadOf } from './lead.js';
export { markdownSettingsOf } from './markdown-settings.js';
export * from './print/outline.js';
export { gapNode, gapOfNode, printParts } from './print/parts.js';
export { createRenderer, loadSyntax } from './renderer.js';
export {
  type RenderedBodies,
  type RenderOptions,
  renderBodies,
  renderTree,
} from './stage/render-bodies.js';
export { glossaryFile } from './stage/setup.js';
export { createSyntax, parseWithinLimits } from './syntax.js';
export type { RenderProfile } from './threads/pool.js';
export { startThreads } from './threads/thread.js';
export type * from './types.js';
