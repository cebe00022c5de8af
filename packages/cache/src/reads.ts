/** The record of reads, which decides whether any stored result is stale. */

import { randomUUID } from 'node:crypto';
import { hash } from '@stampwork/files';

/** One thing that was read, such as the kind `body` with an entry's id as its key. */
export interface Read {
  readonly kind: string;
  readonly key: string;
  /** A text that changes whenever the thing does. */
  readonly version: string;
}

/** What a stored result read: a digest of the versions that it saw, and the keys by kind. */
export interface ReadRecord {
  digest: string;
  keys: Record<string, string[]>;
}

/** The present version of all that can be read. Each is worked out once. */
export interface Versions {
  /**
   * Adds a kind of read, and gives the function that finds one by its key. A caller that has the
   * version at hand can pass it, to save working it out again.
   */
  define(
    kind: string,
    versionOf: (key: string) => string,
  ): (key: string, version?: () => string) => Read;
  /** `input` is the version of whatever the result was given without reading it. */
  record(reads: Iterable<Read>, input: string): ReadRecord;
  /** Whether nothing in a record has changed, so that doing the work again would give the same. */
  isFresh(record: ReadRecord, input: string): boolean;
}

/** A read that is never fresh, and gives a digest of its own. For a result that may differ next time. */
export function unrepeatable(): Read {
  return { kind: 'unrepeatable', key: '', version: randomUUID() };
}

/** A longer version is hashed, since many records may include it. */
const longestVersion = 100;

export function createVersions(): Versions {
  const kinds = new Map<string, (key: string) => Read>();

  return {
    define(kind, versionOf) {
      const known = new Map<string, Read>();
      function find(key: string, given?: () => string): Read {
        let read = known.get(key);
        if (!read) {
          const version = given ? given() : versionOf(key);
          read = { kind, key, version: version.length > longestVersion ? hash(version) : version };
          known.set(key, read);
        }
        return read;
      }
      kinds.set(kind, find);
      return find;
    },

    record(reads, input) {
      const keys: ReadRecord['keys'] = {};
      const versions: Record<string, string> = {};
      for (const { kind, key, version } of new Set(reads)) {
        keys[kind] ??= [];
        keys[kind].push(key);
        versions[kind] = `${versions[kind] ?? ''}\0${version}`;
      }
      return { digest: hash(input + Object.values(versions).join('')), keys };
    },

    isFresh({ digest, keys }, input) {
      let versions = input;
      for (const kind in keys) {
        const find = kinds.get(kind);
        if (!find) return false;
        for (const key of keys[kind] as string[]) versions += `\0${find(key).version}`;
      }
      return hash(versions) === digest;
    },
  };
}
