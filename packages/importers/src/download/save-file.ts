import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
