import { readMarkdown } from '@stampwork/content';
import { loadPlugins } from '@stampwork/plugins';
import { toProblem } from '@stampwork/problems';
import { createRenderer } from '../renderer.js';
import type { Job } from '../stage/jobs.js';
import type { Setup } from '../stage/setup.js';
import { type EncodedBody, encodeBody } from '../stage/stored-body.js';
import type { BodySource, RenderedBody, RenderedTree, Renderer, Tally } from '../types.js';

export interface Result extends Pick<RenderedBody, 'dependencies' | 'cacheable'> {
  body: EncodedBody;
}

/** What one thread has counted, for each language. */
export type Tallies = { parsers: Tally; timings: Tally }[];

/** Reads and renders the sources of jobs, on the thread that made it. */
export interface Runner {
  render(job: Job): Promise<Result>;
  renderTree(job: Job): Promise<RenderedTree>;
  tallies: Tallies;
}

/** Kept from one build of a preview to the next, as some plugins take a second to set up. */
let last: { key: string; runner: Runner } | undefined;

export async function runnerFor(setup: Setup): Promise<Runner> {
  // A profile needs a new runner, whose timings start at zero.
  if (setup.profile) return createRunner(setup);
  const key = `${setup.version} ${setup.parser} ${setup.root}`;
  if (last?.key !== key) last = { key, runner: await createRunner(setup) };
  return last.runner;
}

async function createRunner(setup: Setup): Promise<Runner> {
  const { root, parser, languages, profile } = setup;
  const [{ emptyBody }, lists] = await Promise.all([
    import('../body.js'),
    loadPlugins(setup.plugins),
  ]);
  const plugins = { ...lists, file: setup.plugins?.file };
  const renderers = new Map(
    Object.entries(languages).map(([code, settings]) => [
      code,
      createRenderer({ ...settings, root, parser }, plugins, profile),
    ]),
  );
  const rendererOf = ({ language }: Job): Renderer => renderers.get(language) as Renderer;

  function read({ source, url, matter }: Job): BodySource {
    return { file: source.file, text: readMarkdown(root, source), url, matter };
  }

  return {
    tallies: [...renderers.values()].map(({ parsers, timings }) => ({ parsers, timings })),
    async render(job) {
      try {
        const { dependencies, cacheable, ...body } = await rendererOf(job).render(read(job));
        return { body: encodeBody(body), dependencies, cacheable };
      } catch (error) {
        const body = emptyBody([toProblem(error, job.source.file)]);
        return { body: encodeBody(body), dependencies: [], cacheable: false };
      }
    },
    async renderTree(job) {
      try {
        return await rendererOf(job).renderTree(read(job));
      } catch (error) {
        const body = emptyBody([toProblem(error, job.source.file)]);
        return { tree: { type: 'root', children: [] }, body };
      }
    },
  };
}
