import { pixelLimit, type Unusable } from './measure.js';

const webp = { quality: 80, effort: 4 };

/** Part of each variant's key, so that other settings never meet an old result. */
export const recipe = JSON.stringify(webp);

/** An upright WebP in sRGB, at most `width` wide. `sharp` keeps no metadata unless asked to. */
export async function encode(bytes: Buffer, width: number): Promise<Uint8Array | Unusable> {
  const library = await import('sharp').catch(() => undefined);
  if (!library) {
    return {
      problem:
        'The image cannot be resized, as `sharp` does not load. Install again, with optional dependencies.',
    };
  }
  try {
    // Phones write JPEGs that draw warnings and look fine, so only errors count.
    return await library
      .default(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: pixelLimit })
      .resize({ width, withoutEnlargement: true })
      .webp(webp)
      .toBuffer();
  } catch {
    // The decoder's own words are left out: they vary with what other threads are decoding.
    return { problem: 'The image is damaged or cut short. Save it again from its original.' };
  }
}
