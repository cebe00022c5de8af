import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt, hasCode, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { type Lock, takeLock } from './lock.js';
import { stagingName, workName } from './paths.js';

/** Waits for sole use of `out`, and gives a folder from which files can be renamed into it. */
export async function openStaging(root: string, out: string, onWait?: () => void): Promise<Lock> {
  const key = hash(out);
  // Two checkouts can build into one folder, and only meet here. A system without a usable
  // temporary folder still has the lock below.
  const shared = await takeLock(path.join(os.tmpdir(), `stampwork-${key}`), onWait).catch(
    (error: unknown) => {
      if (error instanceof ProblemError) throw error;
    },
  );
  try {
    const work = path.join(root, workName);
    const { folder, release } = await takeLock(
      canRename(nearestExisting(work), nearestExisting(out))
        ? path.join(work, `staging-${key}`)
        : path.join(out, stagingName),
      onWait,
    );
    return {
      folder,
      release(): void {
        release();
        shared?.release();
      },
    };
  } catch (error) {
    shared?.release();
    throw error;
  }
}

function nearestExisting(folder: string): string {
  const parent = path.dirname(folder);
  return fs.existsSync(folder) || parent === folder ? folder : nearestExisting(parent);
}

function canRename(from: string, to: string): boolean {
  const source = fs.statSync(from);
  if (!source.isDirectory() || source.dev !== fs.statSync(to).dev) return false;
  if (attempt(() => fs.accessSync(from, fs.constants.W_OK) ?? true) === undefined) return false;
  // Two mounts of one device, as in a container, refuse too. Linux says so before it looks for
  // the file, so renaming one that does not exist asks the question and changes nothing.
  const absent = randomUUID();
  try {
    fs.renameSync(path.join(from, absent), path.join(to, absent));
    return true;
  } catch (error) {
    return !hasCode(error, 'EXDEV');
  }
}
