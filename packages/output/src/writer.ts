import { Worker } from 'node:worker_threads';
import type { FileState } from '@stampwork/cache';
import { workerFile } from '@stampwork/files';
import { type Job, writeJobs } from './write-jobs.js';

export interface Writer {
  /** Gives a promise when so much is waiting that the caller should pause. */
  add(job: Job): Promise<void> | undefined;
  /** Waits for every job, and gives the states of their files in order. */
  finish(): Promise<FileState[]>;
  /** Nothing more is written once this has settled. */
  stop(): Promise<void>;
}

/** A thread takes longer to start than this much takes to write. */
const directJobs = 300;
const directBytes = 1 << 24;
const batchJobs = 64;
const batchBytes = 1 << 20;
const batchesAhead = 64;

/** Writes files in order: a few at the end, or many on a thread of its own. A fault ends all writing. */
export function createWriter(): Writer {
  const states: FileState[] = [];
  const waiting: (() => void)[] = [];
  let worker: Worker | undefined;
  let batch: Job[] = [];
  let bytes = 0;
  let unanswered = 0;
  let fault: unknown;

  function wake(): void {
    for (const resume of waiting.splice(0)) resume();
  }

  function start(): Worker {
    const thread = new Worker(workerFile('write-thread'), { execArgv: [] });
    thread.on('message', (written: FileState[]) => {
      states.push(...written);
      if (--unanswered === 0) thread.unref();
      wake();
    });
    thread.on('error', (error) => {
      fault = error;
    });
    thread.on('exit', () => {
      unanswered = 0;
      wake();
    });
    return thread;
  }

  function send(): void {
    worker ??= start();
    worker.ref();
    worker.postMessage(batch);
    unanswered++;
    batch = [];
    bytes = 0;
  }

  async function drainTo(most: number): Promise<void> {
    while (!fault && unanswered > most) await new Promise<void>((resume) => waiting.push(resume));
    if (fault) throw fault;
  }

  return {
    add(job): Promise<void> | undefined {
      if (fault) throw fault;
      if ('content' in job.payload) {
        const { content } = job.payload;
        // A view would take the whole of its buffer to the other thread.
        if (typeof content !== 'string') job.payload = { content: new Uint8Array(content) };
        bytes += content.length;
      }
      const [mostJobs, mostBytes] = worker ? [batchJobs, batchBytes] : [directJobs, directBytes];
      if (batch.push(job) < mostJobs && bytes < mostBytes) return undefined;
      send();
      return unanswered > batchesAhead ? drainTo(batchesAhead / 2) : undefined;
    },
    async finish(): Promise<FileState[]> {
      if (!worker) return writeJobs(batch);
      if (batch.length > 0) send();
      await drainTo(0);
      return states;
    },
    async stop(): Promise<void> {
      await worker?.terminate();
    },
  };
}
