export { type Cache, openCache } from './cache.js';
export { fileMemo, fineTick, fingerprint, hashOfPath, stateMemo } from './file-memo.js';
export { memoize, once } from './memoize.js';
export { createVersions, digestOf, type Read, type Versions } from './reads.js';
export { openResults, type Results } from './results.js';
export { type FileState, type StatPrefetch, startStatPrefetch } from './stat-prefetch.js';
