import { readFileSync } from 'node:fs';
import type { Cache } from '@stampwork/cache';
import { hash } from '@stampwork/files';
import { type Unusable, withoutLocation } from '@stampwork/images';
import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { type BookFile, mediaTypeOf } from './files.js';
import { elementsIn } from './tree.js';
import { serializeXml } from './xhtml/serialize.js';
import { conformSvg } from './xhtml/svg.js';

/** The images of one book, each once, in formats that every reading system shows. */
export interface BookImages {
  add(bytes: Buffer): Promise<BookFile | Unusable>;
  addSvg(svg: Element): BookFile;
  /** All images, sorted by path so that their order does not depend on which was converted first. */
  files(): BookFile[];
}

/** In pixels. It is enough for an e-reader's screen, and for 300 dots an inch on a page of A5. */
const maxWidth = 1600;
/** Apple Books refuses an EPUB that holds a larger image. */
const maxPixels = 5_600_000;
const startOfSvg = /^\s*(?:<[?!][\s\S]*?)?<svg[\s>]/;
/** Makes `sharp` read each frame of an animation. Its own limit would count them all as one image. */
const allFrames = { animated: true, limitInputPixels: false };
const extensions = new Map([
  [0xff, 'jpg'],
  [0x89, 'png'],
  [0x47, 'gif'],
]);

export function createBookImages(cache: Cache): BookImages {
  const files = new Map<string, BookFile>();
  const converted = new Map<string, Promise<BookFile | Unusable>>();

  function addFile(bytes: Uint8Array, extension = extensions.get(bytes[0] as number)): BookFile {
    const path = `images/${hash(bytes)}.${extension}`;
    const file = { path, type: mediaTypeOf(path) as string, bytes };
    files.set(path, file);
    return file;
  }

  const addSvg = (svg: Element): BookFile => addFile(serializeXml(conformSvg(svg)), 'svg');

  async function convert(original: Buffer, key: string): Promise<BookFile | Unusable> {
    const svg = parseSvg(original);
    if (svg) return addSvg(svg);
    const store = cache.files('book-images');
    const stored = store.get(key);
    if (stored) return addFile(readFileSync(stored));
    const bytes = await toPortable(original);
    if ('problem' in bytes) return bytes;
    if (bytes !== original) store.set(key, bytes);
    return addFile(bytes);
  }

  return {
    addSvg,
    add(bytes) {
      const key = hash(bytes);
      const result = converted.get(key) ?? convert(bytes, key);
      converted.set(key, result);
      return result;
    },
    files: () => [...files.keys()].sort().map((path) => files.get(path) as BookFile),
  };
}

function parseSvg(bytes: Buffer): Element | undefined {
  if (!startOfSvg.test(bytes.toString('utf8', 0, 1 << 14))) return undefined;
  const tree = fromHtml(bytes.toString(), { fragment: true });
  return elementsIn(tree).find(({ tagName }) => tagName === 'svg');
}

/** An upright JPEG, PNG or GIF of a fitting size, without the position at which it was taken. */
async function toPortable(bytes: Buffer): Promise<Buffer | Unusable> {
  const sharp = (await import('sharp').catch(() => undefined))?.default;
  if (!sharp) {
    return { problem: '`sharp` does not load. Install again, with optional dependencies.' };
  }
  try {
    const image = sharp(bytes, { autoOrient: true, failOn: 'error' });
    const { format, autoOrient: size, orientation = 1, space, hasAlpha } = await image.metadata();
    const width = Math.min(widthWithinLimit(size), format === 'gif' ? size.width : maxWidth);
    // Reading systems ignore the orientation in EXIF, and many cannot show CMYK.
    const fits = width === size.width && orientation === 1 && space !== 'cmyk';
    if (fits && (format === 'jpeg' || format === 'png' || format === 'gif')) {
      // Decoding it is the only way to learn that it is whole.
      await image.resize(8, 8).raw().toBuffer();
      return withoutLocation(bytes) ?? bytes;
    }
    if (format === 'gif') return await sharp(bytes, allFrames).resize({ width }).toBuffer();
    image.resize({ width });
    return await (format === 'png' || hasAlpha ? image.png() : image.jpeg()).toBuffer();
  } catch {
    return {
      problem: 'It is damaged, or of an unknown kind. Save it again as JPEG, PNG, GIF or SVG.',
    };
  }
}

/** A file of the theme. If it is an image of too many pixels, it is scaled down in its own format. */
export async function withinPixelLimit(file: BookFile): Promise<BookFile> {
  if (!/^image\/(?:gif|jpeg|png)$/.test(file.type)) return file;
  try {
    const { default: sharp } = await import('sharp');
    const { autoOrient: size } = await sharp(file.bytes).metadata();
    const width = widthWithinLimit(size);
    if (width === size.width) return file;
    const image = sharp(file.bytes, { ...allFrames, autoOrient: true });
    return { ...file, bytes: await image.resize({ width }).toBuffer() };
  } catch {
    // A theme's files go into the book as they are, also those that `sharp` cannot read.
    return file;
  }
}

/** The greatest width, up to its own, at which an image has no more than `maxPixels`. */
function widthWithinLimit({ width, height }: { width: number; height: number }): number {
  if (width * height <= maxPixels) return width;
  // One less leaves room for the height to be rounded up.
  return Math.max(1, Math.floor(Math.sqrt((maxPixels * width) / height)) - 1);
}
