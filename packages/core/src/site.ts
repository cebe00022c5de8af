import { type Archive, createArchive, discover, readSettings } from '@stampwork/archive';
import { createPages, type Pages, planSiteFiles } from '@stampwork/pages';
import type { Problem } from '@stampwork/problems';
import { defaultTheme } from './installation.js';
import { createPageFilter, type PageFilter } from './page-plugins.js';
import { findPluginFiles } from './plugin-files.js';
import { loadPlugins } from './plugins.js';
import { type Rendered, renderBodies } from './render/bodies.js';
import type { Session } from './session.js';

/** A site whose every page can be made on demand. */
export interface Site extends Rendered {
  archive: Archive;
  pages: Pages;
  filter: PageFilter | undefined;
}

/** Discover, index, and plan the routes. Gives nothing when the settings cannot be used. */
export async function indexSite(
  session: Session,
  problems: Problem[],
): Promise<Archive | undefined> {
  const { root, options, matterOf, profiler } = session;
  const settings = readSettings(
    { root, defaultTheme: defaultTheme(), baseUrl: options.baseUrl },
    problems,
  );
  if (!settings) return undefined;
  const content = await profiler.stage('discover', () => discover(settings, problems));
  const indexing = {
    matterOf,
    drafts: options.drafts ?? false,
    now: options.now?.getTime() ?? Date.now(),
  };
  const archive = await profiler.stage('index', () =>
    createArchive(settings, content, indexing, problems),
  );
  await profiler.stage('plan', () => planSiteFiles(archive, problems));
  return archive;
}

/** Render the bodies, and get ready to stamp. */
export async function renderSite(
  archive: Archive,
  session: Session,
  problems: Problem[],
  resize: boolean,
): Promise<Site> {
  const { root, images, profiler } = session;
  const plugins = findPluginFiles(root);
  const { pagePlugins = [] } = await loadPlugins(plugins);
  const rendered = await profiler.stage('render', () =>
    renderBodies(archive, plugins, session, problems),
  );
  const pages = createPages({ ...rendered, archive, images, resize, problems });
  const filter = pagePlugins.length > 0 ? await createPageFilter(pagePlugins, problems) : undefined;
  return { ...rendered, archive, pages, filter };
}
