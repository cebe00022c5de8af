import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Output, openOutput } from '@stampwork/output';
import { type Problem, sortProblems, toProblem } from '@stampwork/problems';
import type { BuildOptions, BuildResult } from './api.js';
import { gateProse } from './lint.js';
import { planSearch } from './search.js';
import { openSession } from './session.js';
import { indexSite, renderSite, type Site } from './site.js';
import { make, stampSite } from './stamp.js';

/** Builds a site. What is wrong with the site is in the result; only a bug rejects. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const session = openSession(options, true);
  const { root, cache, profiler } = session;
  const { stage } = profiler;
  const problems: Problem[] = [];
  const isSound = (): boolean =>
    !problems.some(
      ({ severity }) => severity === 'error' || (options.strict && severity === 'warning'),
    );
  let site: Site | undefined;
  let output: Output | undefined;
  let files = { written: 0, unchanged: 0, removed: 0 };

  try {
    const archive = await indexSite(session, problems);
    if (archive) {
      if (options.write !== false) {
        const onWait = (): void => options.onProgress?.({ stage: 'waiting for another build' });
        output = await openOutput({
          root,
          out: resolve(root, options.out ?? 'build'),
          cache,
          force: options.force,
          sources: session.survey,
          onWait,
        });
      }
      const ready = await renderSite(archive, session, problems, true);
      site = ready;
      await stage('compile', ready.pages.compile);
      await stage('link', ready.pages.link);
      if (archive.settings.search) await stage('search', () => planSearch(ready, session));
      if (options.lint !== false) await stage('lint', () => gateProse(archive, session, problems));
      await stage('stamp', () =>
        stampSite(ready, isSound() ? output : undefined, session, problems),
      );
      await stage('check', () => ready.withHtml(ready.pages.check));
      if (output && isSound()) files = await stage('write', output.commit);
      await stage('cache', cache.save);
    }
  } catch (error) {
    problems.push(toProblem(error));
  } finally {
    await output?.discard();
  }

  return {
    ok: isSound(),
    problems: sortProblems(problems),
    articles:
      site?.archive.entries.filter(({ live, kind }) => live && kind === 'article').length ?? 0,
    rendered: site?.count() ?? 0,
    ...files,
    profile: options.profile ? profiler.profile : undefined,
    read: (url) => read(site, url),
  };
}

async function read(site: Site | undefined, url: string): Promise<string | undefined> {
  const route = site?.archive.plan.find(url);
  const made = site && route && (await make(route, site));
  return (
    made &&
    ('source' in made ? readFile(made.source, 'utf8') : Buffer.from(made.content).toString())
  );
}
