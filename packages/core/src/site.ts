/** The stages that read a site: from its folder to its index, and on to its bodies. */

import { join, resolve } from 'node:path';
import { type Cache, openCache, type StatPrefetch, startStatPrefetch } from '@stampwork/cache';
import {
  type Content,
  createMatterCache,
  discover,
  type MatterCache,
  readData,
} from '@stampwork/content';
import { defaultTheme, installedVersions } from '@stampwork/files';
import { planHostFiles } from '@stampwork/hosting';
import { createLinker, planEnclosures } from '@stampwork/links';
import { type RenderOptions, renderBodies, startThreads } from '@stampwork/markdown';
import { planScribereAbout } from '@stampwork/pages';
import { findPluginFiles } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import { select } from '@stampwork/queries';
import { checkPublishedUrls, createSiteIndex, type SiteIndex } from '@stampwork/routes';
import { readSettings, type Settings } from '@stampwork/settings';
import type { RenderedSite } from '@stampwork/site';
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

/** A site's settings, and the names of its files. */
export interface Sources {
  settings: Settings;
  content: Content;
}

/** Gives nothing when the settings cannot be used. */
export function discoverSite({ root, options }: Session, problems: Problem[]): Sources | undefined {
  const { baseUrl } = options;
  const settings = readSettings({ root, defaultTheme: defaultTheme(), baseUrl }, problems);
  return settings && { settings, content: discover(settings, problems) };
}

/** With an empty cache every body must be rendered, so its threads need not wait for the index. */
export function threadsForFirstBuild(
  { content }: Sources,
  { root, options, cache }: Session,
): RenderOptions['threads'] {
  const isFirst = cache.store('index').keys().length === 0;
  return isFirst ? startThreads(content.locations, root, options.workers) : [];
}

/** Turns files and data into entries, and gives each URL one owner. */
export async function indexSite(
  { settings, content }: Sources,
  { options, matters }: Session,
  problems: Problem[],
): Promise<SiteIndex> {
  const { drafts = false, now = new Date() } = options;
  const data = await readData(settings, content, problems);
  const indexing = { matterOf: matters.matterOf, data, select, drafts, now: now.getTime() };
  const index = createSiteIndex(settings, content, indexing, problems);
  planEnclosures(index);
  planScribereAbout(index);
  planHostFiles(index, problems);
  checkPublishedUrls(index, problems);
  return index;
}

export async function renderSite(
  index: SiteIndex,
  session: Session & Pick<RenderOptions, 'sourceOf' | 'threads'>,
  problems: Problem[],
): Promise<RenderedSite> {
  const { root, options, cache, prefetch, sourceOf, threads } = session;
  const plugins = findPluginFiles(root);
  const rendering = { ...options, cache, plugins, sourceOf, threads };
  const rendered = await renderBodies(index.entries, index.settings, rendering);
  for (const problem of rendered.problems) problems.push(problem);
  const links = createLinker(index, rendered);
  return { ...rendered, index, links, plugins, cache, prefetch, sourceOf };
}
