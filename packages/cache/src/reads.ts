/** Reads, which decide whether any stored result is stale. */

import { hash } from '@stampwork/files';
import { once } from './memoize.js';

/** One thing that was read, such as the kind `body` with an entry's id as its key. */
export interface Read {
  readonly kind: string;
  readonly key: string;
  /** A text that changes whenever the thing does. */
  readonly version: string;
}

/** The present version of all that can be read. Each is worked out once, and is one object. */
export interface Versions {
  /**
   * Adds a kind of read, and gives the function that finds one by its key. A caller that has the
   * version at hand can pass it, to save working it out again.
   *
   * `source` gives a text that changes with all that the versions of this kind are worked out from.
   * It only saves time: while it is the same, so is each of them.
   */
  define(
    kind: string,
    versionOf: (key: string) => string,
    source?: () => string,
  ): (key: string, version?: () => string) => Read;
  /** The same read as it is now, if that is still its version. `source` is that of its kind then. */
  confirm(kind: string, key: string, version: string, source?: string): Read | undefined;
  /** The present source of each kind that has one. */
  sources(): Record<string, string>;
  /** Whether all these reads are unchanged, so that doing the work again would give the same. */
  areCurrent(reads: readonly Read[]): boolean;
}

/** A longer version is hashed, so that little is stored. */
const longestVersion = 160;

export function createVersions(): Versions {
  const kinds = new Map<string, ReturnType<Versions['define']>>();
  const sources = new Map<string, () => string>();

  function confirm(kind: string, key: string, version: string, source?: string): Read | undefined {
    const isSame = source !== undefined && source === sources.get(kind)?.();
    const read = kinds.get(kind)?.(key, isSame ? () => version : undefined);
    return read?.version === version ? read : undefined;
  }

  return {
    confirm,
    sources: () => Object.fromEntries([...sources].map(([kind, source]) => [kind, source()])),
    areCurrent: (reads) => reads.every(({ kind, key, version }) => confirm(kind, key, version)),
    define(kind, versionOf, source) {
      if (source) sources.set(kind, once(source));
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
  };
}

/** A text that stands for an input together with the versions of these reads. */
export function digestOf(input: string, reads: readonly Read[]): string {
  let text = input;
  for (const { version } of reads) text += `\0${version}`;
  return hash(text);
}
