import { hash } from '@stampwork/files';
import type { CacheDirectory } from './cache-directory.js';
import { decodeShard, encodeShard } from './shard-format.js';

/** Values are plain data and may hold `Uint8Array`s. They are not copied, so never change one. */
export interface Store<T> {
  get(key: string): T | undefined;
  set(key: string, value: T): void;
  /** Has an entry outlast the next save, as `get` does, but without reading it. */
  keep(key: string): void;
  /** The key of every entry. */
  keys(): string[];
}

export interface Saveable {
  save(prune: boolean): void;
}

/** A store is cut into shards, each a file, so that a small change reads and rewrites little. */
interface Shard<T> {
  name: string;
  /** Missing until it is read. */
  entries?: Map<string, T>;
  used: Set<string>;
  changed: boolean;
}

const shardCount = 64;

/** Without a directory, the store lives in memory. */
export function openStore<T>(
  directory: CacheDirectory | undefined,
  version: string,
): Store<T> & Saveable {
  const shards = Array.from({ length: shardCount }, (_, index): Shard<T> => {
    // Another version looks for other names, and clears these away when it saves.
    const name = hash(version, process.versions.v8, `${index}/${shardCount}`);
    return { name, used: new Set(), changed: false };
  });

  function use(key: string): Shard<T> {
    const shard = shards[shardIndex(key)] as Shard<T>;
    shard.used.add(key);
    return shard;
  }

  function entriesOf(shard: Shard<T>): Map<string, T> {
    shard.entries ??= decodeShard(directory?.read(shard.name));
    return shard.entries;
  }

  function dropUnused(shard: Shard<T>): void {
    for (const key of shard.entries?.keys() ?? []) {
      if (shard.used.has(key)) continue;
      shard.entries?.delete(key);
      shard.changed = true;
    }
  }

  return {
    get: (key) => entriesOf(use(key)).get(key),
    keep: (key) => void use(key),
    keys: () => shards.flatMap((shard) => [...entriesOf(shard).keys()]),
    set(key, value): void {
      const shard = use(key);
      const entries = entriesOf(shard);
      shard.changed ||= entries.get(key) !== value;
      entries.set(key, value);
    },
    save(prune): void {
      if (!directory) return;
      if (prune) shards.forEach(dropUnused);
      const live = shards.filter(({ entries, used }) => !prune || (entries ?? used).size > 0);
      directory.keepOnly(new Set(live.map(({ name }) => name)));
      for (const shard of live) {
        if (!shard.changed) continue;
        if (!directory.write(shard.name, encodeShard(entriesOf(shard)))) return;
        shard.changed = false;
      }
    },
  };
}

function shardIndex(key: string): number {
  let sum = 0;
  for (let index = 0; index < key.length; index++) sum = (sum * 31 + key.charCodeAt(index)) | 0;
  return (sum >>> 0) % shardCount;
}
