export { createRenderer } from './renderer.js';
export { createSyntax, parseWithinLimits } from './syntax.js';
export { termId } from './terms.js';
export type * from './types.js';
