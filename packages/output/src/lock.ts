import { randomBytes, randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, hasCode } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

export interface Lock {
  /** An empty folder for the holder's use. It goes with the lock, or after its holder's death. */
  folder: string;
  release(): void;
}

const claimName = /^(\d+)-(\d*)-[\da-f]{16}$/;
const patienceMinutes = 15;

/**
 * Waits for sole use of `folder`. Each contender makes a claim there and then looks for others,
 * and withdraws if it finds a live one. No two claims share a name, so clearing a dead one
 * cannot remove a live one, as can happen with a single lock file.
 */
export async function takeLock(folder: string, onWait?: () => void): Promise<Lock> {
  const own = `${process.pid}-${startOf(process.pid) ?? ''}-${randomBytes(8).toString('hex')}`;
  const deadline = Date.now() + patienceMinutes * 60_000;

  for (let tries = 0; ; tries++) {
    const lock = claim(folder, own);
    const others = fs.readdirSync(folder).filter((name) => name !== own && claimName.test(name));
    const holder = others.find(isAlive);
    if (holder === undefined) {
      for (const name of others) remove(path.join(folder, name));
      return lock;
    }

    lock.release();
    if (tries === 0) onWait?.();
    if (Date.now() > deadline) {
      throw new ProblemError(
        `Another build has held the output folder for ${patienceMinutes} minutes. Stop it, or delete \`${path.join(folder, holder)}\` if none is running.`,
        { rule: 'output-locked' },
      );
    }
    // At random, so that two contenders do not withdraw in step for ever.
    await sleep(randomInt(10, 60));
  }
}

function claim(parent: string, name: string, retries = 5): Lock {
  const folder = path.join(parent, name);
  try {
    const firstMade = fs.mkdirSync(folder, { recursive: true }) ?? folder;
    const outermost = Math.min(lengthOf(firstMade), lengthOf(parent));
    return {
      folder,
      release(): void {
        remove(folder);
        for (let above = parent; lengthOf(above) >= outermost; above = path.dirname(above)) {
          attempt(() => fs.rmdirSync(above));
        }
      },
    };
  } catch (error) {
    // A holder that was leaving took the parent away.
    if (retries > 0 && hasCode(error, 'ENOENT')) return claim(parent, name, retries - 1);
    throw error;
  }
}

/** On Windows, `mkdirSync` may answer with the long form of a path. */
function lengthOf(folder: string): number {
  return path.toNamespacedPath(folder).length;
}

function remove(folder: string): void {
  attempt(() => fs.rmSync(folder, { recursive: true, force: true }));
}

function isAlive(name: string): boolean {
  const [, pid, start] = claimName.exec(name) ?? [];
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (!hasCode(error, 'EPERM')) return false;
  }
  return (startOf(Number(pid)) ?? start) === start;
}

/** When a process started, where the system tells. Containers reuse process ids all the time. */
function startOf(pid: number): string | undefined {
  const status = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = status?.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}
