import type { Cache } from '@stampwork/cache';
import {
  type Entry,
  type FileEntry,
  type MarkdownSource,
  type RowEntry,
  sourceOf,
} from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { type RenderProfile, runJobs } from '../threads/pool.js';
import { runnerFor } from '../threads/runner.js';
import type { Thread } from '../threads/thread.js';
import type { RenderedTree, StoredBody } from '../types.js';
import { openBodyCache } from './body-cache.js';
import { type Request, requestForEntry, requestForTerm } from './jobs.js';
import { readGlossary, readSetup, type SetupOptions } from './setup.js';
import { decodeBody, type EncodedBody } from './stored-body.js';

export interface RenderOptions extends SetupOptions {
  cache: Cache;
  /** Threads beside the main one. Default: as many as the amount of work repays. */
  workers?: number | undefined;
  /** From `startThreads`. */
  threads?: readonly Thread[] | undefined;
  /** For a preview, whose index may be older than the body of a file. */
  sourceOf?: ((entry: FileEntry | RowEntry) => MarkdownSource) | undefined;
  onProgress?: ((progress: { stage: string; done: number; total: number }) => void) | undefined;
}

export interface RenderedBodies {
  /** In the order of the entries. */
  bodies: Map<Entry, StoredBody>;
  /** The definition of each term. */
  glossary: Map<string, StoredBody>;
  problems: Problem[];
  /** How many bodies the cache did not have. */
  rendered: number;
  profile: RenderProfile;
  /** The absolute paths of the files and folders that plugins read. */
  dependencies: string[];
}

/** The body of each published entry and glossary term: from the cache, or else rendered. */
export async function renderBodies(
  entries: readonly Entry[],
  settings: Settings,
  options: RenderOptions,
): Promise<RenderedBodies> {
  const problems: Problem[] = [];
  const definitions = readGlossary(settings.root, problems);
  const terms = [...definitions.keys()];
  const setup = readSetup(settings, terms, options, problems);
  const published = entries.filter((entry) => entry.origin !== 'folder').filter(({ live }) => live);
  const language = settings.languages[0].code;
  const requests = [
    ...published.map((entry) =>
      requestForEntry(entry, (options.sourceOf ?? sourceOf)(entry), setup),
    ),
    ...[...definitions.values()].map((text) => requestForTerm(text, language, setup)),
  ];

  const cache = openBodyCache(options.cache, settings.root);
  const found = new Map(requests.map(({ key }) => [key, cache.get(key)]));
  const missing = requests.filter(({ key }) => !found.get(key));
  let done = 0;
  const profile = await runJobs({
    setup,
    jobs: missing.map(({ job }) => job()),
    workers: options.workers,
    started: options.threads ?? [],
    onResult(index, result) {
      const { key } = missing[index] as Request;
      found.set(key, result.body);
      cache.set(key, result);
      options.onProgress?.({ stage: 'render', done: ++done, total: missing.length });
    },
  });

  const bodies = requests.map(({ key }) => decodeBody(found.get(key) as EncodedBody));
  return {
    bodies: zip(published, bodies),
    glossary: zip(terms, bodies.slice(published.length)),
    problems: problems.concat(bodies.flatMap((body) => body.problems)),
    rendered: missing.length,
    profile,
    dependencies: [...cache.dependencies].sort(),
  };
}

function zip<Key, Value>(keys: readonly Key[], values: readonly Value[]): Map<Key, Value> {
  return new Map(keys.map((key, index) => [key, values[index] as Value]));
}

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
