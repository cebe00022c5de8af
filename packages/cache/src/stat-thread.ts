// The thread that `startStatPrefetch` starts.
import { lstatSync, statSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { StatTask } from './stat-prefetch.js';

const { paths, followLinks, states, done } = workerData as StatTask;

for (const [index, path] of paths.split('\0').entries()) {
  try {
    const entry = (followLinks ? statSync : lstatSync)(path);
    if (entry.isFile())
      states.set([entry.size, entry.mtimeMs, entry.ctimeMs, entry.ino], index * 4);
  } catch {
    // The main thread will look for itself, and find out what is wrong.
  }
  Atomics.store(done, 0, index + 1);
}
