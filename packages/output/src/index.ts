export { writeAtomic } from './atomic.js';
export type { Cache } from './cache.js';
export { openCache } from './cache.js';
export { fileMemo } from './file-memo.js';
export type { FileStore } from './file-store.js';
export { hash } from './hash.js';
export type { Output, OutputOptions, OutputSummary } from './output.js';
export { openOutput } from './output.js';
export type { Store } from './store.js';
