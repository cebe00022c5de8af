export { createRenderer } from './renderer.js';
export { createSyntax, parseWithinLimits } from './syntax.js';
export type * from './types.js';
