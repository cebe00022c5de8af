import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { checkLinks } from '@stampwork/links';
import { gateProse } from '@stampwork/lint';
import { type Output, type OutputSummary, openOutput } from '@stampwork/output';
import { isError, isSound, type Problem, toProblem } from '@stampwork/problems';
import { isWritten, type RouteTable, type SiteIndex, settleProblems } from '@stampwork/routes';
import type { Producer, RenderedSite } from '@stampwork/site';
import type { BuildOptions, BuildResult } from './api.js';
import { createProducers, type ProducibleSite } from './producers.js';
import { createScheduler, type Scheduler } from './scheduler.js';
import {
  discoverSite,
  indexSite,
  openSession,
  renderSite,
  type Session,
  threadsForFirstBuild,
  withPrefetch,
} from './site.js';
import { createStages, type Stages } from './stages.js';

/**
 * What the stages of a build made, as far as they got.
 * @internal
 */
export interface Build extends Stages {
  output?: Output;
  index?: SiteIndex;
  rendered?: RenderedSite;
  scheduler?: Scheduler;
  routes?: RouteTable;
  files?: OutputSummary;
}

/** A stage runs even after an error, so that one build reports them all. Only writing does not. */
async function runStages(opened: Session, made: Build): Promise<void> {
  const { stage, problems } = made;
  const { options, cache } = opened;
  const output = (): Output | undefined =>
    isSound(settleProblems(problems, made.index), options) ? made.output : undefined;

  // Nothing is read before the lock is held, so that a build which had to wait is not out of date.
  made.output = await stage('lock', claimOutput, opened);
  const session = withPrefetch(opened);
  const sources = await stage('discover', discoverSite, session);
  if (!sources) return;
  const threads = threadsForFirstBuild(sources, session);
  made.index = await stage('index', indexSite, sources, session);
  made.rendered = await stage('render', renderSite, made.index, { ...session, threads });
  const compiled = await stage(
    'compile',
    createProducers,
    made.rendered,
    output() ? 'encode' : 'verify',
  );
  const { site, producers } = compiled;
  const scheduler = createScheduler(site, producers, options);
  made.scheduler = scheduler;
  made.routes = await stage('link', site.allRoutes);
  if (options.lint !== false) await stage('lint', gateProse, made.index, session);
  const routes = made.routes.all.filter((route) => isWritten(route, site.settings));
  await stage('stamp', scheduler.update, routes, 'stamp', output());
  for (const { late } of producers) {
    if (late) await stage(late.stage, produceLate, late, made as Required<Build>, output());
  }
  await stage('check', checkSite, compiled, made.routes, scheduler);
  made.files = await stage('write', () => output()?.commit());
  await stage('cache', () => {
    if (made.files) scheduler.save();
    cache.save({ prune: made.files !== undefined });
  });
}

/** Builds a site. What is wrong with the site is in the result; only a bug rejects. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return (await buildSite(options)).result;
}

/**
 * As `build`, with what the stages made. It starts over if a file is saved while it is read.
 * @internal
 */
export async function buildSite(
  options: BuildOptions,
  retries = 2,
): Promise<Build & { result: BuildResult }> {
  const made: Build = createStages(options);
  await runStages(openSession(options), made)
    .catch((error) => made.problems.push(toProblem(error)))
    .finally(() => made.output?.discard());
  const wasSaved = made.problems.some(({ rule }) => rule === 'changed-during-build');
  if (wasSaved && retries > 0) return buildSite(options, retries - 1);
  return { ...made, result: resultOf(made, options) };
}

async function claimOutput(session: Session, problems: Problem[]): Promise<Output | undefined> {
  const { root, options, cache } = session;
  if (options.write === false) return undefined;
  const onWait = (): void => options.onProgress?.({ stage: 'waiting for another build' });
  const out = resolve(root, options.out ?? 'build');
  const opening = openOutput({ root, out, cache, force: options.force, onWait });
  return opening.catch((error) => void problems.push(toProblem(error)));
}

/** Lists a producer's late routes, such as the copies of the images that pages show, and makes them. */
async function produceLate(
  { stage, list }: NonNullable<Producer['late']>,
  { scheduler, routes }: Required<Build>,
  output: Output | undefined,
  problems: Problem[],
): Promise<void> {
  const needed = new Set([...scheduler.records.values()].flatMap(({ needs = [] }) => needs));
  const found = await list([...needed], problems);
  routes.addAll(found, problems);
  if (output && !problems.some(isError)) await scheduler.update(found, stage, output, problems);
}

function checkSite(
  compiled: ProducibleSite,
  routes: RouteTable,
  { records }: Scheduler,
  problems: Problem[],
): Promise<void> {
  const { bodies, glossary } = compiled.site.unrecorded;
  const ofPages = routes.all.flatMap(({ url }) => records.get(url)?.links ?? []);
  return checkLinks(
    {
      ...compiled.site.unrecorded,
      imageFault: compiled.pictures.faultOf,
      find: (url) => routes.find(url),
      allRoutes: () => routes,
      factsOf: ({ url }) => records.get(url),
    },
    {
      entries: bodies.keys(),
      terms: glossary.keys(),
      ofTemplates: [...compiled.templateLinks, ...ofPages],
    },
    problems,
  );
}

function resultOf(made: Build, options: BuildOptions): BuildResult {
  const {
    index,
    rendered,
    scheduler,
    routes,
    files = { written: 0, unchanged: 0, removed: 0 },
  } = made;
  const problems = settleProblems(made.problems, index);
  const published = index?.entries.filter(({ live, origin }) => live && origin !== 'folder') ?? [];
  const articles = published.filter(({ kind }) => kind === 'article').length;
  return {
    ok: isSound(problems, options),
    problems,
    articles,
    pages: published.length - articles,
    rendered: rendered?.rendered ?? 0,
    ...files,
    profile: options.profile
      ? { ...made.profile, ...rendered?.profile, ...scheduler?.profile }
      : undefined,
    urls: (routes?.all ?? [])
      .filter(({ type, url }) => type !== 'placeholder' && !scheduler?.records.get(url)?.isWithheld)
      .map(({ url }) => url)
      .sort(),
    async read(url) {
      const route = routes?.find(url);
      const found = route && (await scheduler?.produce(route))?.content;
      if (!found) return undefined;
      return 'source' in found
        ? readFile(found.source, 'utf8')
        : Buffer.from(found.content).toString();
    },
  };
}
