import { resolve } from 'node:path';
import { createPreview } from '@stampwork/core';
import { nameFrom } from '@stampwork/files';
import { formatProblem, type Problem } from '@stampwork/problems';
import { createProgressLine, print, printProblems } from '../terminal.js';
import { createServer } from './server.js';
import { createWatcher } from './watcher.js';

/** How long to wait after a change, in ms, so that a save's write and rename arrive together. */
const settleTime = 10;

/** Serves a site until the process is stopped. */
export async function startDev(folder: string, host: string, port: number): Promise<void> {
  const root = resolve(folder);
  const progress = createProgressLine();
  const preview = createPreview({ root, onProgress: progress.update });
  const changed = new Set<string>();
  let reported = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();

  /** Runs one task at a time, so that no page is made from half of a change. */
  function enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  function report(problems: readonly Problem[]): void {
    progress.clear();
    printProblems(
      problems.filter((problem) => !reported.has(formatProblem(problem))),
      {
        listedBy: '`stampwork check --drafts --json`',
      },
    );
    reported = new Set(problems.map(formatProblem));
  }

  async function applyChanges(): Promise<void> {
    await new Promise((done) => setTimeout(done, settleTime));
    const files = [...changed].map((path) => nameFrom(root, path));
    changed.clear();
    report(await preview.refresh(files));
    server.reload();
    await watcher.follow(preview.sources());
  }

  const server = createServer({
    host,
    basePath: preview.basePath,
    answer: (url) => enqueue(() => preview.answer(url)),
  });
  const watcher = createWatcher(
    (path) => {
      if (changed.size === 0) enqueue(applyChanges).catch(console.error);
      changed.add(path);
    },
    (problem) => printProblems([problem]),
  );

  const origin = await server.listen(port);
  await enqueue(async () => {
    // Watching comes first, so that no save falls between reading a file and watching it.
    await watcher.follow(preview.sources());
    report(await preview.refresh());
    await watcher.follow(preview.sources());
  });
  print(`Previewing at ${origin}${preview.basePath()}/ with drafts. Press Ctrl+C to stop.`);
}
