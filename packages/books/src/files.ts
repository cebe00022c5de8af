import { extname } from 'node:path';

/** A file that goes into a book beside its text. */
export interface BookFile {
  /** From the folder of the chapters. */
  path: string;
  type: string;
  bytes: Uint8Array;
}

/** The kinds of file that every reading system has to know. */
const mediaTypes = new Map([
  ['.css', 'text/css'],
  ['.gif', 'image/gif'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.otf', 'font/otf'],
  ['.ttf', 'font/ttf'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);

export function mediaTypeOf(path: string): string | undefined {
  return mediaTypes.get(extname(path).toLowerCase());
}
