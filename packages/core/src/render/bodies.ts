import type { Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import {
  createRunner,
  type Job,
  runJobs,
  type Setup,
  type StoredBody,
  workersFor,
} from '@stampwork/markdown';
import type { PluginFiles } from '@stampwork/plugins';
import { isError, type Problem } from '@stampwork/problems';
import { type Archive, glossaryFile } from '@stampwork/routes';
import type { Session } from '../session.js';
import { LostBody, openBodyCache } from './body-cache.js';
import { readBodyInputs } from './setup.js';

export interface Rendered {
  bodies: Map<Entry, StoredBody>;
  glossary: Map<string, StoredBody>;
  /** Of all that they depend on, apart from an article's own file. */
  version: string;
  /** How many the cache did not have. */
  count(): number;
  /** Runs what may read the HTML of bodies: a second time, if some had to be rendered anew. */
  withHtml<T>(work: () => T): Promise<T>;
}

interface Wanted {
  job: Job;
  key: string;
  keep(body: StoredBody, source: string): void;
}

/** The body of each published file and glossary term: from the cache, or else rendered. */
export async function renderBodies(
  { settings, entries }: Archive,
  plugins: PluginFiles | undefined,
  session: Session,
  problems: Problem[],
): Promise<Rendered> {
  const { options, profiler } = session;
  const inputs = readBodyInputs(settings, options.parser ?? 'auto', problems);
  const setup: Setup = { settings: inputs.settings, plugins, profile: options.profile ?? false };
  // Without the root, so that the cache serves a clone in another folder.
  const portable = Object.values(inputs.settings).map((own) => ({ ...own, root: '' }));
  const version = hash(JSON.stringify(portable), plugins?.version ?? '');
  const keyOf = ({ file, url, language }: Job, source: string): string =>
    hash(`${version} ${source} ${language} ${url} ${file}`);
  const cache = openBodyCache(session.cache);
  const bodies = new Map<Entry, StoredBody>();
  const glossary = new Map<string, StoredBody>();
  const cached: Wanted[] = [];
  const missing: Wanted[] = [];
  let count = 0;

  function want(job: Job, source: string, keep: Wanted['keep']): void {
    const wanted: Wanted = { job, key: keyOf(job, source), keep };
    const body = cache.get(wanted.key);
    // Kept in any case, so that the order of the maps depends on neither the cache nor the threads.
    keep(body as StoredBody, source);
    (body ? cached : missing).push(wanted);
  }

  async function render(all: readonly Wanted[]): Promise<void> {
    if (all.length === 0) return;
    const workers = options.workers ?? workersFor(all.length);
    const tallies = await runJobs({
      setup,
      workers,
      jobs: all.map(({ job }) => job),
      runner: session.reuse('runner', version, () => createRunner(setup)),
      onDone(index, { hash: source, body }) {
        const { job, keep } = all[index] as Wanted;
        keep(body, source);
        // An error may have been the moment's, such as a plugin's failure to read a file.
        if (!body.problems.some(isError)) {
          cache.set(keyOf(job, source), body);
        }
        count++;
        options.onProgress?.({ stage: 'render', done: count, total: all.length });
      },
    });
    profiler.addThreads(workers, tallies);
  }

  async function withHtml<T>(work: () => T): Promise<T> {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LostBody)) throw error;
      await render(cached.splice(0).filter(({ key }) => !cache.hasHtml(key)));
      report();
      return work();
    }
  }

  function report(): void {
    for (const body of [...bodies.values(), ...glossary.values()]) problems.push(...body.problems);
  }

  for (const entry of entries) {
    const { file, folderUrl: url, language } = entry;
    if (!entry.live || !entry.hash) continue;
    want({ file, url, language: language.code }, entry.hash, (body, source) => {
      bodies.set(entry, body);
      // Pages are known by this, and the file may have been saved since it was indexed.
      entry.hash = source || entry.hash;
    });
  }
  for (const [term, text] of inputs.definitions) {
    const job = { file: glossaryFile, url: '/', language: settings.languages[0].code, text };
    want(job, hash(text), (body) => glossary.set(term, body));
  }
  await render(missing);
  report();
  return {
    bodies,
    glossary,
    withHtml,
    count: () => count,
    version: hash(version, JSON.stringify([...inputs.definitions])),
  };
}
