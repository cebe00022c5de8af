import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { type Cache, fileMemo, type StatPrefetch } from '@stampwork/cache';
import { hash } from '@stampwork/files';
import { encode, encoderKey } from './encode.js';
import { type Measured, measureBytes, type Unusable, variantWidths } from './measure.js';

/** A WebP copy of an image: a file in the cache, or its bytes where the cache can keep no files. */
export interface Variant {
  width: number;
  payload: { source: string } | { content: Uint8Array };
}

/** Measures and resizes images, through the cache. Paths are absolute. */
export interface Images {
  measure(file: string): Measured | Unusable;
  /** A copy for each of `variantWidths`. Any number of images may be asked for at once. */
  resize(file: string): Promise<Variant[] | Unusable>;
  /** Why `resize` would fail, if it would. This takes a small part of the time. */
  verify(file: string): Promise<Unusable | undefined>;
}

/** The version of `cache` must cover that of `sharp`, whose encoder decides the bytes. */
export function createImages(cache: Cache, prefetch?: StatPrefetch): Images {
  const running = new Map<string, Promise<Variant[] | Unusable>>();
  // One more than there are cores, so that none idles; more would only hold pixels in memory.
  const limited = limitConcurrency(availableParallelism() + 1);

  // Each store is opened at its first use, since the cache empties a store that is opened and not used.
  function measure(file: string): Measured | Unusable {
    try {
      return fileMemo(cache.store('image-sizes'), file, measureBytes, prefetch);
    } catch (error) {
      return unreadable(error);
    }
  }

  async function make(file: string, widths: number[]): Promise<Variant[] | Unusable> {
    const made = await readAndEncode(file, widths);
    if ('problem' in made) return made;
    return made.copies.map((content, index) => {
      const width = widths[index] as number;
      const source = cache.files('image-variants').set(keyOf(made.original, width), content);
      return { width, payload: source === undefined ? { content } : { source } };
    });
  }

  async function resize(file: string): Promise<Variant[] | Unusable> {
    const image = measure(file);
    if ('problem' in image) return image;
    if (!image.resizable) {
      return { problem: 'An image of this kind is not resized. Use it as it is.' };
    }

    const widths = variantWidths(image.width);
    const kept = widths.flatMap((width) => {
      const source = cache.files('image-variants').get(keyOf(image.hash, width));
      return source === undefined ? [] : { width, payload: { source } };
    });
    if (kept.length === widths.length) return kept;

    const work =
      running.get(image.hash) ??
      limited(() => make(file, widths)).finally(() => running.delete(image.hash));
    running.set(image.hash, work);
    return work;
  }

  async function verify(file: string): Promise<Unusable | undefined> {
    const image = measure(file);
    if ('problem' in image) return image;
    const verified = cache.store<true>('sound-images');
    if (verified.get(image.hash)) return undefined;
    const thumbnail = await limited(() => readAndEncode(file, [16]));
    if ('problem' in thumbnail) return thumbnail;
    verified.set(thumbnail.original, true);
    return undefined;
  }

  return { measure, resize, verify };
}

/** Reads and encodes an image. `original` is the hash of the bytes read, which may have changed. */
async function readAndEncode(
  file: string,
  widths: readonly number[],
): Promise<{ original: string; copies: Uint8Array[] } | Unusable> {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    return unreadable(error);
  }
  const copies = await encode(bytes, widths);
  return 'problem' in copies ? copies : { original: hash(bytes), copies };
}

/** Makes a function that runs tasks in order, at most `limit` at a time. */
function limitConcurrency(limit: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let active = 0;
  return async (task) => {
    if (active === limit) await new Promise<void>((resume) => waiting.push(resume));
    else active++;
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else active--;
    }
  };
}

function keyOf(content: string, width: number): string {
  return `${content} ${width} ${encoderKey}`;
}

function unreadable(error: unknown): Unusable {
  if (!(error instanceof Error && 'code' in error)) throw error;
  return {
    problem: `The image cannot be read (\`${error.code}\`). Check its path and permissions.`,
  };
}
