import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { workerFile } from '../installation.js';
import type { Done, Job, Runner, Setup, Tallies } from './jobs.js';

/** A worker takes about as long to start as this many bodies take to render. */
const jobsPerWorker = 400;
const maxWorkers = 7;
const batchSize = 20;
/** Enough to keep a worker busy while the main thread renders a batch of its own. */
const batchesAhead = 3;

export function workersFor(jobs: number): number {
  return Math.min(Math.floor(jobs / jobsPerWorker), availableParallelism() - 1, maxWorkers);
}

interface Work {
  jobs: readonly Job[];
  setup: Setup;
  /** The main thread's own, which takes its share. */
  runner: Promise<Runner>;
  workers: number;
  onDone(index: number, done: Done): void;
}

/** Renders all jobs, and gives what each thread counted. */
export async function runJobs({ jobs, setup, runner, workers, onDone }: Work): Promise<Tallies[]> {
  const waiting = Array.from(
    { length: Math.ceil(jobs.length / batchSize) },
    (_, index) => index * batchSize,
  ).reverse();
  const batchAt = (start: number): Job[] => jobs.slice(start, start + batchSize);
  let left = waiting.length;
  let wake = (): void => {};

  function finish(start: number, done: readonly Done[]): void {
    for (const [offset, one] of done.entries()) onDone(start + offset, one);
    left--;
    wake();
  }

  const threads = Array.from({ length: workers }, () => {
    const worker = new Worker(workerFile(), { workerData: setup, execArgv: [] });
    const thread: { worker: Worker; tallies?: Tallies } = { worker };
    const sent: number[] = [];
    worker.on('message', ({ done, tallies }: { done?: Done[]; tallies: Tallies }) => {
      thread.tallies = tallies;
      if (done) finish(sent.shift() as number, done);
      while (sent.length < batchesAhead && waiting.length > 0) {
        sent.push(waiting.pop() as number);
        worker.postMessage(batchAt(sent.at(-1) as number));
      }
    });
    // What a worker cannot do, as with a plugin that needs the main thread, the main thread does.
    worker.on('error', () => {});
    worker.on('exit', () => {
      waiting.push(...sent.splice(0));
      wake();
    });
    return thread;
  });

  try {
    const own = await runner;
    while (left > 0) {
      const start = waiting.pop();
      if (start === undefined) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      } else {
        finish(start, await own.run(batchAt(start)));
        await setImmediate();
      }
    }
    return [own.tallies(), ...threads.flatMap(({ tallies }) => tallies ?? [])];
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}
