import { join, resolve } from 'node:path';
import {
  type Cache,
  fileMemo,
  openCache,
  type StatPrefetch,
  startStatPrefetch,
} from '@stampwork/cache';
import { type Matter, readMatter } from '@stampwork/content';
import { hash, installedVersions } from '@stampwork/files';
import { createImages, type Images } from '@stampwork/images';
import type { BuildOptions } from './api.js';
import { createProfiler, type Profiler } from './profiler.js';

/** What lasts for one build, or for all the builds of a preview. */
export interface Session {
  root: string;
  options: BuildOptions;
  cache: Cache;
  prefetch: StatPrefetch | undefined;
  images: Images;
  profiler: Profiler;
  /** As `MatterSource`, with the matter as JSON too. */
  matterOf(file: string): { matter: Matter; json: string; hash: string };
  /** What `make` gave last time under this name, unless the version has changed. */
  reuse<T>(name: string, version: string, make: () => T): T;
}

/**
 * `isBrief`: it ends before a file is expected to change, so files may be looked at ahead of need.
 */
export function openSession(options: BuildOptions, isBrief = false): Session {
  const root = resolve(options.root ?? '.');
  const cache =
    options.cache === false
      ? openCache(undefined, '')
      : openCache(join(root, '.stampwork'), installedVersions());
  const prefetch = isBrief
    ? startStatPrefetch(
        ['index', 'image-sizes'].flatMap((name) => cache.store(name).keys()),
        true,
      )
    : undefined;
  const kept = new Map<string, { version: string; value: unknown }>();

  return {
    root,
    options,
    cache,
    prefetch,
    images: createImages(cache, prefetch),
    profiler: createProfiler(options.onProgress),
    matterOf(file) {
      let matter: Matter | undefined;
      // Two strings load from the cache much sooner than the small objects of a matter would.
      const [json, source] = fileMemo(
        cache.store('index'),
        `${root}/${file}`,
        (bytes) => {
          matter = readMatter(bytes, file);
          return [JSON.stringify(matter), hash(bytes)] as const;
        },
        prefetch,
      );
      return { matter: matter ?? JSON.parse(json), json, hash: source };
    },
    reuse<T>(name: string, version: string, make: () => T): T {
      if (kept.get(name)?.version !== version) kept.set(name, { version, value: make() });
      return kept.get(name)?.value as T;
    },
  };
}
