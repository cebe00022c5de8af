import { fileMemo } from '@stampwork/cache';
import { type Content, discover, type Matter, readData, readMatter } from '@stampwork/content';
import { defaultTheme, hash } from '@stampwork/files';
import { createImages } from '@stampwork/images';
import { type RenderedBodies, type RenderOptions, renderBodies } from '@stampwork/markdown';
import { compileTemplates, type PageRenderer, planSiteFiles } from '@stampwork/pages';
import { findPluginFiles } from '@stampwork/plugins';
import { select } from '@stampwork/queries';
import { type Archive, createArchive, type Links, resolveLinks } from '@stampwork/routes';
import { readSettings, type Settings } from '@stampwork/settings';
import type { Session } from './session.js';
import type { Stages } from './stages.js';

/** A site's settings, and the names of its files. */
export interface Sources {
  settings: Settings;
  content: Content;
}

export interface Index extends Archive {
  /** Changes with any frontmatter or data, the name of any file, and what is published. */
  version(): string;
}

/** A site of which any route can be made on demand. */
export interface Site {
  archive: Index;
  rendered: RenderedBodies;
  links: Links;
  pages: PageRenderer;
}

/** Gives nothing when the settings cannot be used. */
export function discoverSite(
  { root, options }: Session,
  { run }: Stages,
): Promise<Sources | undefined> {
  return run('discover', (problems) => {
    const settings = readSettings(
      { root, defaultTheme: defaultTheme(), baseUrl: options.baseUrl },
      problems,
    );
    return settings && { settings, content: discover(settings, problems) };
  });
}

/** A file's frontmatter, also as JSON, and the hash of the bytes that it came from. */
export function matterOf(
  { root, cache, prefetch }: Session,
  file: string,
): { matter: Matter; json: string; hash: string } {
  let matter: Matter | undefined;
  // Two strings load from the cache much sooner than the small objects of a matter would.
  const read = (bytes: Buffer): [string, string] => {
    matter = readMatter(bytes, file);
    return [JSON.stringify(matter), hash(bytes)];
  };
  const [json, source] = fileMemo(cache.store('index'), `${root}/${file}`, read, prefetch);
  return { matter: matter ?? JSON.parse(json), json, hash: source };
}

/** Turns files and data into entries, and gives each URL one owner. */
export async function indexSite(
  { settings, content }: Sources,
  session: Session,
  { run }: Stages,
  read = (file: string) => matterOf(session, file),
): Promise<Index> {
  const { drafts = false, now = new Date() } = session.options;
  const data = await run('data', (problems) => readData(settings, content, problems));
  const matters: string[] = [];
  function noteMatter(file: string): ReturnType<typeof read> {
    const found = read(file);
    matters.push(file, found.json);
    return found;
  }
  const archive = await run('index', (problems) => {
    const indexed = createArchive(
      settings,
      content,
      { matterOf: noteMatter, data, select, drafts, now: now.getTime() },
      problems,
    );
    planSiteFiles(indexed, problems);
    return indexed;
  });
  const version = (): string =>
    hash(
      data.version,
      matters.join('\n'),
      content.attachments.map(({ file }) => file).join('\n'),
      archive.entries.map(({ live, status }) => `${live}${status}`).join(''),
    );
  return { ...archive, version };
}

/** Renders the bodies, resolves their links, and compiles the templates. */
export async function renderSite(
  archive: Index,
  session: Session,
  { run, profile }: Stages,
  { resize = false, sourceOf }: { resize?: boolean } & Pick<RenderOptions, 'sourceOf'> = {},
): Promise<Site> {
  const { root, options, cache, prefetch } = session;
  const plugins = findPluginFiles(root);
  const rendered = await run('render', async (problems) => {
    const result = await renderBodies(archive.entries, archive.settings, {
      ...options,
      cache,
      plugins,
      sourceOf,
    });
    for (const problem of result.problems) problems.push(problem);
    return result;
  });
  Object.assign(profile, rendered.profile);
  const links = resolveLinks(archive, rendered);
  const { bodies, glossary } = rendered;
  const images = createImages(cache, prefetch);
  const context = {
    archive,
    bodies,
    glossary,
    links,
    images,
    resize,
    plugins,
    cache,
    prefetch,
    contentVersion: archive.version,
  };
  return {
    archive,
    rendered,
    links,
    pages: await run('compile', (problems) => compileTemplates(context, problems)),
  };
}
