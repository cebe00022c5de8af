import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { once } from '@stampwork/cache';
import { contentFolders, type Entry, markdownExtension, sourceOf } from '@stampwork/content';
import { checkLinks } from '@stampwork/links';
import { adviseOn } from '@stampwork/lint';
import { isError, type Problem, toProblem } from '@stampwork/problems';
import { entryOf, type SiteIndex, settleProblems } from '@stampwork/routes';
import type { Content, RenderedSite } from '@stampwork/site';
import type { BuildOptions } from './api.js';
import { createProducers, type ProducibleSite } from './producers.js';
import { createScheduler, type Scheduler } from './scheduler.js';
import {
  discoverSite,
  indexSite,
  openSession,
  renderSite,
  type Session,
  type Sources,
} from './site.js';

export interface Answer {
  /** The URL of the route that answers, which may differ from what was asked for. */
  url: string;
  isFound: boolean;
  content: Content | undefined;
  entry?: Entry;
  problems: Problem[];
}

/** A site in memory, with its drafts, whose pages are stamped when they are asked for. */
export interface Preview {
  /** Catches up with changes to these files, from the root, or else with any change at all. */
  refresh(files?: readonly string[]): Promise<Problem[]>;
  /** Its problems are the errors of the whole site, and all the problems of this page. */
  answer(url: string): Promise<Answer>;
  basePath(): string;
  /** The files and folders that the site is made from. */
  sources(): string[];
}

type Servable = ProducibleSite & { scheduler: Scheduler };

export function createPreview(options: Pick<BuildOptions, 'root' | 'onProgress'>): Preview {
  const session = openSession({ ...options, drafts: true });
  const updateIndex = createLiveIndex(session);
  // The index is kept when a save changes only a body, so it may know an older hash.
  const asSaved: typeof sourceOf = (entry) => ({
    ...sourceOf(entry),
    hash: session.matters.known.get(entry.file)?.hash ?? entry.hash,
  });
  let site: RenderedSite | undefined;
  let current: Servable | undefined;
  /** Stands in for pages that an error has taken away, so that the reader keeps their place. */
  let lastSound: Servable | undefined;
  let problems: Problem[] = [];

  async function refresh(files?: readonly string[]): Promise<Problem[]> {
    const found: Problem[] = [];
    try {
      const index = await updateIndex(files ?? [''], found);
      if (index) {
        // Full URLs would lead out of the preview, to the published site.
        const local = { ...index, settings: { ...index.settings, urls: 'root' as const } };
        site = await renderSite(local, { ...session, sourceOf: asSaved }, found);
        const compiled = await createProducers(site, 'none', found);
        current = { ...compiled, scheduler: createScheduler(compiled.site, compiled.producers) };
      }
      if (!files) session.cache.save({ prune: false });
    } catch (error) {
      found.push(toProblem(error));
    }
    problems = settleProblems(found, site?.index);
    if (!problems.some(isError)) lastSound = current;
    return problems;
  }

  async function answer(url: string): Promise<Answer> {
    const fresh = current && (await answerFrom(current, url));
    const found = fresh ?? (lastSound && (await answerFrom(lastSound, url)));
    if (!found?.content) {
      const page = current && (await answerFrom(current, '/404.html'));
      const errors = [...problems.filter(isError), ...(found?.problems ?? [])];
      return { url: '/404.html', isFound: false, content: page?.content, problems: errors };
    }
    const entry = fresh?.entry;
    const advice = entry?.origin === 'file' ? await adviseOn(entry, asSaved(entry), session) : [];
    const shown = problems.filter(
      (one) => isError(one) || one.file === entry?.file || !markdownExtension.test(one.file ?? ''),
    );
    return {
      ...found,
      problems: settleProblems([...shown, ...found.problems, ...advice], site?.index),
    };
  }

  function sources(): string[] {
    const { index, dependencies = [], plugins } = site ?? {};
    const folders = index ? [...contentFolders(index.settings), ...index.settings.themes] : [];
    const paths = [
      'content',
      'site',
      'config',
      ...folders,
      ...dependencies,
      ...(plugins?.files ?? []),
      ...(index?.data.dependencies ?? []),
    ];
    return [...new Set(paths.map((path) => resolve(session.root, path)))];
  }

  return { refresh, answer, sources, basePath: () => site?.index.settings.basePath ?? '' };
}

/** What is at a URL, with the problems of that page. */
async function answerFrom(
  { site, pictures, scheduler }: Servable,
  url: string,
): Promise<Answer | undefined> {
  const route = await scheduler.find(url);
  if (!route || route.type === 'placeholder') return undefined;
  const { content, record } = await scheduler.produce(route);
  const entry = entryOf(route);
  const problems = [...(record.problems ?? [])];
  await checkLinks(
    {
      ...site.unrecorded,
      find: site.find,
      allRoutes: once(() => site.allRoutes([])),
      factsOf: async (other) =>
        other === route ? record : (await scheduler.produce(other)).record,
      imageFault: pictures.faultOf,
    },
    { entries: entry ? [entry] : [], terms: [], ofTemplates: record.links ?? [] },
    problems,
  );
  return { url: route.url, isFound: true, content, entry, problems };
}

/** Catches up with changes to these files, from the root, and adds all that is wrong. */
type LiveIndex = (files: readonly string[], problems: Problem[]) => Promise<SiteIndex | undefined>;

/** An index that redoes only the stages that a save calls for. */
function createLiveIndex(session: Session): LiveIndex {
  const { known, matterOf } = session.matters;
  let discovered: { sources?: Sources; problems: Problem[] } | undefined;
  let indexed: { index?: SiteIndex; problems: Problem[] } | undefined;

  function forget(file: string): void {
    const before = known.get(file);
    known.delete(file);
    // Anything but a Markdown file that is still there may be a setting, or a whole folder.
    if (!before || !statSync(join(session.root, file), { throwIfNoEntry: false })?.isFile()) {
      known.clear();
      discovered = undefined;
    }
    if (!discovered || matterOf(file).json !== before?.json) indexed = undefined;
  }

  return async (files, problems) => {
    files.forEach(forget);
    discovered ??= { problems: [] };
    discovered.sources ??= discoverSite(session, discovered.problems);
    indexed ??= { problems: [] };
    const { sources } = discovered;
    indexed.index ??= sources && (await indexSite(sources, session, indexed.problems));
    for (const problem of discovered.problems.concat(indexed.problems)) problems.push(problem);
    return indexed.index;
  };
}
