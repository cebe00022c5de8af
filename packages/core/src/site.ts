import { type Content, discover } from '@stampwork/content';
import { defaultTheme, hash } from '@stampwork/files';
import { createPages, type Pages, planSiteFiles } from '@stampwork/pages';
import { findPluginFiles, loadPlugins } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import { type Archive, createArchive, type IndexOptions } from '@stampwork/routes';
import { readSettings, type Settings } from '@stampwork/settings';
import { createPageFilter, type PageFilter } from './page-plugins.js';
import { type Rendered, renderBodies } from './render/bodies.js';
import type { Session } from './session.js';

export interface Index extends Archive {
  /** Changes with any frontmatter, the name of any file, and what is published. */
  version(): string;
}

/** A site whose every page can be made on demand. */
export interface Site extends Rendered {
  archive: Archive;
  pages: Pages;
  filter: PageFilter | undefined;
}

/** What a site says of itself, and the names of its files. */
export interface Layout {
  settings: Settings;
  content: Content;
}

/** Gives nothing when the settings cannot be used. */
export async function discoverSite(
  { root, options, profiler }: Session,
  problems: Problem[],
): Promise<Layout | undefined> {
  const settings = readSettings(
    { root, defaultTheme: defaultTheme(), baseUrl: options.baseUrl },
    problems,
  );
  return (
    settings && {
      settings,
      content: await profiler.stage('discover', () => discover(settings, problems)),
    }
  );
}

/** Read the frontmatter, and plan the routes. */
export async function indexSite(
  { settings, content }: Layout,
  session: Session,
  problems: Problem[],
): Promise<Index> {
  const { options, profiler } = session;
  const matters: string[] = [];
  const indexing: IndexOptions = {
    matterOf(file) {
      const read = session.matterOf(file);
      matters.push(file, read.json);
      return read;
    },
    drafts: options.drafts ?? false,
    now: options.now?.getTime() ?? Date.now(),
  };
  const archive = await profiler.stage('index', () =>
    createArchive(settings, content, indexing, problems),
  );
  await profiler.stage('plan', () => planSiteFiles(archive, problems));

  const version = (): string =>
    hash(
      matters.join('\n'),
      content.attachments.map(({ file }) => file).join('\n'),
      archive.entries.map(({ live }) => Number(live)).join(''),
    );
  return { ...archive, version };
}

/** Render the bodies, and get ready to stamp. */
export async function renderSite(
  archive: Index,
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
  const pages = createPages({
    ...rendered,
    version: () => archive.version() + rendered.version,
    archive,
    images,
    resize,
    problems,
  });
  const filter = pagePlugins.length > 0 ? await createPageFilter(pagePlugins, problems) : undefined;
  return { ...rendered, archive, pages, filter };
}
