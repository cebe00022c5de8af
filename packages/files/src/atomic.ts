import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hash } from './hash.js';
import { entryAt, realPath } from './paths.js';
import { attempt, fail, retryWhileHeld } from './system-errors.js';

/**
 * Replaces or creates one of the author's files, whole or not at all, even in a power cut.
 * It keeps its mode, a symbolic link to it stays a link, and missing folders are made.
 * `beforeReplace` runs last before the file is replaced, and can prevent that by throwing.
 */
export function writeAtomic(
  file: string,
  data: string | Uint8Array,
  beforeReplace?: () => void,
): void {
  try {
    const target = realPath(path.resolve(file));
    const before = entryAt(target);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const write = (temporary: string): void => {
      fs.writeFileSync(temporary, data, { flag: 'wx', flush: true, mode: before?.mode });
      if (before) {
        attempt(() => fs.chownSync(temporary, before.uid, before.gid));
        // The mode given at creation was cut by the umask.
        fs.chmodSync(temporary, before.mode);
      }
    };
    replaceFile(target, write, beforeReplace);
  } catch (error) {
    fail(error);
  }
}

/** Replaces `file` in one step, with a temporary file that `write` makes beside it. */
export function replaceFile(
  file: string,
  write: (temporary: string) => void,
  beforeReplace?: () => void,
): void {
  const temporary = path.join(path.dirname(file), `.${hash(randomUUID())}.tmp`);
  try {
    write(temporary);
    retryWhileHeld(() => {
      beforeReplace?.();
      fs.renameSync(temporary, file);
    });
  } catch (error) {
    attempt(() => fs.unlinkSync(temporary));
    throw error;
  }
}
