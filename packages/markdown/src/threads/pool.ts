import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { workerFile } from '@stampwork/files';
import type { Job } from '../stage/jobs.js';
import type { Setup } from '../stage/setup.js';
import type { Tally } from '../types.js';
import { type Assignment, type Report, takeJobs } from './protocol.js';
import { type Result, runnerFor, type Tallies } from './runner.js';
import { isSmallJob, measureWork, workersFor } from './workload.js';

export interface RenderProfile {
  /** Milliseconds by plugin. */
  plugins: Tally;
  /** Bodies by parser. */
  parsers: Tally;
  workers: number;
}

interface Work {
  setup: Setup;
  jobs: readonly Job[];
  /** Default: by the amount of work. */
  workers: number | undefined;
  onResult(index: number, result: Result): void;
}

/** The main thread lets other work in this often: workers' reports, images, a preview's requests. */
const jobsPerTurn = 8;

/** Renders the jobs on the main thread and on workers. */
export async function runJobs({ jobs, onResult, ...given }: Work): Promise<RenderProfile> {
  if (jobs.length === 0) return toProfile([], 0);
  const work = measureWork(jobs, given.setup.root);
  const isSmall = given.setup.parser === 'auto' && isSmallJob(work);
  const setup: Setup = isSmall ? { ...given.setup, parser: 'small-job' } : given.setup;
  const assignment: Assignment = { setup, jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const unfinished = new Map(jobs.entries());
  let onFinished: () => void;
  const finished = new Promise<void>((resolve) => {
    onFinished = resolve;
  });

  function finish(index: number, result: Result): void {
    unfinished.delete(index);
    onResult(index, result);
    if (unfinished.size === 0) onFinished();
  }

  const length = given.workers ?? workersFor(work);
  const threads = Array.from({ length }, () => assign(startWorker(), assignment, finish));
  try {
    const runner = await runnerFor(setup);
    let count = 0;
    for (const [index, job] of takeJobs(assignment)) {
      finish(index, await runner.render(job));
      if (++count % jobsPerTurn === 0) await setImmediate();
    }
    await Promise.race([finished, Promise.all(threads.map(({ exited }) => exited))]);
    // What a worker died on, as with a plugin that needs the main thread, the main thread does.
    for (const [index, job] of unfinished) finish(index, await runner.render(job));
    return toProfile(
      [runner, ...threads].flatMap(({ tallies }) => tallies),
      length,
    );
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}

interface Thread {
  worker: Worker;
  tallies: Tallies;
  exited: Promise<unknown>;
}

function startWorker(): Thread {
  const worker = new Worker(workerFile(), { execArgv: [] });
  // The main thread takes over its jobs, and reports the error if it meets it too.
  worker.on('error', () => {});
  return { worker, tallies: [], exited: new Promise((resolve) => worker.on('exit', resolve)) };
}

function assign(thread: Thread, assignment: Assignment, finish: Work['onResult']): Thread {
  thread.worker.on('message', ({ results, tallies }: Report) => {
    thread.tallies = tallies;
    for (const [index, result] of results) finish(index, result);
  });
  thread.worker.postMessage(assignment);
  return thread;
}

function toProfile(tallies: Tallies, workers: number): RenderProfile {
  return {
    plugins: sum(tallies.map(({ timings }) => timings)),
    parsers: sum(tallies.map(({ parsers }) => parsers)),
    workers,
  };
}

function sum(tallies: Tally[]): Tally {
  const total: Tally = {};
  for (const [name, amount] of tallies.flatMap(Object.entries)) {
    total[name] = (total[name] ?? 0) + amount;
  }
  return total;
}
