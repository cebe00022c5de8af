import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Cache, createVersions, hashOfPath, type Read } from '@stampwork/cache';
import { attempt } from '@stampwork/files';
import type { Result } from '../threads/runner.js';
import type { EncodedBody } from './stored-body.js';

export interface BodyCache {
  /** The body, unless a file that its plugins read has changed. */
  get(key: string): EncodedBody | undefined;
  /** Keeps the body, if it is `cacheable`. */
  set(key: string, result: Result): void;
  /** The absolute paths that plugins read, for all the bodies so far. */
  readonly dependencies: Set<string>;
}

export function openBodyCache(cache: Cache, root: string): BodyCache {
  const store = cache.store<[body: EncodedBody, ...reads: Read[]]>('bodies');
  const opened = Date.now();
  const dependencies = new Set<string>();
  const versions = createVersions();
  // Files go by their paths from the root, so that a clone of the site can use the same cache.
  const readFile = versions.define('file', (file) => {
    dependencies.add(resolve(root, file));
    return hashOfPath(cache.store('file-hashes'), resolve(root, file));
  });

  /** Whether a file may have changed between a plugin's reading it and our hashing it. */
  const isRecent = (path: string): boolean => (attempt(() => statSync(path).ctimeMs) ?? 0) > opened;

  return {
    dependencies,
    get(key) {
      const [body, ...reads] = store.get(key) ?? [];
      return versions.areCurrent(reads) ? body : undefined;
    },
    set(key, { body, dependencies: paths, cacheable }) {
      const reads = paths.map((path) => readFile(relative(root, path)));
      if (cacheable && !paths.some(isRecent)) store.set(key, [body, ...reads]);
    },
  };
}
