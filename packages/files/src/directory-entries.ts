import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from './system-errors.js';

/** What is at `file`, if anything. A symbolic link is not followed. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (hasCode(error, 'ENOTDIR')) return undefined;
    throw error;
  }
}

/** A file's device and inode. Two paths share them where the file system ignores letter case. */
export function identityOf(file: string): string {
  const { dev, ino } = fs.lstatSync(file, { bigint: true });
  return `${dev}:${ino}`;
}

/** `file` with every symbolic link followed, even if its last parts do not exist yet. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || path.dirname(file) === file) throw error;
  }
  const folder = realPath(path.dirname(file));
  const real = path.join(folder, path.basename(file));
  if (!entryAt(real)?.isSymbolicLink()) return real;
  return realPath(path.resolve(folder, fs.readlinkSync(real)));
}
