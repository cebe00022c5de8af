import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from '@stampwork/content';
import { writeAtomic } from '@stampwork/files';
import type { Proposal, Rename } from '../proposal.js';

/** Carries out a proposal. If the disk refuses a step, the earlier ones are taken back. */
export function transact(
  root: string,
  renames: readonly Rename[],
  { edited, moved }: Proposal,
): void {
  const undo: (() => void)[] = [];
  try {
    for (const { from, to } of renames) {
      undo.push(() => prune(root, folderOf(to)));
      fs.mkdirSync(dirname(join(root, to)), { recursive: true });
      fs.renameSync(join(root, from), join(root, to));
      undo.push(() => fs.renameSync(join(root, to), join(root, from)));
    }
    for (const [file, { bytes }] of edited) {
      const path = join(root, moved(file));
      const before = fs.readFileSync(path);
      writeAtomic(path, bytes);
      undo.push(() => writeAtomic(path, before));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  for (const { from } of renames) prune(root, folderOf(from));
}

/** Removes a folder below `content/`, and those above it, as far as they are empty. */
function prune(root: string, folder: string): void {
  if (!folder.includes('/')) return;
  try {
    fs.rmdirSync(join(root, folder));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return;
  }
  prune(root, folderOf(folder));
}
