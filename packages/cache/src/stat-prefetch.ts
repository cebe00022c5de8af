import type { Stats } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { workerFile } from '@stampwork/files';

export type FileState = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>;

/**
 * The state of a plain file, and a time before it was looked at; nothing if that is not known yet.
 */
export type StatPrefetch = (path: string) => { state: FileState; seen: number } | undefined;

/** A thread takes longer to start than this many files take to look at. */
const fewest = 3000;
const slots = 4;

export interface StatTask {
  /** Parted by NUL, as one string crosses to a thread sooner than many. */
  paths: string;
  followLinks: boolean;
  states: Float64Array;
  done: Int32Array;
}

/**
 * Looks at files on another thread, ahead of need. Asking about each of many unchanged files is
 * most of a small rebuild, and the other cores have nothing else to do then.
 */
export function startStatPrefetch(paths: readonly string[], followLinks: boolean): StatPrefetch {
  if (paths.length < fewest) return () => undefined;
  const seen = Date.now();
  const states = new Float64Array(new SharedArrayBuffer(paths.length * slots * 8));
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData: StatTask = { paths: paths.join('\0'), followLinks, states, done };
  new Worker(workerFile('stat-thread'), { execArgv: [], workerData }).on('error', () => {}).unref();

  const indexes = new Map(paths.map((path, index) => [path, index]));
  return (path) => {
    const index = indexes.get(path) ?? Infinity;
    if (index >= Atomics.load(done, 0)) return undefined;
    const [size = 0, mtimeMs = 0, ctimeMs = 0, ino = 0] = states.subarray(
      index * slots,
      (index + 1) * slots,
    );
    return ctimeMs === 0 ? undefined : { state: { size, mtimeMs, ctimeMs, ino }, seen };
  };
}
