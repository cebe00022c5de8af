/** Keeps a log of what the running producer reads, needs and reports. */

import { createVersions, type Read, unrepeatable, type Versions } from '@stampwork/cache';
import type { Problem } from '@stampwork/problems';

/** Files that a product links to, and that exist only if some product does: the copies of an image. */
export interface Need {
  urls: readonly string[];
  /** Whether they could be made. If not, the producer runs again. */
  isMet: Promise<boolean>;
}

export type Log = (Read | Problem | Need)[];

export interface Recorder extends Pick<Versions, 'record' | 'isFresh'> {
  /** That of the running producer. While there is none, nothing is recorded. */
  log: Log | undefined;
  /**
   * Adds a kind of read, and gives the function that records one. `versionOf` gives a text that
   * changes whenever the thing with that key does.
   */
  define(
    kind: string,
    versionOf: (key: string) => string,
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
  const { define, record, isFresh } = createVersions();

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
    record,
    isFresh,
    withLog,
    define(kind, versionOf) {
      const find = define(kind, (key) => withLog(undefined, () => versionOf(key)));
      return (key, version) => void recorder.log?.push(find(key, version));
    },
    report: (problem) => void recorder.log?.push(problem),
    need: (need) => void recorder.log?.push(need),
    doNotCache: () => void recorder.log?.push(unrepeatable()),
    share<Key, Value>(work: (key: Key) => Value, most = Infinity) {
      const known = new Map<Key, { value: Value; log: Log }>();
      return (key: Key): Value => {
        let done = known.get(key);
        if (!done) {
          const log: Log = [];
          done = { value: withLog(log, () => work(key)), log };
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
