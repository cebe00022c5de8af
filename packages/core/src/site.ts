import { type Content, discover, readData } from '@stampwork/content';
import { defaultTheme } from '@stampwork/files';
import {
  type RenderedBodies,
  type RenderOptions,
  renderBodies,
  startThreads,
} from '@stampwork/markdown';
import { planSiteFiles, type RenderContext } from '@stampwork/pages';
import { findPluginFiles } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import { select } from '@stampwork/queries';
import { type Archive, createArchive, resolveLinks } from '@stampwork/routes';
import { readSettings, type Settings } from '@stampwork/settings';
import type { Session } from './session.js';

/** A site's settings, and the names of its files. */
export interface Sources {
  settings: Settings;
  content: Content;
}

/** A site with its bodies, from which pages, feeds, a search index or a book can be made. */
export type Site = RenderContext & RenderedBodies;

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
): Promise<Archive> {
  const { drafts = false, now = new Date() } = options;
  const data = await readData(settings, content, problems);
  const indexing = { matterOf: matters.matterOf, data, select, drafts, now: now.getTime() };
  const archive = createArchive(settings, content, indexing, problems);
  planSiteFiles(archive, problems);
  return archive;
}

export async function renderSite(
  archive: Archive,
  session: Session & Pick<RenderOptions, 'sourceOf' | 'threads'>,
  problems: Problem[],
): Promise<Site> {
  const { root, options, cache, prefetch, matters, sourceOf, threads } = session;
  const plugins = findPluginFiles(root);
  const rendering = { ...options, cache, plugins, sourceOf, threads };
  const rendered = await renderBodies(archive.entries, archive.settings, rendering);
  for (const problem of rendered.problems) problems.push(problem);
  const links = resolveLinks(archive, rendered);
  return { ...rendered, archive, links, plugins, cache, prefetch, matters };
}
