import { readdirSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Cache, fileMemo } from '@stampwork/cache';
import { attempt, hash } from '@stampwork/files';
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

/** A path from the site's root, and the hash of what was there. */
type Read = [file: string, version: string];

export function openBodyCache(cache: Cache, root: string): BodyCache {
  // One entry holds a body with its HTML, so that neither can be lost without the other.
  const store = cache.store<[body: EncodedBody, ...reads: Read[]]>('bodies');
  const opened = Date.now();
  const versions = new Map<string, string>();
  const dependencies = new Set<string>();

  function versionOf(path: string): string {
    dependencies.add(path);
    const version = versions.get(path) ?? versionOfDependency(cache, path);
    versions.set(path, version);
    return version;
  }

  /** Whether it may have changed between a plugin's reading it and our hashing it. */
  function isRecent(path: string): boolean {
    return (attempt(() => statSync(path).ctimeMs) ?? 0) > opened;
  }

  return {
    dependencies,
    get(key) {
      const [body, ...reads] = store.get(key) ?? [];
      const isFresh = reads.every(([file, version]) => versionOf(resolve(root, file)) === version);
      return isFresh ? body : undefined;
    },
    set(key, { body, dependencies: paths, cacheable }) {
      const reads = paths.map((path): Read => [relative(root, path), versionOf(path)]);
      if (cacheable && !paths.some(isRecent)) store.set(key, [body, ...reads]);
    },
  };
}

/** A hash of a file's bytes, or of the names in a folder. It is empty if nothing is there. */
export function versionOfDependency(cache: Cache, path: string): string {
  const version = attempt(() =>
    statSync(path).isDirectory()
      ? hash(readdirSync(path).sort().join('/'))
      : fileMemo(cache.store('plugin-dependencies'), path, hash),
  );
  return version ?? '';
}
