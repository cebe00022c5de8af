import { Worker } from 'node:worker_threads';
import { workerFile } from '@stampwork/files';
import { measureWork, workersFor } from './workload.js';

/** A worker that renders bodies, once it is sent an assignment. */
export interface Thread {
  worker: Worker;
  exited: Promise<unknown>;
}

export function startThread(): Thread {
  const worker = new Worker(workerFile(), { execArgv: [] });
  // The main thread takes over its jobs, and reports the error if it meets it too.
  worker.on('error', () => {});
  // Until it has work, it must not keep the process alive.
  worker.unref();
  return { worker, exited: new Promise((resolve) => worker.on('exit', resolve)) };
}

/**
 * Starts the threads that rendering all these files would take, so that they load while the main
 * thread makes the index. Give them to `renderBodies`, which ends them.
 */
export function startThreads(
  files: readonly { file: string }[],
  root: string,
  workers = workersFor(measureWork(files, root)),
): Thread[] {
  return Array.from({ length: workers }, startThread);
}
