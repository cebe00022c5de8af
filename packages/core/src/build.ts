import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { gateProse } from '@stampwork/lint';
import { type Output, type OutputSummary, openOutput } from '@stampwork/output';
import { type Problem, sortProblems, toProblem } from '@stampwork/problems';
import { searchRoutes } from '@stampwork/search';
import type { BuildOptions, BuildResult } from './api.js';
import { openSession, type Session } from './session.js';
import { discoverSite, indexSite, renderSite, type Site } from './site.js';
import { make, stampSite } from './stamp.js';

interface Outcome {
  problems: Problem[];
  site?: Site;
  output?: Output;
  files?: OutputSummary;
}

/** Builds a site. What is wrong with the site is in the result; only a bug rejects. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const session = openSession(options, true);
  const outcome: Outcome = { problems: [] };
  try {
    await runStages(session, outcome);
  } catch (error) {
    outcome.problems.push(toProblem(error));
  } finally {
    await outcome.output?.discard();
  }

  const { problems, site, files = { written: 0, unchanged: 0, removed: 0 } } = outcome;
  return {
    ok: isSound(problems, options),
    problems: sortProblems(problems),
    articles:
      site?.archive.entries.filter(({ live, kind }) => live && kind === 'article').length ?? 0,
    rendered: site?.count() ?? 0,
    ...files,
    profile: options.profile ? session.profiler.profile : undefined,
    read: (url) => read(site, url),
  };
}

/** A stage runs even after an error, so that one build reports them all. Only writing does not. */
async function runStages(session: Session, outcome: Outcome): Promise<void> {
  const {
    options,
    cache,
    profiler: { stage },
  } = session;
  const { problems } = outcome;
  const writable = (): Output | undefined =>
    isSound(problems, options) ? outcome.output : undefined;

  const layout = await discoverSite(session, problems);
  if (!layout) return;
  const archive = await indexSite(layout, session, problems);
  if (options.write !== false) outcome.output = await claimOutput(session);
  const site = await renderSite(archive, session, problems, true);
  outcome.site = site;
  await stage('compile', site.pages.compile);
  await stage('link', site.pages.link);
  if (archive.settings.search) {
    for (const route of await stage('search', () => searchRoutes(site, session))) {
      archive.plan.add(route);
    }
  }
  if (options.lint !== false) await stage('lint', () => gateProse(archive, session, problems));
  await stage('stamp', () => stampSite(site, writable(), session, problems));
  await stage('check', () => site.withHtml(site.pages.check));
  outcome.files = await stage('write', () => writable()?.commit());
  await stage('cache', cache.save);
}

function isSound(problems: readonly Problem[], { strict }: BuildOptions): boolean {
  return !problems.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  );
}

function claimOutput({ root, options, cache, prefetch }: Session): Promise<Output> {
  const { out = 'build', force, onProgress } = options;
  const onWait = (): void => onProgress?.({ stage: 'waiting for another build' });
  return openOutput({ root, out: resolve(root, out), cache, force, sources: prefetch, onWait });
}

async function read(site: Site | undefined, url: string): Promise<string | undefined> {
  const route = site?.archive.plan.find(url);
  const made = site && route && (await make(route, site));
  return (
    made &&
    ('source' in made ? readFile(made.source, 'utf8') : Buffer.from(made.content).toString())
  );
}
