import fs from 'node:fs';
import { hash } from '@stampwork/files';
import { withoutLocation } from './location.js';

/** What a file says of where it was made. A `message` is for the author of a withheld file. */
export type Location =
  /** `withoutLocation` removes it. `hash` stands for the file's bytes. */
  | { kind: 'erasable'; hash: string }
  /** It cannot be removed, or the file cannot be searched for one. */
  | { kind: 'fixed'; message: string }
  /** Positions are what the file is for, as in GPX. */
  | { kind: 'track'; message: string };

const picture =
  /^(?:\xff\xd8\xff|\x89PNG|GIF8|II\*\0|MM\0\*|RIFF....WEBP|....ftyp(?:avi|hei|mif))/s;

/** Looks for a GPS position in a file, which is known by its bytes and not by its name. */
export function findLocation(path: string): Location | undefined {
  const bytes = fs.readFileSync(path);
  const isLocated = picture.test(bytes.toString('latin1', 0, 12)) && withoutLocation(bytes);
  return isLocated ? { kind: 'erasable', hash: hash(bytes) } : undefined;
}
