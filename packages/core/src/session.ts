import { join, resolve } from 'node:path';
import { type Cache, openCache, type StatPrefetch } from '@stampwork/cache';
import { installedVersions } from '@stampwork/files';
import type { BuildOptions } from './api.js';

/** What lasts for one build, or for all the builds of a preview. */
export interface Session {
  root: string;
  options: BuildOptions;
  cache: Cache;
  /** Only a single build has one, as it holds the state of files at the time that it started. */
  prefetch?: StatPrefetch;
}

export function openSession(options: BuildOptions): Session {
  const root = resolve(options.root ?? '.');
  const cache =
    options.cache === false
      ? openCache(undefined, '')
      : openCache(join(root, '.stampwork'), installedVersions());
  return { root, options, cache };
}
