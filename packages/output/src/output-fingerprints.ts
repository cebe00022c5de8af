import fs from 'node:fs';
import {
  type Cache,
  type FileState,
  fingerprint,
  type StatPrefetch,
  startStatPrefetch,
} from '@stampwork/cache';
import { entryAt, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { holds } from './compare.js';
import { recordName } from './paths.js';
import { formatRecord, type Marks } from './record.js';
import type { Payload } from './write-jobs.js';

/** What the cache remembers of the output folder, so that unchanged files need not be read. */
export interface OutputFingerprints {
  /** Whether a published file was written with this version, and has not been touched since. */
  has(file: string, version: string): boolean;
  /** Whether it holds the payload: by its proof if it has one, or else byte by byte. */
  holds(file: string, payload: Payload, version: string | undefined): boolean;
  add(file: string, version: string | undefined, state: FileState | undefined, seen: number): void;
  /**
   * The marks of `files`. That takes a while to work out, and most builds can keep the last ones.
   */
  marksOf(files: readonly string[], workOut: () => Marks): Marks;
}

export function openProofs(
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
    const proof = proofOf(version, state, seen);
    if (proof) store.set(file, proof);
  };

  function has(file: string, version: string): boolean {
    const proof = recorded && store.get(file);
    const found = proof?.startsWith(version) && look(file);
    return found ? proof === proofOf(version, found.state, found.seen) : false;
  }

  return {
    has,
    add,
    holds(file, payload, version): boolean {
      if (version && has(file, version)) return true;
      const found = look(file);
      if (!found || !holds(`${out}/${file}`, found.state.size, payload)) return false;
      add(file, version, found.state, found.seen);
      return true;
    },
    marksOf(files, workOut): Marks {
      const listing = hash(files.toSorted().join('\n'));
      const proofFor = (marks: Marks): string => hash(listing, formatRecord(marks));
      if (recorded && store.get(recordName) === proofFor(recorded)) return recorded;
      const marks = workOut();
      store.set(recordName, proofFor(marks));
      return marks;
    },
  };
}

/** A text that is the same only for the same bytes, found without reading a file. */
export function versionOf(payload: Payload, sources: StatPrefetch | undefined): string | undefined {
  if ('content' in payload) return hash(payload.content);
  const known = sources?.(payload.source);
  if (known) return fingerprint(known.state, known.seen);
  const seen = Date.now();
  const source = fs.statSync(payload.source);
  if (!source.isFile()) {
    throw new ProblemError(
      `\`${payload.source}\` is not a file, so it cannot be copied. Remove it.`,
    );
  }
  return fingerprint(source, seen);
}

/** Stands for the fact that a file in this state holds this version. */
function proofOf(
  version: string | undefined,
  state: FileState | undefined,
  seen: number,
): string | undefined {
  const print = state && fingerprint(state, seen);
  return version && print && `${version} ${print}`;
}
