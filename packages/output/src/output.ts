import path from 'node:path';
import type { Cache } from '@stampwork/cache';
import { entryAt, fail, realPath } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { createClaims } from './claims.js';
import type { Lock } from './lock.js';
import {
  afterMove,
  openOutputFingerprints,
  outlastTick,
  versionOf,
} from './output-fingerprints.js';
import { checkOutputFolder, checkOutputPath, foldersOf, guardedNames } from './paths.js';
import { publish } from './publish.js';
import { type Marks, readRecord } from './record.js';
import { openStaging } from './staging.js';
import type { Payload } from './write-jobs.js';
import { createWriter } from './writer.js';

export interface OutputOptions {
  /** The site's folder, as an absolute path. */
  root: string;
  /** The output folder, as an absolute path. */
  out: string;
  cache: Cache;
  /** Write among someone else's files, replacing only those at paths that the site needs. */
  force?: boolean;
  /** Called when another build has the folder, and this one must wait. */
  onWait?: () => void;
}

export interface OutputSummary {
  written: number;
  unchanged: number;
  removed: number;
}

/**
 * One build's files. Paths are relative, with forward slashes. When `write` or `put` gives a
 * promise, await it before going on. Other builds wait until `commit` or `discard`.
 */
export interface Output {
  /** `version` stands for the content, and lets a later build `keep` the file without making it. */
  write(file: string, content: string | Uint8Array, version?: string): void | Promise<void>;
  /** Leaves a file as it is, if it was written with this version and is untouched. Says if so. */
  keep(file: string, version: string): boolean;
  /** As `write`, for bytes or for a file to copy. */
  put(file: string, payload: Payload, version?: string): void | Promise<void>;
  /** Makes the output folder hold these files. Nothing in it has changed before this. */
  commit(): Promise<OutputSummary>;
  /** Gives up. It does no harm after `commit`, so it can stand in a `finally`. */
  discard(): Promise<void>;
}

export async function openOutput(options: OutputOptions): Promise<Output> {
  const { cache, force = false, onWait } = options;
  let staging: Lock | undefined;
  try {
    const { root, out } = resolveFolders(options);
    staging = await openStaging(root, out, onWait);
    return createOutput({ out, cache, force, staging, recorded: readRecord(out, force) });
  } catch (error) {
    staging?.release();
    fail(error);
  }
}

function resolveFolders(given: OutputOptions): { root: string; out: string } {
  const root = realPath(given.root);
  const out = realPath(given.out);
  const guarded = guardedNames
    .map((name) => path.join(root, name))
    .flatMap((folder) => [folder, realPath(folder)]);
  checkOutputFolder({ root, out, guarded }, path);
  if (entryAt(out)?.isDirectory() === false) {
    throw new ProblemError(`\`${given.out}\` is a file. Give \`--out\` a folder.`, {
      rule: 'output-folder',
    });
  }
  return { root, out };
}

interface OutputContext {
  out: string;
  cache: Cache;
  force: boolean;
  staging: Lock;
  recorded: Marks | undefined;
}

function createOutput({ out, cache, force, staging, recorded }: OutputContext): Output {
  const fingerprints = openOutputFingerprints(out, recorded, cache);
  const claims = createClaims();
  const writer = createWriter();
  /** The files to be written, in order, with the versions of their content. */
  const staged = new Map<string, string | undefined>();
  const kept = new Map<string, string>();
  const stagedFolders = new Set<string>();
  let closing: Promise<void> | undefined;
  let fault: unknown;

  function keep(file: string, version: string): boolean {
    if (!fingerprints.has(file, version)) return false;
    kept.set(file, version);
    return true;
  }

  function add(file: string, payload: Payload, given?: string): void | Promise<void> {
    if (closing) throw new Error('The output is closed');
    try {
      checkOutputPath(file, path);
      const version = given ?? versionOf(payload);
      const mark = claims.add(file, 'source' in payload ? payload.source : String(version));
      // An unrecorded path is always written: what answers to it may be a stale file whose name
      // differs in letter case.
      if (!mark || (recorded?.has(mark) && fingerprints.holds(file, payload, version))) return;

      const folders = foldersOf(file, stagedFolders);
      for (const folder of folders) stagedFolders.add(folder);
      staged.set(file, version);
      const inStaging = (name: string): string => `${staging.folder}/${name}`;
      const job = { file: inStaging(file), folders: folders.map(inStaging), payload };
      return writer.add(job)?.catch(fail);
    } catch (error) {
      // A caller may go on, to find more problems, but a site with a file missing is not published.
      fault ??= error;
      fail(error);
    }
  }

  function discard(): Promise<void> {
    closing ??= writer.stop().then(staging.release);
    return closing;
  }

  async function commit(): Promise<OutputSummary> {
    if (closing) throw new Error('The output is closed');
    try {
      if (fault) throw fault;
      const states = await writer.finish();
      await outlastTick(states);
      const files = [...staged.keys()];
      const all = [...claims.files(), ...kept.keys()];
      const wanted = fingerprints.marksOf(all, () => {
        for (const [file, version] of kept) claims.add(file, version);
        return claims.marks;
      });
      const seen = Date.now();
      const { removed, moved } = publish({
        out,
        staging: staging.folder,
        files,
        recorded,
        wanted,
        force,
      });

      for (const [index, file] of files.entries()) {
        const state = moved.has(file)
          ? afterMove(`${out}/${file}`, states[index], seen)
          : states[index];
        fingerprints.add(file, staged.get(file), state, moved.has(file) ? Infinity : seen);
      }
      return { written: staged.size, unchanged: all.length - staged.size, removed };
    } catch (error) {
      fail(error);
    } finally {
      await discard();
    }
  }

  return {
    keep,
    write: (file, content, version) => add(file, { content }, version),
    put: add,
    commit,
    discard,
  };
}
