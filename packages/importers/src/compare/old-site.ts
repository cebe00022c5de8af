import { statSync } from 'node:fs';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { decodePath, encodePath, hasScheme, resolveAgainst, splitUrl } from '@stampwork/urls';
import type { Root } from 'hast';
import { alignPages } from '../built/align.js';
import { type BuiltFolder, openBuilt } from '../built/folder.js';
import { isZip } from '../exports/unpack.js';
import { normalUrl } from '../old-urls.js';
import type { OldContent } from './compare-page.js';
import { findOwnContent, type OwnContent } from './own-content.js';
import { type Page, readPage } from './read-page.js';
import { readSitemap } from './sitemap.js';

/** Something that was published. `name` is its file. Of a sitemap's URLs, nothing more is known. */
export type OldFile = { url: string; name?: string } & (
  | { kind: 'page'; name: string; content: OldContent }
  | { kind: 'redirect'; to: string }
  | { kind: 'feed' | 'file' | 'listed' }
);

export interface SiteAddress {
  siteUrl: string;
  basePath: string;
}

interface OldSiteOptions {
  address: SiteAddress;
  /** Whether the page at a URL lists others. Its excerpts are not its own text. */
  isList(url: string): boolean;
  onProgress?: (progress: { stage: string; done: number; total: number }) => void;
}

/** So many lists are aligned with the other pages, which shows a small site's frame. */
const alignedLists = 20;

/** Reads built files, or a sitemap. An archive is unpacked into `scratch`. No URL has a base path. */
export async function readOldSite(
  path: string,
  options: OldSiteOptions & { scratch: string },
  problems: Problem[],
): Promise<OldFile[]> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isZip(path)) {
    return readBuiltFiles(await openBuilt(path, options.scratch), options, problems);
  }
  const urls = new Set(readSitemap(path).map((url) => withoutBase(url, options.address.basePath)));
  if (urls.size > 0) return [...urls].sort().map((url) => ({ kind: 'listed', url }));
  const message = `\`${path}\` lists no URLs. Name the folder that the old tool built, such as \`public\` or \`_site\`, or the old site's sitemap saved as a file.`;
  throw new ProblemError(message, { rule: 'import-source' });
}

/** The URL of each built file, and the file that a host answers a URL with. */
export function urlsOfBuilt(
  { pages, feeds, files }: BuiltFolder,
  { basePath }: SiteAddress,
): { urlOf(name: string): string; nameAt(url: string): string | undefined } {
  // A copy of a whole host has the site in a folder named for its base path.
  const isHostCopy = pages.every((name) => encodePath(`/${name}`).startsWith(`${basePath}/`));
  const urlOf = (name: string): string =>
    withoutBase(normalUrl(encodePath(name)), isHostCopy ? basePath : '');
  const names = new Map([...pages, ...feeds, ...files].map((name) => [urlOf(name), name]));
  return {
    urlOf,
    nameAt: (url) => names.get(url) ?? names.get(`${url}/`) ?? names.get(`${url}.html`),
  };
}

export async function readBuiltFiles(
  built: BuiltFolder,
  { address, isList, onProgress }: OldSiteOptions,
  problems: Problem[],
): Promise<OldFile[]> {
  const { urlOf, nameAt } = urlsOfBuilt(built, address);

  function treeOf(name: string): Root | undefined {
    try {
      return built.read(name);
    } catch (error) {
      const message = `Only the URL of the old \`${name}\` was compared. ${toProblem(error).message}`;
      problems.push({ severity: 'warning', rule: 'import-source', message });
      return undefined;
    }
  }

  const lists = new Set(built.pages.filter((name) => isList(urlOf(name))));
  const alignment = await alignPages(
    [...built.pages.filter((name) => !lists.has(name)), ...[...lists].slice(0, alignedLists)],
    (name) => {
      const tree = treeOf(name);
      return tree && !readPage(tree).redirect ? tree : undefined;
    },
  );

  const files: OldFile[] = [
    ...built.feeds.map((name): OldFile => ({ kind: 'feed', url: urlOf(name), name })),
    ...built.files.map((name): OldFile => ({ kind: 'file', url: urlOf(name), name })),
  ];
  const pages: { name: string; url: string; page: Page }[] = [];
  for (const [done, name] of built.pages.entries()) {
    onProgress?.({ stage: 'reading the old site', done, total: built.pages.length });
    const [url, tree] = [urlOf(name), treeOf(name)];
    const page = tree && readPage(tree, lists.has(name) ? undefined : alignment.bodyOf(tree));
    if (!page) files.push({ kind: 'file', url, name });
    else if (page.redirect) files.push({ kind: 'redirect', url, name, to: page.redirect });
    else pages.push({ name, url, page });
  }

  const answers = (path: string): boolean => nameAt(path) !== undefined;
  for (const { page, url } of pages) markDead(page, url, address, answers);

  const own = findOwnContent(
    pages.flatMap(({ name, page }) => (lists.has(name) ? [] : page)),
    pages.flatMap(({ name, page }) => (lists.has(name) ? page : [])),
  );
  const linked = linkedIds(pages, address);
  for (const { name, url, page } of pages) {
    const content = {
      page,
      own: own.get(page) as OwnContent,
      linkedIds: linked.get(url) ?? new Set<string>(),
    };
    files.push({ kind: 'page', url, name, content });
  }
  problems.push(...built.folder.problems.filter(({ rule }) => rule === 'import-outside-source'));
  return files.sort((a, b) => (a.url < b.url ? -1 : 1));
}

/** The fragments that old pages link to, by the page that has them. */
function linkedIds(
  pages: readonly { url: string; page: Page }[],
  address: SiteAddress,
): Map<string, Set<string>> {
  const ids = new Map<string, Set<string>>();
  for (const { url, page } of pages) {
    for (const { url: link, zone, isFrame } of page.references) {
      // A theme links to the parts of its own page, as in “Skip to content”.
      if (link.startsWith('#') && (zone !== 'body' || isFrame)) continue;
      const id = link.split('#')[1];
      const target = id && localPath(link, url, address);
      if (id && target) ids.set(target, (ids.get(target) ?? new Set<string>()).add(decodePath(id)));
    }
  }
  return ids;
}

/** Marks the references of the page at `url` that lead within the site, to nothing. */
export function markDead(
  { references }: Page,
  url: string,
  address: SiteAddress,
  answers: (path: string) => boolean,
): void {
  for (const reference of references) {
    const path = localPath(reference.url, url, address);
    reference.isDead = path !== undefined && !answers(path);
  }
}

/** The path within the site that an address on the page at `from` leads to, if it does. */
export function localPath(
  address: string,
  from: string,
  { siteUrl, basePath }: SiteAddress,
): string | undefined {
  const bare = (url: string): string => url.replace(/^(?:https?:)?\/\/(?:www\.)?/i, '//');
  const isOwnHost = `${bare(address)}/`.startsWith(`${bare(siteUrl)}/`);
  if (!isOwnHost && hasScheme.test(address)) return undefined;
  const [path] = splitUrl(resolveAgainst(address, basePath + from));
  return withoutBase(normalUrl(path.replace(/\/{2,}/g, '/')), basePath);
}

function withoutBase(url: string, basePath: string): string {
  return `${url}/`.startsWith(`${basePath}/`) ? url.slice(basePath.length) || '/' : url;
}
