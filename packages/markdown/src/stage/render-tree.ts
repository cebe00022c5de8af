import { type FileEntry, type RowEntry, sourceOf } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import { runnerFor } from '../threads/runner.js';
import type { RenderedTree } from '../types.js';
import { readGlossary } from './glossary.js';
import { requestForEntry, requestForTerm } from './jobs.js';
import type { RenderOptions } from './render-bodies.js';
import { readSetup, type SetupOptions } from './setup.js';

/**
 * An entry's body, or the definition of the term with this name, as hast: what `renderBodies` prints.
 * It uses neither the cache nor threads.
 */
export async function renderTree(
  subject: FileEntry | RowEntry | string,
  settings: Settings,
  options: SetupOptions & Pick<RenderOptions, 'sourceOf'> = {},
): Promise<RenderedTree> {
  // Faults of the glossary and the snippet files are for `renderBodies` to report.
  const glossary = readGlossary(settings.root, []);
  const setup = readSetup(settings, [...glossary.keys()], options, []);
  const { job } =
    typeof subject === 'string'
      ? requestForTerm(glossary.get(subject) ?? '', settings.languages[0].code, setup)
      : requestForEntry(subject, (options.sourceOf ?? sourceOf)(subject), setup);
  const runner = await runnerFor(setup);
  return runner.renderTree(job());
}
