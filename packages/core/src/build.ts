import { resolve } from 'node:path';
import { gateProse } from '@stampwork/lint';
import { type Output, type OutputSummary, openOutput } from '@stampwork/output';
import {
  checkSite,
  compileTemplates,
  type PageRenderer,
  readUrl,
  stampRoutes,
  writeVariants,
} from '@stampwork/pages';
import { isSound, type Problem, toProblem } from '@stampwork/problems';
import { type Archive, completePlan, type Plan, settleProblems } from '@stampwork/routes';
import { searchRoutes } from '@stampwork/search';
import type { BuildOptions, BuildResult } from './api.js';
import { writeBooks } from './books.js';
import { openSession, type Session, withPrefetch } from './session.js';
import { discoverSite, indexSite, renderSite, type Site, threadsForFirstBuild } from './site.js';
import { createStages, type Stages } from './stages.js';

/**
 * What the stages of a build made, as far as they got.
 * @internal
 */
export interface Build extends Stages {
  output?: Output;
  archive?: Archive;
  site?: Site;
  pages?: PageRenderer;
  plan?: Plan;
  files?: OutputSummary;
}

/** A stage runs even after an error, so that one build reports them all. Only writing does not. */
async function runStages(opened: Session, made: Build): Promise<void> {
  const { stage, problems, profile } = made;
  const { options, cache } = opened;
  const output = (): Output | undefined =>
    isSound(settleProblems(problems, made.archive), options) ? made.output : undefined;

  // Nothing is read before the lock is held, so that a build which had to wait is not out of date.
  made.output = await stage('lock', claimOutput, opened);
  const session = withPrefetch(opened);
  const sources = await stage('discover', discoverSite, session);
  if (!sources) return;
  const threads = threadsForFirstBuild(sources, session);
  made.archive = await stage('index', indexSite, sources, session);
  made.site = await stage('render', renderSite, made.archive, { ...session, threads });
  const pages = await stage('compile', compileTemplates, made.site, output() ? 'encode' : 'verify');
  made.pages = pages;
  const search = await stage('search', searchRoutes, made.site);
  made.plan = await stage('link', completePlan, made.site, search);
  if (options.lint !== false) await stage('lint', gateProse, made.archive, session);
  const stamping = { ...options, output: output() };
  const stamped = await stage('stamp', stampRoutes, made.plan, pages, stamping);
  await stage('images', () => writeVariants(stamped, pages, stamping));
  await stage('books', writeBooks, pages, output());
  await stage('check', checkSite, made.plan, stamped, pages);
  made.files = await stage('write', () => output()?.commit());
  await stage('cache', () => cache.save({ prune: made.files !== undefined }));
  Object.assign(profile, stamped.profile);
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

function resultOf(made: Build, options: BuildOptions): BuildResult {
  const { archive, site, pages, plan, files = { written: 0, unchanged: 0, removed: 0 } } = made;
  const problems = settleProblems(made.problems, archive);
  const published =
    archive?.entries.filter(({ live, origin }) => live && origin !== 'folder') ?? [];
  const articles = published.filter(({ kind }) => kind === 'article').length;
  return {
    ok: isSound(problems, options),
    problems,
    articles,
    pages: published.length - articles,
    rendered: site?.rendered ?? 0,
    ...files,
    profile: options.profile ? { ...made.profile, ...site?.profile } : undefined,
    read: async (url) => pages && plan && readUrl(url, plan, pages),
  };
}
