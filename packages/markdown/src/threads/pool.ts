import { EventEmitter, once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { workerFile } from '@stampwork/files';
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

interface Batch {
  /** The index of its first job. */
  start: number;
  jobs: Job[];
}

/** The batches that no thread has taken, and a way to wait for news of the others. */
class Queue extends EventEmitter {
  readonly waiting: Batch[] = [];
  unfinished = 0;
}

/** Renders all jobs, and gives what each thread counted. */
export async function runJobs({ jobs, setup, runner, workers, onDone }: Work): Promise<Tallies[]> {
  const queue = new Queue();
  for (let start = 0; start < jobs.length; start += batchSize) {
    queue.unfinished = queue.waiting.push({ start, jobs: jobs.slice(start, start + batchSize) });
  }

  function finish({ start }: Batch, done: readonly Done[]): void {
    for (const [offset, one] of done.entries()) onDone(start + offset, one);
    queue.unfinished--;
    queue.emit('change');
  }

  const threads = Array.from({ length: workers }, () => startThread(setup, queue, finish));
  try {
    const own = await runner;
    while (queue.unfinished > 0) {
      const batch = queue.waiting.shift();
      if (batch) finish(batch, await own.run(batch.jobs));
      // Either way, the workers' messages get their turn.
      await (batch ? setImmediate() : once(queue, 'change'));
    }
    return [own.tallies(), ...threads.flatMap(({ tallies }) => tallies ?? [])];
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}

interface Thread {
  worker: Worker;
  tallies?: Tallies;
}

function startThread(
  setup: Setup,
  queue: Queue,
  finish: (batch: Batch, done: readonly Done[]) => void,
): Thread {
  const worker = new Worker(workerFile(), { workerData: setup, execArgv: [] });
  const thread: Thread = { worker };
  const sent: Batch[] = [];

  worker.on('message', ({ done, tallies }: { done?: Done[]; tallies: Tallies }) => {
    thread.tallies = tallies;
    if (done) finish(sent.shift() as Batch, done);
    for (const batch of queue.waiting.splice(0, batchesAhead - sent.length)) {
      sent.push(batch);
      worker.postMessage(batch.jobs);
    }
  });
  // What a worker cannot do, as with a plugin that needs the main thread, the main thread does.
  worker.on('error', () => {});
  worker.on('exit', () => {
    queue.waiting.push(...sent.splice(0));
    queue.emit('change');
  });
  return thread;
}
