import fs from 'node:fs';
import { type FileState, fingerprint } from './fingerprint.js';
import type { StatPrefetch } from './stat-prefetch.js';
import type { Store } from './store.js';

/**
 * What `compute` makes of a file, which is read only if it may have changed. Give each `compute`
 * a store of its own. A file that cannot be read throws the system's error.
 */
export function fileMemo<T>(
  store: Store<unknown>,
  file: string,
  compute: (bytes: Buffer) => T,
  prefetch?: StatPrefetch,
): T {
  return stateMemo(store, file, () => compute(fs.readFileSync(file)), prefetch);
}

/** As `fileMemo`, for a `compute` that reads only as much of the file as it needs. */
export function stateMemo<T>(
  store: Store<unknown>,
  file: string,
  compute: (state: FileState) => T,
  prefetch?: StatPrefetch,
): T {
  const { seen, state } = prefetch?.(file) ?? { seen: Date.now(), state: fs.statSync(file) };
  const print = fingerprint(state, seen);
  const known = store.get(file) as [print: string, value: T] | undefined;
  if (known && known[0] === print) return known[1];

  const value = compute(state);
  if (print) store.set(file, [print, value]);
  return value;
}
