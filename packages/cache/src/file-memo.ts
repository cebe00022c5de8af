/** Tells whether a file has changed without reading it, and remembers what was made of it. */

import fs from 'node:fs';
import { attempt, hash } from '@stampwork/files';
import type { FileState, StatPrefetch } from './stat-prefetch.js';
import type { Store } from './store.js';

/** The clocks of most file systems tick more often than this many milliseconds. */
export const fineTick = 25;

/**
 * A text that any edit after the time `seen` will change. A file changed just before then has
 * none: a second edit within the same tick of the file system's clock could leave no sign.
 */
export function fingerprint(state: FileState, seen: number): string | undefined {
  const { size, mtimeMs, ctimeMs, ino } = state;
  const changed = Math.max(mtimeMs, ctimeMs);
  // A time in whole seconds is a sign of a coarse clock, at worst FAT's.
  const tick = changed % 1000 === 0 ? 2000 : fineTick;
  return changed + tick < seen ? `${size} ${mtimeMs} ${ctimeMs} ${ino}` : undefined;
}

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

/** A hash of a file's bytes, or of the names in a folder. It is empty if nothing is there. */
export function hashOfPath(store: Store<unknown>, path: string): string {
  const found = attempt(() =>
    fs.statSync(path).isDirectory()
      ? hash(fs.readdirSync(path).sort().join('/'))
      : fileMemo(store, path, hash),
  );
  return found ?? '';
}
