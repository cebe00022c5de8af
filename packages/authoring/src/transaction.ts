import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from '@stampwork/content';
import { attempt, entryAt, retryWhileHeld, writeAtomic } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { problemsOf, Refusal } from './refusal.js';

/** New bytes for a file, and those that it had when it was read. A new file had none. */
export interface Write {
  file: string;
  bytes: Buffer;
  was: Buffer | undefined;
}

/** A file's or a folder's present path and its new one, from the site's root. */
export interface Rename {
  from: string;
  to: string;
}

interface Steps {
  writes: readonly Write[];
  renames?: readonly Rename[];
}

/**
 * The one way in which the author's files change. No step replaces bytes that were not read first.
 * If a step fails, or `finish` throws, the earlier steps are taken back.
 *
 * Writes come before renames. If the process is killed between them, a file that had to be marked
 * as a draft is then marked already.
 */
export async function transact(
  root: string,
  { writes, renames = [] }: Steps,
  finish?: () => unknown,
): Promise<void> {
  const undo: (() => void)[] = [];
  try {
    for (const { file, bytes, was } of writes) {
      undo.push(makeFolder(root, folderOf(file)));
      replace(root, file, was, bytes);
      undo.push(() => replace(root, file, bytes, was));
    }
    for (const { from, to } of renames) {
      undo.push(makeFolder(root, folderOf(to)));
      rename(root, from, to);
      undo.push(() => rename(root, to, from));
    }
    await finish?.();
  } catch (error) {
    const stuck = undo.reverse().filter((step) => !succeeds(step));
    throw stuck.length > 0 ? new Refusal([...problemsOf(error), partlyDone]) : error;
  }
  for (const { from } of renames) removeEmptyFolders(root, folderOf(from));
}

const partlyDone: Problem = {
  severity: 'warning',
  rule: 'partly-done',
  message:
    'Some steps could not be taken back, as their files have changed since. No text is lost. Run `stampwork check`.',
};

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** The bytes of a file, or nothing if there is none. */
export function readIfThere(root: string, file: string): Buffer | undefined {
  const path = join(root, file);
  return fs.existsSync(path) ? fs.readFileSync(path) : undefined;
}

export function savedMeanwhile(file: string): ProblemError {
  return new ProblemError(
    'This file was saved while the command ran, and the save was kept. Run the command again.',
    { rule: 'file-changed', file },
  );
}

/** Writes or removes a file, if it still holds the expected bytes. `undefined` is no file. */
function replace(root: string, file: string, expected?: Buffer, bytes?: Buffer): void {
  const path = join(root, file);
  const compare = (): void => {
    const isSame = expected ? readIfThere(root, file)?.equals(expected) : !entryAt(path);
    if (!isSame) throw savedMeanwhile(file);
  };
  if (bytes) {
    writeAtomic(path, bytes, compare);
  } else {
    retryWhileHeld(() => {
      compare();
      fs.rmSync(path);
    });
  }
}

/** Renames, unless something else has the new name. */
function rename(root: string, from: string, to: string): void {
  retryWhileHeld(() => {
    if (isTaken(root, to, from)) {
      throw new ProblemError(`\`${to}\` exists already. Choose another place.`, {
        rule: 'path-taken',
      });
    }
    fs.renameSync(join(root, from), join(root, to));
  });
}

/** Whether `to` exists. On a disk that ignores case, it may be `from` itself in other letters. */
export function isTaken(root: string, to: string, from: string): boolean {
  const there = entryAt(join(root, to));
  if (!there) return false;
  return to.toLowerCase() !== from.toLowerCase() || there.ino !== entryAt(join(root, from))?.ino;
}

/** Makes a folder and those above it. Gives a function that removes the new ones, while empty. */
function makeFolder(root: string, folder: string): () => void {
  const first = fs.mkdirSync(join(root, folder), { recursive: true });
  return () => {
    for (
      let path = join(root, folder);
      first && path.length >= first.length;
      path = dirname(path)
    ) {
      attempt(() => fs.rmdirSync(path));
    }
  };
}

/** Removes a folder below `content/`, and those above it, as far as they are empty. */
function removeEmptyFolders(root: string, folder: string): void {
  if (!folder.includes('/')) return;
  attempt(() => fs.rmdirSync(join(root, folder)));
  if (!entryAt(join(root, folder))) removeEmptyFolders(root, folderOf(folder));
}
