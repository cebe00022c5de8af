/** Keeps a log of what the running producer reads, needs and reports. */

import { randomUUID } from 'node:crypto';
import { createVersions, type Read, type Versions } from '@stampwork/cache';
import type { Problem } from '@stampwork/problems';

/** Files that a product links to, and that exist only if some product does: the copies of an image. */
export interface Need {
  urls: readonly string[];
  /** Whether they could be made. If not, the producer runs again. */
  isMet: Promise<boolean>;
}

export type Log = (Read | Problem | Need)[];

export interface Recorder extends Pick<Versions, 'confirm' | 'areCurrent' | 'sources'> {
  /** That of the running producer. While there is none, nothing is recorded. */
  log: Log | undefined;
  /**
   * Adds a kind of read, and gives the function that records one. `versionOf` gives a text that
   * changes whenever the thing with that key does. `source` is as in `Versions`.
   */
  define(
    kind: string,
    versionOf: (key: string) => string,
    source?: () => string,
  ): (key: string, version?: () => string) => void;
  report(problem: Problem): void;
  need(need: Need): void;
  /** Has the running producer run again in the next build, whatever it read. */
  doNotCache(): void;
  /** Runs `work` with another log, or with none. */
  withLog<T>(log: Log | undefined, work: () => T): T;
  /** Like `memoize`, for work that producers share: each caller's log gets what the work logged. */
  share<Key, Value>(work: (key: Key) => Value, most?: number): (key: Key) => Value;
}

export function createRecorder(): Recorder {
  const { define, ...checks } = createVersions();

  function withLog<T>(log: Log | undefined, work: () => T): T {
    const outer = recorder.log;
    recorder.log = log;
    try {
      return work();
    } finally {
      recorder.log = outer;
    }
  }

  const recorder: Recorder = {
    log: undefined,
    ...checks,
    withLog,
    define(kind, versionOf, source) {
      // What a version is worked out from is no read of the producer that happens to ask first.
      const find = define(
        kind,
        (key) => (recorder.log ? withLog(undefined, () => versionOf(key)) : versionOf(key)),
        source,
      );
      // A view reads many fields of one item in a row.
      let last: Read | undefined;
      return (key, version) => {
        if (!recorder.log) return;
        if (last?.key !== key) last = find(key, version);
        recorder.log.push(last);
      };
    },
    report: (problem) => void recorder.log?.push(problem),
    need: (need) => void recorder.log?.push(need),
    // No such kind is defined, so this read is never current.
    doNotCache: () =>
      void recorder.log?.push({ kind: 'unrepeatable', key: '', version: randomUUID() }),
    share<Key, Value>(work: (key: Key) => Value, most = Infinity) {
      const known = new Map<Key, { value: Value; log: Log }>();
      return (key: Key): Value => {
        let done = known.get(key);
        if (!done) {
          const log: Log = [];
          done = { value: withLog(log, () => work(key)), log: [...new Set(log)] };
          if (known.size >= most) known.clear();
          // Work that has a need is done again if that turns out not to be met.
          if (!log.some((item) => 'isMet' in item)) known.set(key, done);
        }
        for (const item of done.log) recorder.log?.push(item);
        return done.value;
      };
    },
  };
  return recorder;
}

/** The items of a log by what they are, each once. */
export function sortLog(log: Log): { reads: Read[]; problems: Problem[]; needs: Need[] } {
  const [reads, problems, needs]: [Read[], Problem[], Need[]] = [[], [], []];
  for (const item of new Set(log)) {
    if ('kind' in item) reads.push(item);
    else if ('isMet' in item) needs.push(item);
    else problems.push(item);
  }
  return { reads, problems, needs };
}
