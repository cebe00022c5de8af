import { statSync } from 'node:fs';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { encodePath } from '@stampwork/urls';
import { normalUrl } from '../old-urls.js';
import { readPart } from '../read-part.js';
import { openSourceFolder, type SourceFolder } from '../source-folder.js';
import { type Page, readPage } from './read-page.js';
import { readSitemap } from './sitemap.js';

/** Something that was published. Of a sitemap's URLs, nothing more is known. */
export type OldFile = { url: string } & (
  | { kind: 'page'; page: Page }
  | { kind: 'feed' | 'file' | 'listed' }
);

/** Files that only tell a host or a tool what to do. */
const forHosts = /(?:^|\/)\.(?!well-known\/)|^(?:CNAME|_redirects|_headers)$/;

/** Reads a folder of built files, or a sitemap. The URLs have no base path. */
export function readOldSite(path: string, basePath: string, problems: Problem[]): OldFile[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw unusable(`\`${path}\` does not exist.`);
  if (!stats.isDirectory()) {
    const urls = new Set(readSitemap(path).map((url) => withoutBase(url, basePath)));
    if (urls.size === 0) throw unusable(`\`${path}\` lists no URLs.`);
    return [...urls].sort().map((url) => ({ kind: 'listed', url }));
  }

  const folder = openSourceFolder(path);
  const names = folder.files().filter((name) => !forHosts.test(name));
  const pages = names.filter(isHtml);
  if (pages.length === 0) throw unusable(`\`${path}\` holds no HTML pages.`);
  if (['_posts', '_layouts', 'archetypes'].some(folder.isFolder)) {
    throw unusable(`\`${path}\` holds a site's source, and not what was built from it.`);
  }
  // A copy of a whole host has the site in a folder named for its base path.
  const isHostCopy = pages.every((name) => encodePath(`/${name}`).startsWith(`${basePath}/`));
  const files = names.map((name): OldFile => {
    const url = normalUrl(encodePath(name));
    return readFile(folder, name, isHostCopy ? withoutBase(url, basePath) : url, problems);
  });
  problems.push(...folder.problems.filter(({ rule }) => rule === 'import-outside-source'));
  return files;
}

export function withoutBase(url: string, basePath: string): string {
  return `${url}/`.startsWith(`${basePath}/`) ? url.slice(basePath.length) || '/' : url;
}

export function isHtml(name: string): boolean {
  return /\.x?html?$/i.test(name);
}

function readFile(folder: SourceFolder, name: string, url: string, problems: Problem[]): OldFile {
  try {
    const mayBeFeed = isHtml(name) || /\.(?:xml|rss|atom|json)$/i.test(name);
    if (mayBeFeed && isFeed(folder.locate(name))) return { kind: 'feed', url };
    if (isHtml(name)) return { kind: 'page', url, page: readPage(folder.text(name)) };
  } catch (error) {
    const message = `Only the URL of the old \`${name}\` was compared. ${toProblem(error).message}`;
    problems.push({ severity: 'warning', rule: 'import-source', message });
  }
  return { kind: 'file', url };
}

function isFeed(path: string): boolean {
  return /<(?:rss|feed|rdf:RDF)[\s>]|jsonfeed\.org/.test(readPart(path, 0, 512).toString());
}

function unusable(fault: string): ProblemError {
  const cure =
    "Name the folder that the old tool built, such as `public` or `_site`, or the old site's sitemap saved as a file.";
  return new ProblemError(`${fault} ${cure}`, { rule: 'import-source' });
}
