/** Opens old and new pages in a browser, with no scripts and no network, and scores how alike they look. */

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import {
  type Browser,
  findBrowser,
  openTab,
  type Served,
  type Tab,
  withBrowser,
} from '@stampwork/books';
import type { BuildOptions } from '@stampwork/core';
import { count, type Problem, ProblemError } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';
import { lookup } from 'mrmime';
import { type BuiltFolder, decodeMarkup, openBuilt } from '../../built/folder.js';
import { type NewSite, openNewSite } from '../../compare/new-site.js';
import { localPath, urlsOfBuilt } from '../../compare/old-site.js';
import { readPage } from '../../compare/read-page.js';
import { groupBy } from '../../group-by.js';
import { marksOn, pictureOf, scoreOf } from './measure.js';
import { type LookComparison, type Pair, printPairs, type ScoredPage } from './report.js';

export interface LookOptions extends Pick<BuildOptions, 'root' | 'now' | 'onProgress'> {
  /** A folder or ZIP archive of built files. */
  old: string;
  /** How many pages of each kind to open. */
  pages?: number;
  /** The path or command of a Chromium. The default is any on the `PATH`. */
  browser?: string;
}

/** Gives a site's file at a path from its root. */
type Files = (path: string) => Promise<Served | undefined>;

/** Opens the page at a URL of one of the two sites, for as long as `work` takes. */
type Visit = <T>(url: string, work: (tab: Tab) => Promise<T>) => Promise<T>;

/** The kinds of page in the order of the report, each with the subjects of its routes. */
const kindNames = new Map([
  ['article', 'posts'],
  ['page', 'pages'],
  ['home', 'home'],
  ['term', 'terms'],
  ['terms', 'term indexes'],
  ['archive', 'archives'],
  ['year', 'archives'],
  ['month', 'archives'],
  ['section', 'other lists'],
  ['404', '404'],
]);
/** Both sites are shown at this address. With `https`, a browser would refuse an old `http` stylesheet. */
const origin = 'http://site.invalid';
const pairsShown = 8;
/** A page that shows fewer words is one that scripts would have filled or revealed. */
const fewestMarks = 3;

export async function compareLook({
  old,
  pages = 5,
  browser,
  ...options
}: LookOptions): Promise<LookComparison> {
  const program = findBrowser(browser, '`compare --look`');
  const scratch = mkdtempSync(join(tmpdir(), 'stampwork-compare-'));
  try {
    const built = await openBuilt(old, scratch);
    const site = await openNewSite(options);
    const { chosen, totals } = choosePages(built, site, Math.max(1, pages));
    if (chosen.length === 0) {
      const message = `No page of \`${old}\` has a page at its URL in this site. \`stampwork compare\` without \`--look\` lists the URLs.`;
      throw new ProblemError(message, { rule: 'import-source' });
    }
    const remote = new Set<string>();
    const { scored, pairs } = await withBrowser(program, async (running) => {
      const visits = [oldFiles(built, site), newFiles(site)].map((files) =>
        visitor(running, files, site, remote),
      );
      const scored = await scorePages(chosen, visits, options);
      return { scored, pairs: await picturePairs(scored, visits, options) };
    });

    const kinds = [...totals].flatMap(([kind, total]) => {
      const own = scored.filter((page) => page.kind === kind);
      const mean = (screen: 'desktop' | 'phone'): number =>
        own.reduce((sum, page) => sum + page[screen], 0) / own.length;
      return own.length > 0
        ? { kind, pages: own.length, total, desktop: mean('desktop'), phone: mean('phone') }
        : [];
    });
    const file = resolve(options.root ?? '.', '.stampwork', 'look.html');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, printPairs(kinds, pairs));
    const blank = chosen.filter(({ url }) => !scored.some((page) => page.url === url));
    return { kinds, pages: scored, file, problems: describeGaps(blank, [...remote].sort()) };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

type Chosen = Pick<ScoredPage, 'url' | 'kind'>;

/** Up to `limit` pages of each kind that both sites have, spread evenly over their URLs. */
function choosePages(
  built: BuiltFolder,
  site: NewSite,
  limit: number,
): { chosen: Chosen[]; totals: Map<string, number> } {
  const { urlOf } = urlsOfBuilt(built, site.index.settings);
  const shared = built.pages.toSorted().flatMap((name) => {
    const url = urlOf(name);
    const route = site.follow(url);
    const kind = route && kindOf(route);
    // A list that is gone leads to another, which is not its new look.
    const isReplaced = route?.url !== url && kind !== 'posts' && kind !== 'pages';
    return kind && !isReplaced && !isRedirect(built, name) ? { url, kind } : [];
  });
  const groups = groupBy(shared, ({ kind }) => kind);
  const kinds = [...new Set(kindNames.values())].filter((kind) => groups.has(kind));
  const chosen = kinds.flatMap((kind) => {
    const all = groups.get(kind) ?? [];
    const length = Math.min(limit, all.length);
    return Array.from(
      { length },
      (_, index) => all[Math.floor((index * all.length) / length)] as Chosen,
    );
  });
  return { chosen, totals: new Map(kinds.map((kind) => [kind, groups.get(kind)?.length ?? 0])) };
}

/** Whether a page only leads to another. Few are parsed to find out. */
function isRedirect(built: BuiltFolder, name: string): boolean {
  const mayLead = /http-equiv=.?refresh/i.test(built.folder.bytes(name).toString('latin1'));
  return mayLead && Boolean(readPage(built.read(name)).redirect);
}

/** Gives nothing for a route that no template makes, such as a copied file. */
function kindOf(route: Route): string | undefined {
  if (route.type === 'template') return kindNames.get(route.template === '404' ? '404' : 'page');
  return route.type === 'page' ? (kindNames.get(route.subject.kind) ?? 'other lists') : undefined;
}

function served(name: string, bytes: Buffer, isPage: boolean): Served {
  if (isPage) return { type: 'text/html; charset=utf-8', bytes: Buffer.from(decodeMarkup(bytes)) };
  return { type: lookup(name.replace(/\?.*/, '')) ?? 'application/octet-stream', bytes };
}

function oldFiles(built: BuiltFolder, { index }: NewSite): Files {
  const { urlOf, nameAt } = urlsOfBuilt(built, index.settings);
  const pages = new Set(built.pages);
  // A mirror has the query of a stylesheet's address in its name.
  const saved = new Map(built.files.map((name) => [urlOf(name.replace(/\?.*/, '')), name]));
  return async (path) => {
    const name = nameAt(path) ?? saved.get(path);
    return name ? served(name, built.folder.bytes(name), pages.has(name)) : undefined;
  };
}

function newFiles(site: NewSite): Files {
  return async (path) => {
    const route = site.follow(path);
    const bytes = route && (await site.bytes(route));
    return bytes && served(route.url, bytes, kindOf(route) !== undefined);
  };
}

/** The stylesheets of other hosts that pages ask for are added to `remote`. */
function visitor(browser: Browser, files: Files, { index }: NewSite, remote: Set<string>): Visit {
  return async (url, work) => {
    async function load(address: string): Promise<Served | undefined> {
      const own = address.replace(/^https?:\/\/site\.invalid/, '');
      const path = localPath(own, url, index.settings);
      if (path === undefined && /\bcss2?(?:\?|$)/.test(address)) remote.add(address);
      // A film is large, and a file that cannot be read is one that is missing.
      const isRefused = path === undefined || /^(?:audio|video)/.test(lookup(path) ?? '');
      return isRefused ? undefined : files(path).catch(() => undefined);
    }
    const tab = await openTab(browser, origin + index.settings.basePath + url, {
      load,
      hasScripts: false,
    });
    return work(tab).finally(tab.close);
  };
}

/** The worst first. Pages that show nothing on the old site are left out. */
async function scorePages(
  chosen: readonly Chosen[],
  visits: readonly Visit[],
  { onProgress }: BuildOptions,
): Promise<ScoredPage[]> {
  const scored: ScoredPage[] = [];
  for (const [done, page] of chosen.entries()) {
    onProgress?.({ stage: 'comparing looks', done, total: chosen.length });
    const [old, fresh] = await Promise.all(
      visits.map((visit) =>
        visit(page.url, async (tab) => ({
          desktop: await marksOn(tab, 'desktop'),
          phone: await marksOn(tab, 'phone'),
        })),
      ),
    );
    if (!old || !fresh || old.desktop.length < fewestMarks) continue;
    scored.push({
      ...page,
      desktop: scoreOf(old.desktop, fresh.desktop),
      phone: scoreOf(old.phone, fresh.phone),
    });
  }
  return scored.sort((a, b) => Math.min(a.desktop, a.phone) - Math.min(b.desktop, b.phone));
}

/** The worst page of each kind, and the worst of the rest. */
async function picturePairs(
  scored: readonly ScoredPage[],
  visits: readonly Visit[],
  { onProgress }: BuildOptions,
): Promise<Pair[]> {
  const firsts = Array.from(groupBy(scored, ({ kind }) => kind).values(), ([first]) => first);
  const worst = new Set([...new Set([...firsts, ...scored])].slice(0, pairsShown));
  const pairs: Pair[] = [];
  for (const page of scored.filter((one) => worst.has(one))) {
    onProgress?.({ stage: 'taking pictures', done: pairs.length, total: worst.size });
    const pictures: Pair['pictures'] = { desktop: [], phone: [] };
    for (const visit of visits) {
      await visit(page.url, async (tab) => {
        pictures.desktop.push(await pictureOf(tab, 'desktop'));
        pictures.phone.push(await pictureOf(tab, 'phone'));
      });
    }
    pairs.push({ ...page, pictures });
  }
  return pairs;
}

function describeGaps(blank: readonly Chosen[], remote: readonly string[]): Problem[] {
  const messages = [
    blank[0] &&
      `Not scored: ${count(blank.length, 'old page')} with next to nothing to see without scripts, such as \`${blank[0].url}\`.`,
    remote[0] &&
      `Not loaded: ${count(remote.length, 'stylesheet')} of other hosts, such as \`${remote[0]}\`. The scores and pictures are of pages without those.`,
  ];
  return messages.flatMap((message): Problem[] =>
    message ? [{ severity: 'info', rule: 'import-skipped', message }] : [],
  );
}
