import { openSite } from '@stampwork/authoring';
import { type BuildOptions, build } from '@stampwork/core';
import { readText } from '@stampwork/files';
import { count, formatProblem, isError, ProblemError } from '@stampwork/problems';
import { entryOf, ledgerFile, type Route, type SiteIndex } from '@stampwork/routes';
import { findRoute } from '../old-urls.js';
import { type Page, readPage } from './read-page.js';

/** The site as a build would publish it. Nothing is written. */
export interface NewSite {
  index: SiteIndex;
  /** The route that a reader of `url` ends up at, after any redirect. */
  follow(url: string): Route | undefined;
  /** As `follow`, but it also knows the files that only a link has brought into the build. */
  answers(url: string): Promise<boolean>;
  page(route: Route): Promise<Page>;
}

export async function openNewSite(options: BuildOptions): Promise<NewSite> {
  const result = await build({ ...options, write: false, lint: false });
  // The ledger's errors are lost URLs, which a comparison is there to list.
  const errors = result.problems.filter((one) => isError(one) && one.file !== ledgerFile);
  if (errors[0]) {
    throw new ProblemError(
      `A site has to build before it can be compared, and \`stampwork build\` shows ${count(errors.length, 'error')} in this one:\n  ${formatProblem(errors[0])}`,
      { rule: 'import-root' },
    );
  }
  const { index } = await openSite(options);
  const { routes } = index;

  function follow(url: string): Route | undefined {
    const route = findRoute(url, routes);
    return route?.type === 'alias' ? (routes.find(route.to) ?? route) : route;
  }

  return {
    index,
    follow,
    answers: async (url) => follow(url) !== undefined || (await result.read(url)) !== undefined,
    async page(route) {
      if (route.type !== 'copy') return readPage((await result.read(route.url)) ?? '');
      // A static page may be in any encoding, as the old one was.
      return readPage(readText(route.source, []));
    },
  };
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
