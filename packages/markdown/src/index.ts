export { createRenderer } from './renderer.js';
export { termId } from './terms.js';
export type * from './types.js';
