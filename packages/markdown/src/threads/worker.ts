import { parentPort, workerData } from 'node:worker_threads';
import { createRunner, type Job } from './jobs.js';

const runner = await createRunner(workerData);
let queue = Promise.resolve();

parentPort?.on('message', (jobs: Job[]) => {
  // In turn, even if a plugin is asynchronous: the pool matches answers by their order.
  queue = queue.then(async () => {
    const done = await runner.run(jobs);
    const buffers = done.map(({ body }) => body.html.buffer as ArrayBuffer);
    parentPort?.postMessage({ done, tallies: runner.tallies() }, buffers);
  });
});
parentPort?.postMessage({ tallies: runner.tallies() });
