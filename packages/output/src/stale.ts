import fs from 'node:fs';
import path from 'node:path';
import { fileMark, folderMark, type Marks } from './record.js';

/** Something that an earlier build wrote and this one did not. */
export interface Stale {
  file: string;
  /** A `shared` folder also holds someone else's files, so it stays. */
  kind: 'file' | 'folder' | 'shared';
}

/** Finds what was `recorded` in `out` and is no longer `wanted`, each folder after its contents. */
export function findStale(out: string, recorded: Marks, wanted: Marks): Stale[] {
  const marks = new Set([...recorded].filter((mark) => !wanted.has(mark)));
  const found: Stale[] = [];

  /** Says whether the folder will be left empty. */
  function search(prefix: string): boolean {
    let emptied = true;
    for (const entry of fs.readdirSync(path.join(out, prefix), { withFileTypes: true })) {
      const file = prefix + entry.name;
      const kind = kindOf(entry, file);
      if (kind) found.push({ file, kind });
      if (!kind || kind === 'shared') emptied = false;
    }
    return emptied;
  }

  function kindOf(entry: fs.Dirent, file: string): Stale['kind'] | undefined {
    if (entry.isFile()) return marks.has(fileMark(file)) ? 'file' : undefined;
    // Only a folder of ours can hold a file of ours.
    if (!entry.isDirectory() || !recorded.has(folderMark(file))) return undefined;
    const emptied = search(`${file}/`);
    if (!marks.has(folderMark(file))) return undefined;
    return emptied ? 'folder' : 'shared';
  }

  if (marks.size > 0) search('');
  return found;
}
