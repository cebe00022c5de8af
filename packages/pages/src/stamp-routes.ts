import { setImmediate } from 'node:timers/promises';
import { isFresh, type Recorded, record } from '@stampwork/cache';
import type { Output } from '@stampwork/output';
import { isError, type Problem, toProblem } from '@stampwork/problems';
import type { CopyRoute, Plan, Route } from '@stampwork/routes';
import { outputPathOf } from '@stampwork/urls';
import type { Draft } from './drafts.js';
import { isPrintedRoute, type PageRenderer, type PrintedRoute } from './page-renderer.js';
import type { PageLink } from './placement.js';
import { problemsIn, readsIn } from './reads.js';
import type { OnProgress } from './types.js';

/** What later stages need to know of a page, whether it was stamped now or in an earlier build. */
export interface PageFacts {
  ids: readonly string[];
  links: readonly PageLink[];
  /** The URLs of the images whose WebP copies it shows. */
  pictures: readonly string[];
}

/** What the cache keeps of a published page. */
interface StoredPage extends PageFacts {
  recorded: Recorded;
  version: string;
  problems: Problem[];
  pluginReads: string[];
  pluginProblems: Problem[];
}

export interface StampOptions {
  /** Without it, every page is made for its problems, and nothing is written. */
  output: Output | undefined;
  onProgress?: OnProgress;
  /** Whether to time each template. */
  profile?: boolean;
}

export interface StampedRoutes {
  /** By URL. */
  pages: ReadonlyMap<string, PageFacts>;
  /** How many pages and feeds were printed, and the milliseconds that each template took. */
  profile: { stamped: number; templates: Record<string, number> };
}

/** Lets images that are being encoded go on to their next step. */
const pagesBetweenPauses = 50;

/**
 * Hands each route to the output, doing only as much as its changes call for:
 *
 * 1. While the index and the bodies, images and files that a page read are unchanged, it is kept.
 * 2. Otherwise its template is asked for its fields and queries again. If all their values are as
 *    they were, it is kept too.
 * 3. Only then is it printed, with its bodies and images, and given to the page plugins.
 */
export async function stampRoutes(
  plan: Plan,
  renderer: PageRenderer,
  { output, onProgress, profile }: StampOptions,
  problems: Problem[],
): Promise<StampedRoutes> {
  const store = output && renderer.context.cache.store<string>('pages');
  const { pictures } = renderer;
  const pages = new Map<string, StoredPage>();
  const waiting: Promise<void>[] = [];
  const times: Record<string, number> = {};
  const hasAliasPages = renderer.context.archive.settings.redirects.includes('html');
  const routes = plan.routes.filter(
    (route) => route.type !== 'alias' || !route.entry || hasAliasPages,
  );
  let stamped = 0;

  function remember(
    url: string,
    draft: Draft,
    printed: Omit<StoredPage, 'recorded' | 'ids' | 'links' | 'problems'>,
  ): void {
    const { notes, ids, links } = draft;
    const recorded = record(['index', ...readsIn(notes)], renderer.versionOf);
    const page = { ...printed, recorded, ids, links, problems: problemsIn(notes) };
    pages.set(url, page);
    // A plugin's failure may be one of this run alone, so it is tried again.
    if (!page.pluginProblems.some(isError)) store?.set(url, JSON.stringify(page));
  }

  async function print({ url }: Route, draft: Draft): Promise<void> {
    const { text, problems: pluginProblems, ...printed } = await draft.print();
    const version = draft.version(printed.pluginReads);
    remember(url, draft, { ...printed, version, pluginProblems });
    stamped++;
    await output?.write(outputPathOf(url), text, version);
  }

  function stamp(route: PrintedRoute): Promise<void> | undefined {
    const { url } = route;
    const json = store?.get(url);
    const last: StoredPage | undefined = json && JSON.parse(json);
    const keep = (): boolean => !!last && !!output?.keep(outputPathOf(url), last.version);
    if (last && isFresh(last.recorded, renderer.versionOf) && keep())
      return void pages.set(url, last);

    const draft = renderer.draft(route);
    if (last && draft.version(last.pluginReads) === last.version && keep())
      return void remember(url, draft, last);
    return print(route, draft);
  }

  async function copy(route: CopyRoute): Promise<void> {
    const { version, content, problem } = renderer.copy(route);
    if (problem) problems.push(problem);
    const path = outputPathOf(route.url);
    if (!output || !content || (version && output.keep(path, version))) return;
    await output.put(path, content(), version);
  }

  for (const [index, route] of routes.entries()) {
    const start = profile ? performance.now() : 0;
    const { requested } = pictures.progress;
    let work: Promise<void> | undefined | void;
    if (route.type === 'bytes') work = output?.write(outputPathOf(route.url), route.content);
    else if (route.type === 'copy')
      work = copy(route).catch((error) => void problems.push(toProblem(error, route.source.file)));
    else if (isPrintedRoute(route)) work = stamp(route);

    // A page that waits for its images does not hold up the others.
    if (work && pictures.progress.requested > requested) waiting.push(quietly(work));
    else if (work) await work;
    if (waiting.length > 0 && index % pagesBetweenPauses === 0) await setImmediate();
    if (profile) {
      const name = renderer.nameOf(route);
      times[name] = (times[name] ?? 0) + performance.now() - start;
    }
    onProgress?.({ stage: 'stamp', done: index + 1, total: routes.length });
  }
  await pictures.withProgress(Promise.all(waiting), onProgress);

  for (const page of pages.values()) problems.push(...page.problems, ...page.pluginProblems);
  return { pages, profile: { stamped, templates: times } };
}

/** The same promise, which may now fail before anything awaits it. */
function quietly(promise: Promise<void>): Promise<void> {
  promise.catch(() => {});
  return promise;
}
