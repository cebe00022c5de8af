import fs from 'node:fs';
import { type Cache, fileMemo, type StatPrefetch } from '@stampwork/cache';
import { hash } from '@stampwork/files';
import { encode, recipe } from './encode.js';
import { type Measured, measureBytes, type Unusable } from './measure.js';

/** A file in the cache, for `output.copy`; or the bytes, where the cache can keep no files. */
export type Variant = { file: string } | Uint8Array;

/** Paths are absolute. */
export interface Images {
  measure(file: string): Measured | Unusable;
  /** A WebP of at most this width. Any number may be asked for at once. */
  resize(file: string, width: number): Promise<Variant | Unusable>;
}

/** The size of Node's thread pool: more at once would only hold more originals in memory. */
const laneCount = 4;

/** The version of `cache` must cover that of `sharp`, whose encoder decides the bytes. */
export function createImages(cache: Cache, prefetch?: StatPrefetch): Images {
  const running = new Map<string, Promise<Variant | Unusable>>();
  const lanes: Promise<unknown>[] = [];

  // Stores are opened at first use, as saving empties one that was opened and left unused.
  function measure(file: string): Measured | Unusable {
    try {
      return fileMemo(cache.store('image-sizes'), file, measureBytes, prefetch);
    } catch (error) {
      return unreadable(error);
    }
  }

  async function make(file: string, width: number): Promise<Variant | Unusable> {
    let original: Buffer;
    try {
      original = fs.readFileSync(file);
    } catch (error) {
      return unreadable(error);
    }
    const bytes = await encode(original, width);
    if ('problem' in bytes) return bytes;
    // Keyed by what was read, in case the file has changed since it was measured.
    const kept = cache.files('image-variants').set(keyOf(hash(original), width), bytes);
    return kept === undefined ? bytes : { file: kept };
  }

  async function resize(file: string, width: number): Promise<Variant | Unusable> {
    const image = measure(file);
    if ('problem' in image) return image;
    if (!image.resizable) {
      return { problem: 'An image of this kind is not resized. Use it as it is.' };
    }

    const key = keyOf(image.hash, width);
    const kept = cache.files('image-variants').get(key);
    if (kept !== undefined) return { file: kept };

    let work = running.get(key);
    if (!work) {
      const turn = lanes.length < laneCount ? undefined : lanes.shift();
      work = Promise.resolve(turn).then(() => make(file, width));
      const forget = (): boolean => running.delete(key);
      running.set(key, work);
      lanes.push(work.then(forget, forget));
    }
    return work;
  }

  return { measure, resize };
}

function keyOf(content: string, width: number): string {
  return hash(content, String(width), recipe);
}

function unreadable(error: unknown): Unusable {
  if (!(error instanceof Error && 'code' in error)) throw error;
  return {
    problem: `The image cannot be read (\`${error.code}\`). Check its path and permissions.`,
  };
}
