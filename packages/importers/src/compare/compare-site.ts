import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { BuildOptions } from '@stampwork/core';
import { count, type Problem, sortProblems } from '@stampwork/problems';
import { entryOf } from '@stampwork/routes';
import { comparePage, describeDifference, type Loss } from './compare-page.js';
import {
  describeLostUrls,
  describeNewlyPublic,
  findMisdirected,
  findUnknownPages,
} from './compare-urls.js';
import { fileOf, isList, isWithdrawn, type NewSite, openNewSite } from './new-site.js';
import { localPath, type OldFile, readOldSite } from './old-site.js';
import { recordOldFiles } from './record.js';

export interface CompareOptions extends Pick<BuildOptions, 'root' | 'now' | 'onProgress'> {
  /** A folder or ZIP archive of built files, or a sitemap. */
  old: string;
  /** Puts the old URLs in the ledger. */
  record?: boolean;
}

export interface Comparison {
  ok: boolean;
  urls: { old: number; kept: number };
  /** Pages whose content was compared, and how many of those lost no text. */
  pages: { compared: number; whole: number };
  articles: { compared: number; whole: number };
  /** How many URLs `record` added to the ledger. */
  recorded?: number;
  losses: Loss[];
  /** What kept a part of the old site from being compared. */
  problems: Problem[];
}

/** Styles, scripts, fonts and images, and a Jekyll plugin's list. One counts only if a page's own content used it. */
const themeFile =
  /\.(?:css|s[ac]ss|less|m?js|map|woff2?|ttf|otf|eot|ico|svg|png|jpe?g|gif|webp|avif|webmanifest|xsl)$|^\/redirects\.json$/i;

/** The URL of a list's later page, which has only excerpts. */
const laterPage = /\/(?:page[/-]?\d+(?:\/|\.html)|index\d+\.html)$/;

/** Holds a site against what was published before. */
export async function compareSite({
  old: path,
  record,
  ...options
}: CompareOptions): Promise<Comparison> {
  const site = await openNewSite(options);
  const problems: Problem[] = [];
  const files = await readFiles(path, site, options, problems);
  const { counted, lost, unused } = sortUrls(files, site);
  if (unused.length > 0) problems.push(describeUnused(unused));
  const unknown = findUnknownPages(files, site);
  const { losses, ...pages } = await comparePages(files, site, options);
  const gone = describeLostUrls(lost, unknown, site);
  // A page that has moved is reported once, as the loss of its old URL.
  const moved = new Set(gone.map(({ file }) => file));
  const all = [
    ...gone,
    ...files.flatMap((file) => findMisdirected(file, site)),
    ...losses,
    ...describeNewlyPublic(unknown, files[0]?.kind === 'listed').filter(
      ({ file }) => !moved.has(file),
    ),
  ];
  return {
    ok: all.length === 0,
    urls: { old: counted.length, kept: counted.length - lost.length },
    ...pages,
    recorded: record ? recordOldFiles(files, site, resolve(options.root ?? '.')) : undefined,
    losses: all,
    problems: sortProblems(problems),
  };
}

async function readFiles(
  path: string,
  site: NewSite,
  { onProgress }: BuildOptions,
  problems: Problem[],
): Promise<OldFile[]> {
  function wasList(url: string): boolean {
    const route = site.follow(url);
    // A page that is gone may have been a list, whose excerpts must not pass for shared text.
    return !route || isList(route);
  }

  const scratch = mkdtempSync(join(tmpdir(), 'stampwork-compare-'));
  const options = { address: site.index.settings, isList: wasList, scratch, onProgress };
  return readOldSite(path, options, problems).finally(() => rmSync(scratch, { recursive: true }));
}

/** The paths that the old pages' own content showed or linked to. */
function usedFiles(files: readonly OldFile[], { index }: NewSite): Set<string | undefined> {
  return new Set(
    files.flatMap((file) =>
      file.kind === 'page'
        ? file.content.own.references.map(({ url }) => localPath(url, file.url, index.settings))
        : [],
    ),
  );
}

/** Tells the URLs that were lost from the theme's files, which nobody misses, and from retired ones. */
function sortUrls(
  files: readonly OldFile[],
  site: NewSite,
): Record<'counted' | 'lost' | 'unused', OldFile[]> {
  const used = usedFiles(files, site);
  const sorted = { counted: [] as OldFile[], lost: [] as OldFile[], unused: [] as OldFile[] };
  for (const file of files) {
    const { url, kind } = file;
    if (site.index.ledger.get(url)?.retired) continue;
    const answers = !url.includes('?') && site.follow(url) !== undefined;
    if (!answers && kind === 'file' && themeFile.test(url) && !used.has(url)) {
      sorted.unused.push(file);
      continue;
    }
    sorted.counted.push(file);
    if (!answers) sorted.lost.push(file);
  }
  return sorted;
}

function describeUnused(files: readonly OldFile[]): Problem {
  const message = `Not counted: ${count(files.length, 'old file')} of styles, scripts, fonts or images that no page's own content used, such as \`${files[0]?.url}\`.`;
  return { severity: 'info', rule: 'import-skipped', message };
}

async function comparePages(
  files: readonly OldFile[],
  site: NewSite,
  { onProgress }: BuildOptions,
): Promise<Pick<Comparison, 'losses' | 'pages' | 'articles'>> {
  const oldPages = files.filter((file) => file.kind === 'page');
  const losses: Loss[] = [];
  const damaged = new Set<string>();
  const pages = { compared: 0, whole: 0 };
  const articles = { compared: 0, whole: 0 };
  for (const [done, { url, content }] of oldPages.entries()) {
    const route = site.follow(url);
    // An alias that leads off the site has nothing to compare, and the 404 page is the theme's.
    if (!route || route.type === 'alias' || isWithdrawn(route) || url.endsWith('/404.html'))
      continue;
    onProgress?.({ stage: 'comparing', done, total: oldPages.length });
    const { blocks, references } = content.own;
    const hasOwn = blocks.length + references.length > 0 || fileOf(route) !== undefined;
    if (hasOwn && !(isList(route) && laterPage.test(url))) {
      const page = await site.page(route);
      const found = describeDifference(comparePage(content, page), url, fileOf(route));
      losses.push(...found);
      if (found.some(({ rule }) => rule === 'lost-text')) damaged.add(url);
    }
    for (const totals of entryOf(route)?.kind === 'article' ? [pages, articles] : [pages]) {
      totals.compared++;
      if (!damaged.has(url)) totals.whole++;
    }
  }
  return { losses, pages, articles };
}
