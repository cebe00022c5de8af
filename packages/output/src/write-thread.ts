// The thread that `createWriter` starts.
import { parentPort } from 'node:worker_threads';
import { type Job, writeJobs } from './write-jobs.js';

parentPort?.on('message', (jobs: Job[]) => parentPort?.postMessage(writeJobs(jobs)));
