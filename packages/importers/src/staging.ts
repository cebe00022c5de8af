import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, entryAt } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

/** A hidden folder in which a site is made, to be moved into place once it is whole. */
export interface Staging {
  folder: string;
  /** A folder for what is only needed during the import. */
  scratch: string;
  commit(): void;
  /** Removes all that was made and not committed. */
  discard(): void;
}

const prefix = '.stampwork-import-';
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Refuses a root whose own files an import would mix with or replace. */
export function requireNoSite(root: string): void {
  const taken = ['site', 'content'].find((name) => entryAt(join(root, name)));
  if (!taken) return;
  throw new ProblemError(
    `\`${join(root, taken)}\` exists, and an import only makes a new site. Name another folder with \`--root\`.`,
    { rule: 'import-root' },
  );
}

/** For a dry run, the folder is among the system's temporary files and `root` is not touched. */
export function openStaging(root: string, isDryRun: boolean): Staging {
  let created = isDryRun ? undefined : fs.mkdirSync(root, { recursive: true });
  const top = fs.mkdtempSync(join(isDryRun ? tmpdir() : root, prefix));
  const [folder, scratch] = [join(top, 'new'), join(top, 'scratch')];
  for (const path of [folder, scratch]) fs.mkdirSync(path);
  let moved: string[] = [];

  function discard(): void {
    for (const signal of signals) process.off(signal, interrupt);
    for (const path of [top, ...moved]) fs.rmSync(path, { recursive: true, force: true });
    // Only empty folders go, in case someone has put a file there meanwhile.
    for (let path = root; created && path.startsWith(created); path = join(path, '..')) {
      attempt(() => fs.rmdirSync(path));
    }
  }

  function interrupt(signal: NodeJS.Signals): void {
    discard();
    process.kill(process.pid, signal);
  }

  function commit(): void {
    requireNoSite(root);
    for (const name of fs.readdirSync(folder)) {
      const target = join(root, name);
      // Such as the `.gitignore` of a repository that was just made.
      if (entryAt(target)) continue;
      fs.renameSync(join(folder, name), target);
      moved.push(target);
    }
    moved = [];
    created = undefined;
  }

  for (const signal of signals) process.on(signal, interrupt);
  return { folder, scratch, commit, discard };
}
