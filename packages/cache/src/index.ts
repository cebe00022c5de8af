export { type Cache, openCache } from './cache.js';
export { fileMemo } from './file-memo.js';
export { type FileState, fingerprint } from './fingerprint.js';
export { type StatPrefetch, startStatPrefetch } from './stat-prefetch.js';
