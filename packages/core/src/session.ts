import { join, resolve } from 'node:path';
import { type MatterSource, readMatter } from '@stampwork/archive';
import { createImages, type Images } from '@stampwork/images';
import { type Cache, fileMemo, hash, openCache } from '@stampwork/output';
import type { BuildOptions } from './api.js';
import { installedVersions } from './installation.js';
import { createProfiler, type Profiler } from './profiler.js';

/** What lasts for one build, or for all the builds of a preview. */
export interface Session {
  root: string;
  options: BuildOptions;
  cache: Cache;
  images: Images;
  profiler: Profiler;
  matterOf: MatterSource;
  /** What `make` gave last time under this name, unless the version has changed. */
  reuse<T>(name: string, version: string, make: () => T): T;
}

export function openSession(options: BuildOptions): Session {
  const root = resolve(options.root ?? '.');
  const cache =
    options.cache === false
      ? openCache(undefined, '')
      : openCache(join(root, '.stampwork'), installedVersions());
  const kept = new Map<string, { version: string; value: unknown }>();

  return {
    root,
    options,
    cache,
    images: createImages(cache),
    profiler: createProfiler(options.onProgress),
    matterOf: (file) =>
      fileMemo(cache.store('index'), `${root}/${file}`, (bytes) => ({
        matter: readMatter(bytes, file),
        hash: hash(bytes),
      })),
    reuse<T>(name: string, version: string, make: () => T): T {
      if (kept.get(name)?.version !== version) kept.set(name, { version, value: make() });
      return kept.get(name)?.value as T;
    },
  };
}
