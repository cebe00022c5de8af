import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import {
  type Cache,
  type FileState,
  fineTick,
  fingerprint,
  type StatPrefetch,
  startStatPrefetch,
} from '@stampwork/cache';
import { entryAt, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { recordName } from './paths.js';
import { formatRecord, type Marks } from './record.js';
import type { Payload } from './write-jobs.js';

/** What the cache remembers of the output folder, so that unchanged files need not be read. */
export interface OutputFingerprints {
  /** Whether a published file was written with this version, and has not been touched since. */
  has(file: string, version: string): boolean;
  /** Whether it holds the payload: by its fingerprint if it has one, or else byte by byte. */
  holds(file: string, payload: Payload, version: string | undefined): boolean;
  add(file: string, version: string | undefined, state: FileState | undefined, seen: number): void;
  /**
   * The marks of `files`. That takes a while to work out, and most builds can keep the last ones.
   */
  marksOf(files: readonly string[], workOut: () => Marks): Marks;
}

export function openOutputFingerprints(
  out: string,
  recorded: Marks | undefined,
  cache: Cache,
): OutputFingerprints {
  const store = cache.store<string>('output');
  const prefetch = startStatPrefetch(
    recorded ? store.keys().map((file) => `${out}/${file}`) : [],
    false,
  );

  /** What is published at a path, if it is a plain file. */
  function look(file: string): ReturnType<StatPrefetch> {
    const path = `${out}/${file}`;
    const found = prefetch(path);
    if (found) return found;
    const seen = Date.now();
    const state = entryAt(path);
    return state?.isFile() ? { state, seen } : undefined;
  }

  const add: OutputFingerprints['add'] = (file, version, state, seen) => {
    const known = recordOf(version, state, seen);
    if (known) store.set(file, known);
  };

  function has(file: string, version: string): boolean {
    const known = recorded && store.get(file);
    const found = known?.startsWith(version) && look(file);
    return found ? known === recordOf(version, found.state, found.seen) : false;
  }

  return {
    has,
    add,
    holds(file, payload, version): boolean {
      if (version && has(file, version)) return true;
      const found = look(file);
      if (!found || !hasContent(`${out}/${file}`, found.state.size, payload)) return false;
      add(file, version, found.state, found.seen);
      return true;
    },
    marksOf(files, workOut): Marks {
      const listing = hash(files.toSorted().join('\n'));
      const recordFor = (marks: Marks): string => hash(listing, formatRecord(marks));
      if (recorded && store.get(recordName) === recordFor(recorded)) return recorded;
      const marks = workOut();
      store.set(recordName, recordFor(marks));
      return marks;
    },
  };
}

/** A text that is the same only for the same bytes, found without reading a file. */
export function versionOf(payload: Payload): string | undefined {
  if ('content' in payload) return hash(payload.content);
  const seen = Date.now();
  const source = fs.statSync(payload.source);
  if (!source.isFile()) {
    throw new ProblemError(
      `\`${payload.source}\` is not a file, so it cannot be copied. Remove it.`,
      { rule: 'file-system' },
    );
  }
  return fingerprint(source, seen);
}

/** Stands for the fact that a file in this state holds this version. */
function recordOf(
  version: string | undefined,
  state: FileState | undefined,
  seen: number,
): string | undefined {
  const print = state && fingerprint(state, seen);
  return version && print && `${version} ${print}`;
}

/** Waits until any further change to these files would give them another time. */
export async function outlastTick(states: readonly FileState[]): Promise<void> {
  const wait = (states.at(-1)?.ctimeMs ?? 0) + fineTick + 1 - Date.now();
  if (wait > 0) await setTimeout(Math.min(wait, fineTick + 1) + 1);
}

/**
 * The state of a file that was moved into the output folder, which changed its `ctime`. Nothing
 * unless it is still what was staged, and was staged long enough before `seen` for an edit to show.
 */
export function afterMove(
  file: string,
  staged: FileState | undefined,
  seen: number,
): FileState | undefined {
  const now = entryAt(file);
  const isSame = staged && now?.mtimeMs === staged.mtimeMs && now.size === staged.size;
  return isSame && fingerprint(staged, seen) ? now : undefined;
}

const chunkSize = 1 << 20;

/** Whether `file`, of `size` bytes, already holds the payload. */
function hasContent(file: string, size: number, payload: Payload): boolean {
  if ('source' in payload) {
    return fs.statSync(payload.source).size === size && sameFiles(file, payload.source, size);
  }
  const { content } = payload;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return bytes.length === size && fs.readFileSync(file).equals(bytes);
}

/** Piece by piece, as a video may not fit in memory. */
function sameFiles(one: string, other: string, size: number): boolean {
  for (let start = 0; start < size; start += chunkSize) {
    const length = Math.min(chunkSize, size - start);
    if (!readPart(one, start, length).equals(readPart(other, start, length))) return false;
  }
  return true;
}

function readPart(file: string, start: number, length: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const part = Buffer.allocUnsafe(length);
    return part.subarray(0, fs.readSync(descriptor, part, 0, length, start));
  } finally {
    fs.closeSync(descriptor);
  }
}
