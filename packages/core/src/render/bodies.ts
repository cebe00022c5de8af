import { hash } from '@stampwork/files';
import { type RenderedBodies, renderBodies as render } from '@stampwork/markdown';
import type { PluginFiles } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import type { Archive } from '@stampwork/routes';
import type { Session } from '../session.js';

export interface Rendered extends Pick<RenderedBodies, 'bodies' | 'glossary'> {
  version: string;
  count(): number;
  withHtml<T>(work: () => T): Promise<T>;
}

/** Adapts the stage in `markdown` to the session. */
export async function renderBodies(
  { settings, entries }: Archive,
  plugins: PluginFiles | undefined,
  { options, cache, profiler }: Session,
  problems: Problem[],
): Promise<Rendered> {
  const result = await render(entries, settings, { ...options, cache, plugins });
  const { bodies, glossary, profile } = result;
  for (const problem of result.problems) problems.push(problem);
  profiler.addThreads(profile.workers, [
    { parsers: [profile.parsers], timings: [profile.plugins] },
  ]);
  const versions = [...bodies.values(), ...glossary.values()].map(({ version }) => version);
  return {
    bodies,
    glossary,
    version: hash(versions.join(), plugins?.version ?? ''),
    count: () => result.rendered,
    withHtml: async (work) => work(),
  };
}
