import { pixelLimit, type Unusable } from './measure.js';

/** On real photos and screenshots, effort 2 takes under half the time of sharp's 4, for 4% more bytes. */
const webp = { quality: 80, effort: 2 };

/** The encoder's settings as a part of each cache key, so that a change to them makes new copies. */
export const encoderKey = JSON.stringify(webp);

/**
 * Makes an upright WebP in sRGB for each width, narrowest first, from one decoding of the original.
 * `sharp` keeps no metadata unless asked to.
 */
export async function encode(
  bytes: Buffer,
  widths: readonly number[],
): Promise<Uint8Array[] | Unusable> {
  const sharp = (await import('sharp').catch(() => undefined))?.default;
  if (!sharp) {
    return {
      problem:
        'The image cannot be resized, as `sharp` does not load. Install again, with optional dependencies.',
    };
  }
  try {
    // Phones write JPEGs that draw warnings and look fine, so only errors count.
    const { data, info } = await sharp(bytes, {
      autoOrient: true,
      failOn: 'error',
      limitInputPixels: pixelLimit,
    })
      .resize({ width: widths.at(-1), withoutEnlargement: true })
      .raw()
      .toBuffer({ resolveWithObject: true });
    const raw = { width: info.width, height: info.height, channels: info.channels };
    return await Promise.all(
      widths.map((width) =>
        sharp(data, { raw }).resize({ width, withoutEnlargement: true }).webp(webp).toBuffer(),
      ),
    );
  } catch {
    // The decoder's own words are left out: they vary with what other threads are decoding.
    return { problem: 'The image is damaged or cut short. Save it again from its original.' };
  }
}
