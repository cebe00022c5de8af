import { resolve } from 'node:path';
import type { BuildOptions } from '@stampwork/core';
import { count, type Problem } from '@stampwork/problems';
import { entryOf, type Route } from '@stampwork/routes';
import { decodePath } from '@stampwork/urls';
import { comparePage, localPath } from './compare-page.js';
import {
  describeLostUrls,
  describeNewlyPublic,
  findMisdirected,
  findUnknownPages,
} from './compare-urls.js';
import type { Loss } from './loss.js';
import { fileOf, isList, isWithdrawn, type NewSite, openNewSite } from './new-site.js';
import { type OldFile, readOldSite } from './old-site.js';
import { findOwnContent, type OwnContent } from './own-content.js';
import type { Page } from './read-page.js';
import { recordOldFiles } from './record.js';

export interface CompareOptions extends Pick<BuildOptions, 'root' | 'now' | 'onProgress'> {
  /** A folder of built files, or a sitemap. */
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

/** An old page, and what a reader finds at its URL now. */
interface Match {
  url: string;
  old: Page;
  route: Route | undefined;
}

/** Styles, scripts, fonts and images, and a Jekyll plugin's list. One counts only if a page's own content used it. */
const themeFile =
  /\.(?:css|s[ac]ss|less|m?js|map|woff2?|ttf|otf|eot|ico|svg|png|jpe?g|gif|webp|avif|webmanifest|xsl)$|^\/redirects\.json$/i;

/** Holds a site against what was published before. */
export async function compareSite({
  old: path,
  record,
  ...options
}: CompareOptions): Promise<Comparison> {
  const site = await openNewSite(options);
  const problems: Problem[] = [];
  options.onProgress?.({ stage: 'reading the old site' });
  const files = readOldSite(path, site.index.settings.basePath, problems);

  const matches = files.flatMap((file) =>
    file.kind === 'page' && !file.page.redirect
      ? { url: file.url, old: file.page, route: site.follow(file.url) }
      : [],
  );
  // A page that is gone may have been a list, whose excerpts must not pass for shared text.
  const isListing = ({ route }: Match): boolean => !route || isList(route);
  const own = findOwnContent(
    matches.filter((match) => !isListing(match)).map(({ old }) => old),
    matches.filter(isListing).map(({ old }) => old),
  );

  const { counted, lost, unused } = await sortUrls(files, usedFiles(matches, own, site), site);
  if (unused.length > 0) problems.push(describeUnused(unused));
  const unknown = findUnknownPages(files, site);
  const { losses, ...pages } = await comparePages(
    matches,
    own,
    new Set(lost.map(({ url }) => url)),
    site,
    options,
  );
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
    problems,
  };
}

/** The paths that the old pages' own content showed or linked to. */
function usedFiles(
  matches: readonly Match[],
  own: ReadonlyMap<Page, OwnContent>,
  { index }: NewSite,
): Set<string | undefined> {
  return new Set(
    matches.flatMap(({ url, old }) =>
      (own.get(old)?.references ?? []).map((one) => localPath(one.url, url, index.settings)),
    ),
  );
}

/** Tells the URLs that were lost from the theme's files, which nobody misses, and from retired ones. */
async function sortUrls(
  files: readonly OldFile[],
  used: ReadonlySet<string | undefined>,
  site: NewSite,
): Promise<Record<'counted' | 'lost' | 'unused', OldFile[]>> {
  const sorted = { counted: [] as OldFile[], lost: [] as OldFile[], unused: [] as OldFile[] };
  for (const file of files) {
    const { url, kind } = file;
    if (site.index.ledger.get(url)?.retired) continue;
    const answers = !url.includes('?') && (await site.answers(url));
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
  matches: readonly Match[],
  own: ReadonlyMap<Page, OwnContent>,
  lostUrls: ReadonlySet<string | undefined>,
  site: NewSite,
  { onProgress }: BuildOptions,
): Promise<Pick<Comparison, 'losses' | 'pages' | 'articles'>> {
  const { settings } = site.index;
  const linked = linkedIds(matches, site);
  const losses: Loss[] = [];
  const pages = { compared: 0, whole: 0 };
  const articles = { compared: 0, whole: 0 };
  for (const [done, { url, old, route }] of matches.entries()) {
    // An alias that leads off the site has nothing to compare, and the 404 page is the theme's.
    if (!route || route.type === 'alias' || isWithdrawn(route) || url.endsWith('/404.html'))
      continue;
    onProgress?.({ stage: 'comparing', done, total: matches.length });
    const page = await site.page(route);
    const broken = page.references.flatMap(({ kind, url: address }) =>
      kind !== 'link' && lostUrls.has(localPath(address, route.url, settings)) ? address : [],
    );
    const pair = { url, file: fileOf(route), old, own: own.get(old) as OwnContent, page };
    const found = comparePage({ ...pair, linkedIds: linked.get(url) ?? new Set() }, broken);
    losses.push(...found);
    for (const totals of entryOf(route)?.kind === 'article' ? [pages, articles] : [pages]) {
      totals.compared++;
      if (!found.some(({ rule }) => rule === 'lost-text')) totals.whole++;
    }
  }
  return { losses, pages, articles };
}

/** The fragments that old pages link to, by the page that has them. */
function linkedIds(matches: readonly Match[], { index }: NewSite): Map<string, Set<string>> {
  const ids = new Map<string, Set<string>>();
  for (const { url, old } of matches) {
    for (const { url: address } of old.references) {
      const id = address.split('#')[1];
      const target = id && localPath(address, url, index.settings);
      if (id && target) ids.set(target, (ids.get(target) ?? new Set<string>()).add(decodePath(id)));
    }
  }
  return ids;
}
