import type { Job } from '../stage/jobs.js';
import type { Setup } from '../stage/setup.js';
import type { Result, Tallies } from './runner.js';

/** The one message that a worker gets. Every thread has all the jobs, and takes them one by one. */
export interface Assignment {
  setup: Setup;
  jobs: readonly Job[];
  /** In shared memory: the index of the first job that no thread has taken. */
  next: Int32Array;
}

/** What a worker sends back, every few jobs. */
export interface Report {
  results: [index: number, result: Result][];
  tallies: Tallies;
}

/** Takes jobs from the shared counter, one at a time, until none is left. */
export function* takeJobs({ jobs, next }: Assignment): Generator<[index: number, job: Job]> {
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const job = jobs[index];
    if (!job) return;
    yield [index, job];
  }
}
