import fs from 'node:fs';
import path from 'node:path';
import { entryAt, identityOf, retryWhileHeld } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { foldersOf, recordName } from './paths.js';
import { fileMark, folderMark, formatRecord, type Marks } from './record.js';

export interface Change {
  out: string;
  /** Holds `files`, laid out as they will be in `out`. */
  staging: string;
  files: readonly string[];
  recorded: Marks | undefined;
  wanted: Marks;
  force: boolean;
}

/**
 * Brings the output folder up to date, and says how many files it removed and what it moved in. All that can be
 * refused, or needs disk space, comes before the first change. After each later step the record
 * covers every file of ours, so a build that follows a kill can finish the work.
 */
export function publish(change: Change): { removed: number; moved: ReadonlySet<string> } {
  const { out, staging, recorded, wanted } = change;
  const moveIn = (file: string): void =>
    retryWhileHeld(() => fs.renameSync(path.join(staging, file), path.join(out, file)));
  const sameRecord =
    recorded === wanted ||
    (recorded?.size === wanted.size && [...wanted].every((mark) => recorded.has(mark)));
  const stale = recorded && !sameRecord ? findStale(out, recorded, wanted) : [];

  const moves = planMoves(change, stale);
  if (!sameRecord) fs.writeFileSync(path.join(staging, recordName), formatRecord(wanted));

  fs.mkdirSync(out, { recursive: true });
  for (const { file, kind } of stale) {
    if (kind === 'file') retryWhileHeld(() => fs.unlinkSync(path.join(out, file)));
    if (kind === 'folder') retryWhileHeld(() => fs.rmdirSync(path.join(out, file)));
  }
  for (const folder of moves.respelt) {
    retryWhileHeld(() => fs.renameSync(path.join(out, folder.from), path.join(out, folder.to)));
  }
  if (!sameRecord) moveIn(recordName);
  for (const file of moves.entries) moveIn(file);
  return { removed: stale.filter(({ kind }) => kind === 'file').length, moved: moves.entries };
}

interface Moves {
  /** For each staged file, its outermost folder that `out` lacks, or else the file itself. */
  entries: Set<string>;
  /** Folders that have to stay, and whose names change only in letter case. */
  respelt: { from: string; to: string }[];
}

function planMoves({ out, files, recorded, force }: Change, stale: readonly Stale[]): Moves {
  const staleAt = new Map(stale.map((entry) => [identityOf(path.join(out, entry.file)), entry]));
  const standing = new Map<string, boolean>();
  const moves: Moves = { entries: new Set(), respelt: [] };

  /** What will be at `file` when the stale entries have gone. */
  function remaining(file: string): fs.Stats | undefined {
    const entry = entryAt(path.join(out, file));
    if (entry?.isSymbolicLink()) {
      throw new ProblemError(
        `\`${file}\` in the output folder is a symbolic link, which Stampwork does not write through. Remove it.`,
        { rule: 'output-in-the-way' },
      );
    }
    const old = entry && staleAt.size > 0 && staleAt.get(identityOf(path.join(out, file)));
    if (!old) return entry;
    if (old.kind !== 'shared') return undefined;
    if (old.file !== file) moves.respelt.push({ from: old.file, to: file });
    return entry;
  }

  function isMissing(folder: string): boolean {
    if (!standing.has(folder)) {
      const entry = remaining(folder);
      if (entry && !entry.isDirectory()) throw inTheWay(folder, 'Move it away.');
      standing.set(folder, entry !== undefined);
    }
    return !standing.get(folder);
  }

  for (const file of files) {
    const folder = foldersOf(file).find(isMissing);
    moves.entries.add(folder ?? file);
    const entry = folder === undefined ? remaining(file) : undefined;
    if (!entry) continue;
    if (entry.isDirectory()) throw inTheWay(file, 'Move it away.');
    if (!force && !recorded?.has(fileMark(file))) {
      throw inTheWay(file, 'Move it away, or pass `--force` to replace it.');
    }
  }
  return moves;
}

function inTheWay(file: string, cure: string): ProblemError {
  return new ProblemError(
    `The site needs \`${file}\` in the output folder, where there is something that Stampwork did not write. ${cure}`,
    { rule: 'output-in-the-way' },
  );
}

/** Something that an earlier build wrote and this one did not. */
interface Stale {
  file: string;
  /** A `shared` folder also holds someone else's files, so it stays. */
  kind: 'file' | 'folder' | 'shared';
}

/** Finds what was `recorded` in `out` and is no longer `wanted`, each folder after its contents. */
function findStale(out: string, recorded: Marks, wanted: Marks): Stale[] {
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
