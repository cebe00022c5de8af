import { setImmediate } from 'node:timers/promises';
import type { Job } from '../stage/jobs.js';
import type { Setup } from '../stage/setup.js';
import type { Tally } from '../types.js';
import { type Assignment, type Report, takeJobs } from './protocol.js';
import { type Result, runnerFor, type Tallies } from './runner.js';
import { startThread, type Thread } from './thread.js';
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
  /** Threads that were started ahead of need. */
  started: readonly Thread[];
  onResult(index: number, result: Result): void;
}

/** How often the main thread pauses for other work: workers' reports, images, a preview's requests. */
const jobsPerTurn = 8;

/** Renders the jobs on the main thread and on workers. */
export async function runJobs({ jobs, started, onResult, ...given }: Work): Promise<RenderProfile> {
  const work = measureWork(
    jobs.map(({ source }) => source),
    given.setup.root,
  );
  const length = jobs.length === 0 ? 0 : (given.workers ?? workersFor(work));
  for (const { worker } of started.slice(length)) void worker.terminate();
  if (jobs.length === 0) return toProfile([], 0);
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

  const threads = Array.from({ length }, (_, index) => started[index] ?? startThread());
  const counts = threads.map((thread) => assign(thread, assignment, finish));
  try {
    const runner = await runnerFor(setup);
    let count = 0;
    for (const [index, job] of takeJobs(assignment)) {
      finish(index, await runner.render(job));
      if (++count % jobsPerTurn === 0) await setImmediate();
    }
    await Promise.race([finished, Promise.all(threads.map(({ exited }) => exited))]);
    // The main thread renders the jobs of a worker that died, as a plugin may need that thread.
    for (const [index, job] of unfinished) finish(index, await runner.render(job));
    return toProfile(
      [runner, ...counts].flatMap(({ tallies }) => tallies),
      length,
    );
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}

function assign(
  { worker }: Thread,
  assignment: Assignment,
  finish: Work['onResult'],
): { tallies: Tallies } {
  const counted = { tallies: [] as Tallies };
  worker.on('message', ({ results, tallies }: Report) => {
    counted.tallies = tallies;
    for (const [index, result] of results) finish(index, result);
  });
  worker.ref();
  worker.postMessage(assignment);
  return counted;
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
