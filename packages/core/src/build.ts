import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { startStatPrefetch } from '@stampwork/cache';
import { placeInRows } from '@stampwork/content';
import { gateProse } from '@stampwork/lint';
import { type Output, type OutputSummary, openOutput } from '@stampwork/output';
import { checkSite, readRoute, stampRoutes, writeVariants } from '@stampwork/pages';
import { applyChecks, type Problem, sortProblems, toProblem } from '@stampwork/problems';
import { type Plan, publishedRoutes } from '@stampwork/routes';
import { searchRoutes } from '@stampwork/search';
import type { BuildOptions, BuildResult } from './api.js';
import { openSession, type Session } from './session.js';
import { discoverSite, type Index, indexSite, renderSite, type Site } from './site.js';
import { createStages, type Stages } from './stages.js';

/** A build as far as it got. */
export interface Build extends Stages {
  output?: Output;
  archive?: Index;
  site?: Site;
  /** Every route, with the files that pages name and the search index. */
  plan?: Plan;
  files?: OutputSummary;
}

/** How often to start over when a file is saved between being indexed and being rendered. */
const maxAttempts = 3;

/** Builds a site. What is wrong with the site is in the result; only a bug rejects. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return (await buildSite(options)).result;
}

/** As `build`, with what the stages made. */
export async function buildSite(
  options: BuildOptions,
  attempt = 1,
): Promise<Build & { result: BuildResult }> {
  const session = openSession(options);
  const state: Build = createStages(options);
  try {
    await runStages(session, state);
  } catch (error) {
    state.problems.push(toProblem(error));
  } finally {
    await state.output?.discard();
  }
  const wasSaved = state.problems.some(({ rule }) => rule === 'changed-during-build');
  if (wasSaved && attempt < maxAttempts) return buildSite(options, attempt + 1);
  return { ...state, result: resultOf(state, options) };
}

/** A stage runs even after an error, so that one build reports them all. Only writing does not. */
async function runStages(opened: Session, state: Build): Promise<void> {
  const { options, cache } = opened;
  const { run, profile } = state;
  const output = (): Output | undefined =>
    isSound(problemsOf(state), options) ? state.output : undefined;

  // Nothing is read before the lock is held, so that a build which had to wait is not out of date.
  state.output = await run('lock', (problems) => claimOutput(opened, problems));
  const session = {
    ...opened,
    prefetch: startStatPrefetch(
      ['index', 'copies'].flatMap((name) => cache.store(name).keys()),
      true,
    ),
  };
  const sources = await discoverSite(session, state);
  if (!sources) return;
  const archive = await indexSite(sources, session, state);
  state.archive = archive;
  const site = await renderSite(archive, session, state, { resize: true });
  const { pages, rendered, links } = site;
  const files = await run('link', links.files);
  const search = await run('search', (problems) =>
    searchRoutes(archive.settings, rendered.bodies, cache, problems),
  );
  const plan = await run('plan', (problems) =>
    archive.plan.extend([...files.named, ...search], problems),
  );
  Object.assign(state, { site, plan });
  if (options.lint !== false)
    await run('lint', (problems) => gateProse(archive, session, problems));
  const routes = publishedRoutes(plan, archive.settings, files);
  const stamped = await run('stamp', (problems) =>
    stampRoutes(
      routes,
      pages,
      { ...options, output: output(), times: options.profile ? profile.templates : undefined },
      problems,
    ),
  );
  profile.stamped = stamped.count;
  await run('images', () =>
    writeVariants(stamped.pages.values(), pages.pictures, output(), options.onProgress),
  );
  await run('check', (problems) =>
    checkSite(pages, { plan: () => plan, factsOf: ({ url }) => stamped.pages.get(url) }, problems),
  );
  state.files = await run('write', () => output()?.commit());
  await run('cache', () => cache.save({ prune: state.files !== undefined }));
}

function problemsOf({ problems, archive }: Build): Problem[] {
  return archive
    ? applyChecks(placeInRows(problems, archive.entries), archive.settings.checks)
    : problems;
}

function isSound(problems: readonly Problem[], { strict }: BuildOptions): boolean {
  return !problems.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  );
}

async function claimOutput(
  { root, options, cache }: Session,
  problems: Problem[],
): Promise<Output | undefined> {
  const { write, out = 'build', force, onProgress } = options;
  if (write === false) return undefined;
  const onWait = (): void => onProgress?.({ stage: 'waiting for another build' });
  return openOutput({ root, out: resolve(root, out), cache, force, onWait }).catch(
    (error) => void problems.push(toProblem(error)),
  );
}

function resultOf(state: Build, options: BuildOptions): BuildResult {
  const { archive, site, plan, files = { written: 0, unchanged: 0, removed: 0 } } = state;
  const problems = sortProblems(problemsOf(state));
  const published =
    archive?.entries.filter(({ live, origin }) => live && origin !== 'folder') ?? [];
  const articles = published.filter(({ kind }) => kind === 'article').length;
  return {
    ok: isSound(problems, options),
    problems,
    articles,
    pages: published.length - articles,
    rendered: site?.rendered.rendered ?? 0,
    ...files,
    profile: options.profile ? state.profile : undefined,
    async read(url) {
      const route = plan?.find(url);
      const made = site && route && (await readRoute(route, site.pages)).content;
      return (
        made &&
        ('source' in made ? readFile(made.source, 'utf8') : Buffer.from(made.content).toString())
      );
    },
  };
}
