import { resolve } from 'node:path';
import { once } from '@stampwork/cache';
import { contentFolders, markdownExtension, placeInRows } from '@stampwork/content';
import { adviseOn } from '@stampwork/lint';
import {
  checkPage,
  isHtmlRoute,
  type RouteContent,
  readRoute,
  readVariant,
} from '@stampwork/pages';
import { applyChecks, isError, type Problem, sortProblems, toProblem } from '@stampwork/problems';
import { entryOf, type Route } from '@stampwork/routes';
import { searchFolder, searchRoutes } from '@stampwork/search';
import type { BuildOptions } from './api.js';
import { createLiveIndex } from './live-index.js';
import { openSession } from './session.js';
import { renderSite, type Site } from './site.js';
import { createStages } from './stages.js';

export interface Answer {
  /** The URL of the route that answers, which may differ from what was asked for. */
  url: string;
  isFound: boolean;
  content: RouteContent | undefined;
  /** The errors of the whole site, and all the problems of this page. */
  problems: Problem[];
}

/** A site in memory, with its drafts, whose pages are stamped when they are asked for. */
export interface Preview {
  /** Catches up with changes to these files, from the root, or else with any change at all. */
  refresh(files?: readonly string[]): Promise<Problem[]>;
  answer(url: string): Promise<Answer>;
  basePath(): string;
  /** The files and folders that the site is made from. */
  sources(): string[];
}

export function createPreview(options: Pick<BuildOptions, 'root' | 'onProgress'>): Preview {
  const session = openSession({ ...options, drafts: true });
  const index = createLiveIndex(session);
  let site: Site | undefined;
  /** Stands in for pages that an error has taken away, so that the reader keeps their place. */
  let lastSound: Site | undefined;
  let problems: Problem[] = [];

  const finish = (found: Problem[]): Problem[] =>
    sortProblems(
      applyChecks(
        placeInRows(found, site?.archive.entries ?? []),
        site?.archive.settings.checks ?? {},
      ),
    );

  async function refresh(files?: readonly string[]): Promise<Problem[]> {
    const stages = createStages(options);
    problems = [];
    try {
      const { archive, ...indexed } = await index.update(files);
      problems = indexed.problems;
      // Full URLs would lead out of the preview, to the published site.
      const local = archive && {
        ...archive,
        settings: { ...archive.settings, urls: 'root' as const },
      };
      if (local) site = await renderSite(local, session, stages, { sourceOf: index.sourceOf });
      if (!files) session.cache.save({ prune: false });
    } catch (error) {
      stages.problems.push(toProblem(error));
    }
    problems = finish(problems.concat(stages.problems));
    if (!problems.some(isError)) lastSound = site;
    return problems;
  }

  async function find(url: string, { archive, links, rendered }: Site): Promise<Route | undefined> {
    const search = url.startsWith(searchFolder)
      ? await searchRoutes(archive.settings, rendered.bodies, session.cache, [])
      : [];
    const route = search.find((one) => one.url === url) ?? links.find(url);
    return route?.type === 'placeholder' ? undefined : route;
  }

  async function answerWith(route: Route, { archive, links, pages }: Site): Promise<Answer> {
    const { content, problems: own } = await readRoute(route, pages);
    const entry = entryOf(route);
    const plan = once(() => archive.plan.extend(links.files().named, []));
    checkPage(
      route,
      pages,
      { plan, factsOf: (one) => (isHtmlRoute(one) ? pages.draft(one) : undefined) },
      own,
    );
    if (entry?.origin === 'file' && archive === site?.archive)
      own.push(...(await adviseOn(entry, index.sourceOf(entry), session)));
    const relevant = problems.filter(
      (one) => isError(one) || one.file === entry?.file || !markdownExtension.test(one.file ?? ''),
    );
    return {
      url: route.url,
      isFound: true,
      content,
      problems: sortProblems([...relevant, ...finish(own)]),
    };
  }

  async function answer(url: string): Promise<Answer> {
    for (const within of new Set([site, lastSound])) {
      const route = within && (await find(url, within));
      if (route) return answerWith(route, within);
    }
    const variant = site && (await readVariant(url, site.pages));
    if (variant) return { url, isFound: true, content: variant, problems: [] };
    const notFound = site?.archive.plan.find('/404.html');
    const content = site && notFound && (await readRoute(notFound, site.pages)).content;
    return { url: '/404.html', isFound: false, content, problems: problems.filter(isError) };
  }

  function sources(): string[] {
    const own = site
      ? [
          ...contentFolders(site.archive.settings),
          ...site.archive.settings.themes,
          ...site.rendered.dependencies,
          ...(site.pages.context.plugins?.files ?? []),
        ]
      : [];
    return [
      ...new Set(['content', 'site', 'config', ...own].map((path) => resolve(session.root, path))),
    ];
  }

  return { refresh, answer, sources, basePath: () => site?.archive.settings.basePath ?? '' };
}
