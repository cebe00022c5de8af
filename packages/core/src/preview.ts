import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Entry, entryOf, type Route } from '@stampwork/archive';
import { type Problem, sortProblems, toProblem } from '@stampwork/problems';
import type { BuildOptions } from './api.js';
import { createLinter, findingsOf } from './lint.js';
import { findPluginFiles } from './plugin-files.js';
import { planSearch, searchFolder } from './search.js';
import { openSession, type Session } from './session.js';
import { type Index, indexSite, renderSite, type Site } from './site.js';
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
  const opened = openSession({ ...options, drafts: true });
  const { root } = opened;
  const matters = new Map<string, ReturnType<Session['matterOf']>>();
  const session = {
    ...opened,
    matterOf(file: string): ReturnType<Session['matterOf']> {
      if (!matters.has(file)) matters.set(file, opened.matterOf(file));
      return matters.get(file) as ReturnType<Session['matterOf']>;
    },
  };
  let indexed: { archive: Index; problems: Problem[] } | undefined;
  let site: Site | undefined;
  /** Stands in for pages that an error has taken away, so that the reader keeps their place. */
  let lastSound: Site | undefined;
  let problems: Problem[] = [];

  /** The usual save changes a body alone, which leaves the index as it is but for one hash. */
  function keepsIndex(file: string): boolean {
    const before = matters.get(file);
    const entry = indexed?.archive.entries.find((one) => one.file === file);
    matters.delete(file);
    if (!entry || !statSync(join(root, file), { throwIfNoEntry: false })?.isFile()) return false;
    const after = session.matterOf(file);
    entry.hash = after.hash;
    return before?.json === after.json;
  }

  async function refresh(files?: readonly string[]): Promise<Problem[]> {
    problems = [];
    try {
      // Anything but a known file may be a folder, with any number of files in it.
      if (!files?.every((file) => matters.has(file))) matters.clear();
      const isKept =
        files?.map(keepsIndex).every(Boolean) &&
        !indexed?.archive.plan.find(`${searchFolder}pagefind.js`);
      if (!isKept) {
        indexed = undefined;
        const found: Problem[] = [];
        const archive = await indexSite(session, found);
        // Full URLs would lead out of the preview, to the published site.
        if (archive) archive.settings.urls = 'root';
        indexed = archive && { archive, problems: found };
        problems = found;
      }
      if (indexed) {
        problems = [...indexed.problems];
        site = await renderSite(indexed.archive, session, problems, false);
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
    if (plan.find(url)) return plan.find(url);
    // These join the plan only on demand.
    if (
      settings.search &&
      url.startsWith(searchFolder) &&
      !plan.find(`${searchFolder}pagefind.js`)
    ) {
      await planSearch(within, session);
    } else await within.pages.link();
    return plan.find(url);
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
      // The page of a file with an error has the "not found" page in its place.
      const isStandIn =
        route?.type === 'template' && route.template === '404' && !url.endsWith('/404.html');
      if (!route || isStandIn) continue;
      const made = await make(route, within);
      const entry = route.type === 'page' ? entryOf(route) : undefined;
      const findings = entry && within === site ? await lint(entry) : [];
      if (entry) await within.withHtml(() => within.pages.check(entry));
      const relevant = problems.filter(
        (one) => isError(one) || !matters.has(one.file ?? '') || one.file === entry?.file,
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

  return {
    refresh,
    answer,
    basePath: () => site?.archive.settings.basePath ?? '',
    sources() {
      const { languages = [], layers = [] } = site?.archive.settings ?? {};
      const themeFolders = layers.flatMap((layer) =>
        Object.values(layer).flatMap((files) =>
          [...files].slice(0, 1).map(([name, { path }]) => path.slice(0, -name.length)),
        ),
      );
      const folders = [
        'content',
        'site',
        'config',
        ...languages.flatMap(({ contentDir }) => contentDir ?? []),
        ...themeFolders,
      ];
      return [...folders, ...(findPluginFiles(root)?.files ?? [])].map((path) =>
        resolve(root, path),
      );
    },
  };
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}
