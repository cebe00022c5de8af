import { resolve } from 'node:path';
import { type Entry, markdownExtension } from '@stampwork/content';
import { createLinter, findingsOf } from '@stampwork/lint';
import { findPluginFiles } from '@stampwork/plugins';
import { isError, type Problem, sortProblems, toProblem } from '@stampwork/problems';
import { entryOf, type Route } from '@stampwork/routes';
import { searchFolder, searchRoutes } from '@stampwork/search';
import type { BuildOptions } from './api.js';
import { createLiveIndex } from './live-index.js';
import { openSession } from './session.js';
import { renderSite, type Site } from './site.js';
import { type Made, make } from './stamp.js';

export interface Answer {
  /** Of the route that answers, which may differ from what was asked for. */
  url: string;
  isFound: boolean;
  made: Made | undefined;
  /** The errors of the whole site, and all that there is to say of this page. */
  problems: Problem[];
}

/** A site in memory, with its drafts, whose pages are stamped when they are asked for. */
export interface Preview {
  /** Catches up with changes to these files, from the root; or else with any change at all. */
  refresh(files?: readonly string[]): Promise<Problem[]>;
  answer(url: string): Promise<Answer>;
  basePath(): string;
  /** The files and folders that the site is made from. */
  sources(): string[];
}

export function createPreview(options: Pick<BuildOptions, 'root' | 'onProgress'>): Preview {
  const session = openSession({ ...options, drafts: true });
  const updateIndex = createLiveIndex(session);
  let site: Site | undefined;
  /** Stands in for pages that an error has taken away, so that the reader keeps their place. */
  let lastSound: Site | undefined;
  let problems: Problem[] = [];

  async function refresh(files?: readonly string[]): Promise<Problem[]> {
    problems = [];
    try {
      const archive = await updateIndex(files, problems);
      if (archive) {
        // Full URLs would lead out of the preview, to the published site.
        archive.settings.urls = 'root';
        site = await renderSite(archive, session, problems, false);
        site.pages.compile();
      }
      if (!files) session.cache.save();
    } catch (error) {
      problems.push(toProblem(error));
    }
    if (!problems.some(isError)) lastSound = site;
    return sortProblems(problems);
  }

  async function find(url: string, within: Site): Promise<Route | undefined> {
    const { plan, settings } = within.archive;
    if (settings.search && url.startsWith(searchFolder)) {
      return (await searchRoutes(within, session)).find((route) => route.url === url);
    }
    // A file outside any bundle joins the plan only when a link to it is bound.
    if (!plan.find(url)) await within.pages.link();
    const route = plan.find(url);
    // The page of a file with an error has the "not found" page in its place.
    const isStandIn =
      route?.type === 'template' && route.template === '404' && !url.endsWith('/404.html');
    return isStandIn ? undefined : route;
  }

  async function lint(entry: Entry): Promise<Problem[]> {
    try {
      const linter = createLinter(session, []);
      const report = linter.inScope(entry) ? await linter.lint(entry) : undefined;
      return report ? findingsOf(report) : [];
    } catch (error) {
      return [toProblem(error)];
    }
  }

  async function answer(url: string): Promise<Answer> {
    for (const within of new Set([site, lastSound])) {
      const route = within && (await find(url, within));
      if (!route) continue;
      const made = await make(route, within);
      const entry = entryOf(route);
      const findings = entry && within === site ? await lint(entry) : [];
      if (entry) await within.withHtml(() => within.pages.check(entry));
      const relevant = problems.filter(
        (one) =>
          isError(one) || one.file === entry?.file || !markdownExtension.test(one.file ?? ''),
      );
      return {
        url: route.url,
        isFound: true,
        made,
        problems: sortProblems([...relevant, ...findings]),
      };
    }
    const notFound = site?.archive.plan.find('/404.html');
    const made = site && notFound && (await make(notFound, site));
    return {
      url: '/404.html',
      isFound: false,
      made,
      problems: sortProblems(problems.filter(isError)),
    };
  }

  function sources(): string[] {
    const { languages = [], themes = [] } = site?.archive.settings ?? {};
    const contentDirs = languages.flatMap(({ contentDir }) => contentDir ?? []);
    const plugins = findPluginFiles(session.root)?.files ?? [];
    return ['content', 'site', 'config', ...contentDirs, ...themes, ...plugins].map((path) =>
      resolve(session.root, path),
    );
  }

  return { refresh, answer, sources, basePath: () => site?.archive.settings.basePath ?? '' };
}
