import type { Archive, Entry } from '@stampwork/archive';
import { hash } from '@stampwork/output';
import { glossaryFile, type StoredBody } from '@stampwork/pages';
import type { Problem } from '@stampwork/problems';
import type { PluginFiles } from '../plugin-files.js';
import type { Session } from '../session.js';
import { createRunner, type Job, type Setup } from './jobs.js';
import { runJobs, workersFor } from './pool.js';
import { readBodyInputs } from './setup.js';

export interface Rendered {
  bodies: Map<Entry, StoredBody>;
  glossary: Map<string, StoredBody>;
  /** How many the cache did not have. */
  count: number;
  /** Of all that they depend on, apart from an article's own file. */
  version: string;
}

interface Wanted extends Job {
  hash: string;
  keep(body: StoredBody): void;
}

/** The body of each published file and glossary term: from the cache, or else rendered. */
export async function renderBodies(
  { settings, entries }: Archive,
  plugins: PluginFiles | undefined,
  session: Session,
  problems: Problem[],
): Promise<Rendered> {
  const { options, cache, profiler } = session;
  const inputs = readBodyInputs(settings, options.parser ?? 'auto', problems);
  const setup: Setup = { settings: inputs.settings, plugins, profile: options.profile ?? false };
  // Without the root, so that the cache serves a clone in another folder.
  const version = hash(
    JSON.stringify(Object.values(inputs.settings).map((own) => ({ ...own, root: '' }))),
    plugins?.version ?? '',
  );
  const keyOf = ({ file, url, language }: Job, source: string): string =>
    `${version}${source} ${language} ${url} ${file}`;
  const store = cache.store<StoredBody>('bodies');

  const rendered: Rendered = {
    bodies: new Map(),
    glossary: new Map(),
    count: 0,
    version: hash(version, JSON.stringify([...inputs.definitions])),
  };
  const missing: Wanted[] = [];
  function want(wanted: Wanted): void {
    const body = store.get(keyOf(wanted, wanted.hash));
    // Set in any case, so that the order of the maps does not depend on the cache or the threads.
    wanted.keep(body as StoredBody);
    if (!body) missing.push(wanted);
  }
  for (const entry of entries) {
    const { file, folderUrl: url, language, live, hash } = entry;
    if (live && hash)
      want({
        file,
        url,
        language: language.code,
        hash,
        keep: (body) => rendered.bodies.set(entry, body),
      });
  }
  for (const [term, text] of inputs.definitions) {
    const language = settings.languages[0].code;
    want({
      file: glossaryFile,
      url: '/',
      language,
      text,
      hash: hash(text),
      keep: (body) => rendered.glossary.set(term, body),
    });
  }

  if (missing.length > 0) {
    const workers = options.workers ?? workersFor(missing.length);
    const tallies = await runJobs({
      setup,
      workers,
      jobs: missing.map(({ file, url, language, text }) => ({ file, url, language, text })),
      runner: session.reuse('runner', version, () => createRunner(setup)),
      onDone(index, { hash: source, body }) {
        const wanted = missing[index] as Wanted;
        wanted.keep(body);
        // An error may have been the moment's, such as a plugin's failure to read a file.
        if (!body.problems.some(({ severity }) => severity === 'error'))
          store.set(keyOf(wanted, source), body);
        rendered.count++;
        options.onProgress?.({ stage: 'render', done: rendered.count, total: missing.length });
      },
    });
    profiler.addThreads(workers, tallies);
  }
  for (const body of [...rendered.bodies.values(), ...rendered.glossary.values()])
    problems.push(...body.problems);
  return rendered;
}
