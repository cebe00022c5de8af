import { join, resolve } from 'node:path';
import { type Cache, openCache, type StatPrefetch, startStatPrefetch } from '@stampwork/cache';
import { createMatterCache, type MatterCache } from '@stampwork/content';
import { installedVersions } from '@stampwork/files';
import type { BuildOptions } from './api.js';

/** What lasts for one build, or for all the builds of a preview. */
export interface Session {
  root: string;
  options: BuildOptions;
  cache: Cache;
  matters: MatterCache;
  prefetch?: StatPrefetch;
}

export function openSession(options: BuildOptions): Session {
  const root = resolve(options.root ?? '.');
  const folder = options.cache === false ? undefined : join(root, '.stampwork');
  const cache = openCache(folder, folder ? installedVersions() : '');
  return { root, options, cache, matters: createMatterCache(root, cache) };
}

/** The session of a single build, which can look at the last build's files ahead of need. */
export function withPrefetch(session: Session): Session {
  const { root, cache } = session;
  const paths = cache.store('index').keys().concat(cache.store('copies').keys());
  const prefetch = startStatPrefetch(paths, true);
  return { ...session, prefetch, matters: createMatterCache(root, cache, prefetch) };
}
