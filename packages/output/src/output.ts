import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '@stampwork/problems';
import type { Cache } from './cache.js';
import { createClaims } from './claims.js';
import { holds } from './compare.js';
import { entryAt, realPath } from './entries.js';
import { fail } from './faults.js';
import { type FileState, fingerprint } from './fingerprint.js';
import { hash } from './hash.js';
import type { Lock } from './lock.js';
import {
  checkOutputFolder,
  checkOutputPath,
  foldersOf,
  guardedNames,
  recordName,
} from './paths.js';
import { publish } from './publish.js';
import { formatRecord, type Marks, readRecord } from './record.js';
import { openStaging } from './staging.js';
import { type Survey, startSurvey } from './survey.js';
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
  /** May know the state of files that are to be copied. */
  sources?: Survey;
  /** Called when another build has the folder, and this one must wait. */
  onWait?: () => void;
}

export interface OutputSummary {
  written: number;
  unchanged: number;
  removed: number;
}

/**
 * One build's files. Paths are relative, with forward slashes. When `write` or `copy` gives a
 * promise, await it before going on. Other builds wait until `commit` or `discard`.
 */
export interface Output {
  /** `version` stands for the content, and lets a later build `keep` the file without making it. */
  write(file: string, content: string | Uint8Array, version?: string): void | Promise<void>;
  /** Leaves a file as it is, if it was written with this version and is untouched. Says if so. */
  keep(file: string, version: string): boolean;
  copy(file: string, source: string): void | Promise<void>;
  /** Makes the output folder hold these files. Nothing in it has changed before this. */
  commit(): Promise<OutputSummary>;
  /** Gives up. It does no harm after `commit`, so it can stand in a `finally`. */
  discard(): Promise<void>;
}

export async function openOutput(options: OutputOptions): Promise<Output> {
  const { cache, force = false, sources, onWait } = options;
  let staging: Lock | undefined;
  try {
    const { root, out } = resolveFolders(options);
    staging = await openStaging(root, out, onWait);
    return createOutput({ out, cache, force, sources, staging, recorded: readRecord(out, force) });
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
    throw new ProblemError(`\`${given.out}\` is a file. Give \`--out\` a folder.`);
  }
  return { root, out };
}

interface Setting {
  out: string;
  cache: Cache;
  force: boolean;
  sources: Survey | undefined;
  staging: Lock;
  recorded: Marks | undefined;
}

function createOutput({ out, cache, force, sources, staging, recorded }: Setting): Output {
  const proofs = cache.store<string>('output');
  const survey = startSurvey(recorded ? proofs.keys().map((file) => `${out}/${file}`) : [], false);
  const claims = createClaims();
  const writer = createWriter();
  /** The files to be written, in order, with the versions of their content. */
  const staged = new Map<string, string | undefined>();
  const kept = new Map<string, string>();
  const stagedFolders = new Set<string>();
  let closing: Promise<void> | undefined;
  let fault: unknown;

  /** What is published at a path, if it is a plain file. */
  function look(file: string): ReturnType<Survey> {
    const path = `${out}/${file}`;
    const found = survey(path);
    if (found) return found;
    const seen = Date.now();
    const state = entryAt(path);
    return state?.isFile() ? { state, seen } : undefined;
  }

  function isCurrent(file: string, payload: Payload, version: string | undefined): boolean {
    const found = look(file);
    if (!found) return false;

    const proof = proofOf(version, found.state, found.seen);
    if (proof && proofs.get(file) === proof) return true;
    if (!holds(`${out}/${file}`, found.state.size, payload)) return false;
    if (proof) proofs.set(file, proof);
    return true;
  }

  function keep(file: string, version: string): boolean {
    const proof = recorded && proofs.get(file);
    if (!proof?.startsWith(version)) return false;
    const found = look(file);
    if (!found || proof !== proofOf(version, found.state, found.seen)) return false;
    kept.set(file, version);
    return true;
  }

  function add(file: string, payload: Payload, given?: string): void | Promise<void> {
    if (closing) throw new Error('The output is closed');
    try {
      checkOutputPath(file, path);
      const version = given ?? versionOf(payload, sources);
      const mark = claims.add(file, 'source' in payload ? payload.source : String(version));
      // An unrecorded path is always written: what answers to it may be a stale file whose name
      // differs in letter case.
      if (!mark || (recorded?.has(mark) && isCurrent(file, payload, version))) return;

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

  /** Marking every path takes a while, and most builds have the paths that the last one had. */
  function marksOf(files: readonly string[]): Marks {
    const listing = hash(files.toSorted().join('\n'));
    const proofFor = (marks: Marks): string => hash(listing, formatRecord(marks));
    if (recorded && proofs.get(recordName) === proofFor(recorded)) return recorded;
    for (const [file, version] of kept) claims.add(file, version);
    proofs.set(recordName, proofFor(claims.marks));
    return claims.marks;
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
      const seen = Date.now();
      const files = [...staged.keys()];
      const all = [...claims.files(), ...kept.keys()];
      const wanted = marksOf(all);
      const removed = publish({ out, staging: staging.folder, files, recorded, wanted, force });

      for (const [index, file] of files.entries()) {
        const proof = proofOf(staged.get(file), states[index], seen);
        if (proof) proofs.set(file, proof);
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
    copy: (file, source) => add(file, { source }),
    commit,
    discard,
  };
}

/** A text that is the same only for the same bytes, found without reading a file. */
function versionOf(payload: Payload, sources: Survey | undefined): string | undefined {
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
