export { type Cache, openCache } from './cache.js';
export { fileMemo, stateMemo } from './file-memo.js';
export { type FileState, fineTick, fingerprint } from './fingerprint.js';
export { memoize, once } from './memoize.js';
export { isFresh, type Recorded, record, type VersionOf } from './recorded.js';
export { type StatPrefetch, startStatPrefetch } from './stat-prefetch.js';
