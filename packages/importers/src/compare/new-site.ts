import { readFileSync, statSync } from 'node:fs';
import { type BuildOptions, buildSite } from '@stampwork/core';
import { count, formatProblem, isError, ProblemError } from '@stampwork/problems';
import {
  entryOf,
  ledgerFile,
  type Route,
  type RouteTable,
  type SiteIndex,
} from '@stampwork/routes';
import type { Root } from 'hast';
import { decodeMarkup, parsePage } from '../built/folder.js';
import { findRoute } from '../old-urls.js';
import { localPath, markDead } from './old-site.js';
import { type Page, readPage } from './read-page.js';

/** The site as a build would publish it. Nothing is written. */
export interface NewSite {
  index: SiteIndex;
  /** The route that a reader of `url` ends up at, after any redirect. */
  follow(url: string): Route | undefined;
  page(route: Route): Promise<Page>;
  /** What a build would write for a route. */
  bytes(route: Route): Promise<Buffer | undefined>;
}

export async function openNewSite(options: BuildOptions): Promise<NewSite> {
  const { result, index, routes, scheduler } = await buildSite({
    ...options,
    write: false,
    lint: false,
  });
  // The ledger's errors are lost URLs, which a comparison is there to list.
  const errors = result.problems.filter((one) => isError(one) && one.file !== ledgerFile);
  if (errors[0] || !index || !routes) {
    throw new ProblemError(
      `A site has to build before it can be compared, and \`stampwork build\` shows ${count(errors.length, 'error')} in this one:\n  ${errors.slice(0, 1).map(formatProblem)}`,
      { rule: 'import-root' },
    );
  }
  const follow = (url: string): Route | undefined => {
    const route = findRoute(url, routes);
    const to = route?.type === 'alias' ? route.to : route && redirectOf(route, index);
    return (to && routes.find(to)) || route;
  };

  return {
    index,
    follow,
    async bytes(route) {
      const made = (await scheduler?.produce(route))?.content;
      if (!made) return undefined;
      return 'source' in made ? readFileSync(made.source) : Buffer.from(made.content);
    },
    async page(route) {
      // A static page may be in any encoding, as the old one was.
      const html =
        route.type === 'copy'
          ? decodeMarkup(readFileSync(route.source.path))
          : await result.read(route.url);
      return readNewPage(parsePage(html ?? '', fileOf(route)), route.url, { index, routes });
    },
  };
}

/** A page that does nothing but redirect has no more bytes than this. */
const redirectBytes = 2048;

/** Where a static page leads within the site, if it is only a redirect. */
function redirectOf(route: Route, { settings }: SiteIndex): string | undefined {
  if (route.type !== 'copy' || !route.source.file.endsWith('.html')) return undefined;
  if (statSync(route.source.path).size > redirectBytes) return undefined;
  const { redirect } = readPage(parsePage(readFileSync(route.source.path, 'utf8')));
  return redirect && localPath(redirect, route.url, settings);
}

/** Reads the page at `url`, and marks the addresses in it that no route answers. */
export function readNewPage(
  tree: Root,
  url: string,
  { index, routes }: { index: SiteIndex; routes: RouteTable },
): Page {
  const page = readPage(tree);
  markDead(page, url, index.settings, (path) => findRoute(path, routes) !== undefined);
  return page;
}

/** The author's file that a route shows, if there is one. */
export function fileOf(route: Route): string | undefined {
  if (route.type === 'copy') return route.source.file;
  if (route.type === 'template') {
    return typeof route.template === 'string' ? undefined : route.template.file;
  }
  const entry = route.type === 'page' && route.number === 1 ? entryOf(route) : undefined;
  return entry?.hash ? entry.file : undefined;
}

/** Whether a route is a page that lists others. */
export function isList(route: Route): boolean {
  if (route.type === 'template') return typeof route.template === 'string';
  return route.type === 'page' && (route.items.length > 0 || entryOf(route) !== route.subject);
}

export function isWithdrawn(route: Route): boolean {
  return route.type === 'template' && route.template === 'withdrawn';
}
