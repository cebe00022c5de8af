import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { entryAt, writeAtomic } from '@stampwork/files';
import { imageSize } from 'image-size';

/** The kinds of image that browsers show. */
const shown = ['avif', 'bmp', 'gif', 'ico', 'jpg', 'png', 'svg', 'webp'];

/** The extension that an image's bytes call for, if browsers can show it. */
export function imageExtension(bytes: Buffer): string | undefined {
  try {
    const { type = '' } = imageSize(new Uint8Array(bytes));
    return shown.includes(type) ? `.${type}` : undefined;
  } catch {
    return undefined;
  }
}

/** The kinds of file that an enclosure from another host may be, with their media types. */
const media: Record<string, readonly string[]> = {
  '.mp3': ['audio/mpeg', 'audio/mp3'],
  '.m4a': ['audio/mp4', 'audio/x-m4a'],
  '.aac': ['audio/aac'],
  '.flac': ['audio/flac'],
  '.ogg': ['audio/ogg'],
  '.opus': ['audio/opus'],
  '.wav': ['audio/wav', 'audio/x-wav'],
  '.mp4': ['video/mp4'],
  '.m4v': ['video/x-m4v'],
  '.mov': ['video/quicktime'],
  '.webm': ['video/webm'],
  '.pdf': ['application/pdf'],
  '.epub': ['application/epub+zip'],
};

/** The extension for a sound, a video or a book: that of its path, or else that of its media type. */
export function mediaExtension(path: string, type: string): string | undefined {
  const own = posix.extname(path).toLowerCase();
  return own in media ? own : Object.keys(media).find((one) => media[one]?.includes(type));
}

/** Whether a response is a web page, by its media type or by how it starts. */
export function isPage(bytes: Buffer, type: string): boolean {
  if (type === 'text/html' || type === 'application/xhtml+xml') return true;
  return (
    type !== 'text/plain' && /^\s*<(?:!doctype html|html)\b/i.test(bytes.toString('utf8', 0, 512))
  );
}

/** Saves bytes in a folder, and gives their name there. It is numbered if other bytes have it. */
export function saveIn(folder: string, stem: string, extension: string, bytes: Buffer): string {
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `-${number}` : ''}${extension}`;
    const path = join(folder, name);
    const present = entryAt(path);
    if (!present) writeAtomic(path, bytes);
    if (!present || (present.isFile() && readFileSync(path).equals(bytes))) return name;
  }
}
