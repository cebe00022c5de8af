import type { Stats } from 'node:fs';

export type FileState = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>;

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
