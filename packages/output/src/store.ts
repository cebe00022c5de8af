import v8 from 'node:v8';
import { crc32 } from 'node:zlib';
import { hash } from './hash.js';
import type { Shelf } from './shelf.js';

/** Values are plain data and may hold `Uint8Array`s. They are not copied, so never change one. */
export interface Store<T> {
  get(key: string): T | undefined;
  set(key: string, value: T): void;
}

export interface Saveable {
  save(): void;
}

/** A store is cut into shards, each a file, so that a small change rewrites little. */
interface Shard<T> {
  name: string;
  saved: Map<string, T>;
  used: Map<string, T>;
  changed: boolean;
}

const shardCount = 64;
const checksumSize = 4;

/** Without a shelf, the store lives in memory. */
export function openStore<T>(shelf: Shelf | undefined, version: string): Store<T> & Saveable {
  const shards = new Map<number, Shard<T>>();

  function shardOf(key: string): Shard<T> {
    const index = crc32(key) % shardCount;
    let shard = shards.get(index);
    if (!shard) {
      // Another version looks for other names, and clears these away when it saves.
      const name = hash(version, process.versions.v8, `${index}/${shardCount}`);
      shard = { name, saved: decode(shelf?.read(name)), used: new Map(), changed: false };
      shards.set(index, shard);
    }
    return shard;
  }

  return {
    get(key): T | undefined {
      const { saved, used } = shardOf(key);
      if (used.has(key)) return used.get(key);
      const value = saved.get(key);
      if (value !== undefined) used.set(key, value);
      return value;
    },
    set(key, value): void {
      const shard = shardOf(key);
      shard.used.set(key, value);
      shard.changed ||= shard.saved.get(key) !== value;
    },
    save(): void {
      if (!shelf) return;
      const live = [...shards.values()].filter(({ used }) => used.size > 0);
      shelf.keepOnly(new Set(live.map(({ name }) => name)));
      for (const shard of live) {
        if (!shard.changed && shard.used.size === shard.saved.size) continue;
        if (!shelf.write(shard.name, encode(shard.used))) return;
        shard.saved = new Map(shard.used);
        shard.changed = false;
      }
    },
  };
}

function encode(entries: Map<string, unknown>): Buffer {
  const serializer = new v8.DefaultSerializer();
  serializer.writeRawBytes(new Uint8Array(checksumSize));
  serializer.writeHeader();
  serializer.writeValue(entries);
  const bytes = serializer.releaseBuffer();
  bytes.writeUInt32LE(crc32(bytes.subarray(checksumSize)));
  return bytes;
}

/** The `Uint8Array`s come back as views of `bytes`, outside the JavaScript heap. */
function decode<T>(bytes: Buffer | undefined): Map<string, T> {
  if (!bytes || bytes.length <= checksumSize) return new Map();
  const body = bytes.subarray(checksumSize);
  return crc32(body) === bytes.readUInt32LE() ? v8.deserialize(body) : new Map();
}
