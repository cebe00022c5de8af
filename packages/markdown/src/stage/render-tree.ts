import { type FileEntry, type RowEntry, sourceOf } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import { runnerFor } from '../threads/runner.js';
import type { RenderedTree } from '../types.js';
import { readGlossary } from './glossary.js';
import { requestForEntry } from './jobs.js';
import { readSetup, type SetupOptions } from './setup.js';

/** An entry's body as hast: what `renderBodies` prints. It uses neither the cache nor threads. */
export async function renderTree(
  entry: FileEntry | RowEntry,
  settings: Settings,
  options: SetupOptions = {},
): Promise<RenderedTree> {
  // Faults of the glossary and the snippet files are for `renderBodies` to report.
  const terms = [...readGlossary(settings.root, []).keys()];
  const setup = readSetup(settings, terms, options, []);
  const runner = await runnerFor(setup);
  return runner.renderTree(requestForEntry(entry, sourceOf(entry), setup).job());
}
