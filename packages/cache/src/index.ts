export { type Cache, openCache } from './cache.js';
export { fileMemo, fineTick, fingerprint, hashOfPath, stateMemo } from './file-memo.js';
export { memoize, once } from './memoize.js';
export {
  createVersions,
  type Read,
  type ReadRecord,
  unrepeatable,
  type Versions,
} from './reads.js';
export { type FileState, type StatPrefetch, startStatPrefetch } from './stat-prefetch.js';
