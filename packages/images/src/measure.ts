import { hash } from '@stampwork/files';
import { type Raster, readRaster } from './raster.js';
import { readSvg } from './svg.js';

/** `width` and `height` are as displayed. `hash` stands for the bytes of the file. */
export type Measured =
  | { hash: string; width: number; height: number; resizable: true; needsConversion?: true }
  | { hash: string; width?: number; height?: number; resizable: false; needsConversion?: true };

export interface Unusable {
  /** What is wrong and what to do. The caller names the image. */
  problem: string;
}

export const pixelLimit = 100_000_000;
const tallestWebp = 16_383;

export function measureBytes(bytes: Buffer): Measured | Unusable {
  // An animated AVIF is sound, though its size cannot be read.
  const size = bytes.toString('latin1', 4, 12) === 'ftypavis' ? {} : readSvg(bytes);
  if (size) return { hash: hash(bytes), ...size, resizable: false };

  const raster = tryRaster(bytes);
  if (!raster) {
    return {
      problem:
        'The image is damaged or of an unknown kind. Save it again as JPEG, PNG, WebP, AVIF, GIF or SVG.',
    };
  }

  const { onItsSide, convertible, needsConversion } = raster;
  const [width, height] = onItsSide ? [raster.height, raster.width] : [raster.width, raster.height];
  if (width * height > pixelLimit) {
    return {
      problem: `The image has \`${width} × ${height}\` pixels, over the limit of ${pixelLimit / 1e6} million. Scale it down.`,
    };
  }

  const fits = (height * Math.max(...variantWidths(width))) / width <= tallestWebp;
  return {
    hash: hash(bytes),
    width,
    height,
    resizable: convertible && fits,
    ...(needsConversion && { needsConversion }),
  };
}

function tryRaster(bytes: Buffer): Raster | undefined {
  try {
    const raster = readRaster(bytes);
    return raster.width > 0 && raster.height > 0 ? raster : undefined;
  } catch {
    return undefined;
  }
}

const steps = [480, 800, 1200, 1600];
const widest = 2400;

/** The widths to offer for an image that is `width` pixels wide, narrowest first. */
export function variantWidths(width: number): number[] {
  const largest = Math.min(width, widest);
  // A step just under the largest would save too little to be worth a file.
  return [...steps.filter((step) => step <= largest * 0.85), largest];
}
