import { extname } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';

/** A file that goes into a book beside its text. */
export interface BookFile {
  /** Its path, relative to the folder of the chapters. */
  path: string;
  type: string;
  bytes: Uint8Array;
}

/** The media types that every reading system must support, by extension. */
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

/** The media type and the bytes of a `data:` URL. Nothing for any other URL. */
export function readDataUrl(url: string): { type: string; bytes: Buffer } | undefined {
  const [head, type = '', parameters = ''] = /^data:([^;,]*)([^,]*),/i.exec(url) ?? [];
  if (!head) return undefined;
  const data = percentDecode(url.slice(head.length));
  return { type, bytes: Buffer.from(data, /;base64$/i.test(parameters) ? 'base64' : 'utf8') };
}
