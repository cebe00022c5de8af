import { imageSize } from 'image-size';
import { type Chunk, findChunk, jpegSegments, pngChunks, webpChunks } from './chunks.js';
import { hasExifPrefix, isOnItsSide } from './exif.js';

export interface Raster {
  /** As stored, before any turn. */
  width: number;
  height: number;
  onItsSide: boolean;
  /** Whether it is one still picture in a format that `sharp` may decode. */
  convertible: boolean;
  /** Set for a format that most browsers cannot show, such as TIFF or HEIC. */
  needsConversion?: true;
}

/** How many bytes are searched for a header. The limit keeps a damaged file from taking long. */
const headSize = 1 << 16;

/** Reads the header of a bitmap image, or throws. */
export function readRaster(bytes: Buffer): Raster {
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return readJpeg(bytes);

  // A TIFF may keep its header at the end.
  const head = /^(?:II|MM)/.test(bytes.toString('latin1', 0, 2))
    ? bytes
    : bytes.subarray(0, headSize);
  // A copy, as `image-size` reads past the end of a view into whatever lies behind it.
  const { width, height, type } = imageSize(new Uint8Array(head));
  switch (type) {
    case 'png':
      return { width, height, ...readChunks(() => pngChunks(bytes), 'eXIf', 'acTL') };
    case 'webp':
      return { width, height, ...readChunks(() => webpChunks(bytes), 'EXIF', 'ANIM') };
    case 'gif':
    case 'bmp':
    case 'ico':
    case 'cur':
      return { width, height, onItsSide: false, convertible: false };
    case 'tiff':
      return {
        width,
        height,
        onItsSide: isOnItsSide(bytes),
        convertible: true,
        needsConversion: true,
      };
    case 'svg':
      throw new Error('An SVG within another kind of document is no image');
    default: {
      // AVIF and HEIC count quarter turns in a box of their own.
      const box = head.indexOf('\0\0\0\x09irot');
      const onItsSide = box !== -1 && (head[box + 8] ?? 0) % 2 === 1;
      const isAvif = head.subarray(0, 64).includes('avif');
      return {
        width,
        height,
        onItsSide,
        convertible: true,
        needsConversion: isAvif ? undefined : true,
      };
    }
  }
}

function readChunks(
  chunks: () => Iterable<Chunk>,
  exif: string,
  animation: string,
): Pick<Raster, 'onItsSide' | 'convertible'> {
  return {
    onItsSide: isOnItsSide(findChunk(chunks(), ({ name }) => name === exif)),
    convertible: !findChunk(chunks(), ({ name }) => name === animation),
  };
}

/** `image-size` finds the orientation only where cameras put it, and editors often move it. */
function readJpeg(bytes: Buffer): Raster {
  const frame = findChunk(jpegSegments(bytes), ({ name }) => /^c[^48c]$/.test(name));
  if (!frame) throw new Error('The JPEG has no frame');
  const exif = findChunk(
    jpegSegments(bytes),
    ({ name, data }) => name === 'e1' && hasExifPrefix(data),
  );
  return {
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    onItsSide: isOnItsSide(exif),
    convertible: true,
  };
}
