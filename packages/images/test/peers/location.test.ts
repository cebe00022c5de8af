import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { withoutLocation } from '@stampwork/images';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../core/test/site.js';

const exiftool = (...args) => execFileSync('exiftool', ['-q', '-m', ...args], { encoding: 'utf8' });

function tagsOf(bytes) {
  const file = path.join(temporaryFolder(), 'photo');
  fs.writeFileSync(file, bytes);
  return JSON.parse(exiftool('-json', '-n', '-G0', '-a', file))[0];
}

/** A photo on its side, in Display P3, to which ExifTool has added these tags. */
async function photo(format, tags) {
  const file = path.join(temporaryFolder(), `photo.${format}`);
  const pixels = Uint8Array.from({ length: 60 * 40 * 3 }, (_, at) => (at * at) % 251);
  await sharp(pixels, { raw: { width: 60, height: 40, channels: 3 } })
    .withIccProfile('p3')
    .toFile(file);
  const others = ['-EXIF:Orientation#=6', '-EXIF:Artist=Owner', '-XMP:Title=Harbour'];
  exiftool('-overwrite_original', ...others, ...tags, file);
  return fs.readFileSync(file);
}

const positions = {
  EXIF: ['-GPS:GPSLatitude=48.8584', '-GPS:GPSLatitudeRef=N', '-GPS:GPSLongitude=2.2945'],
  XMP: ['-XMP:GPSLatitude=48.8584', '-XMP:GPSLongitude=2.2945', '-XMP:GPSAltitude=35'],
  'compact XMP': ['-api', 'Compact=Shorthand', '-XMP:GPSLatitude=48.8584'],
  'a place in XMP': ['-XMP:LocationCreatedGPSLatitude=48.8584'],
  'compressed XMP': ['-z', '-XMP:GPSLatitude=48.8584'],
};
const formats = ['jpg', 'png', 'webp', 'avif', 'tiff'];
const cases = formats.flatMap((format) => Object.keys(positions).map((kind) => [format, kind]));
const locationIn = (tags) => Object.keys(tags).filter((name) => /itude|GPSPosition/i.test(name));

test.for(cases)('a %s loses a position in %s, and nothing that shows', async ([format, kind]) => {
  const original = await photo(format, positions[kind]);
  expect(locationIn(tagsOf(original))).not.toEqual([]);

  const cleaned = withoutLocation(original);
  const tags = tagsOf(cleaned);
  expect(locationIn(tags)).toEqual([]);
  expect(tags).toMatchObject({ 'EXIF:Artist': 'Owner' });
  const [before, after] = await Promise.all(
    [original, cleaned].map(async (bytes) => {
      const { orientation, icc } = await sharp(bytes).metadata();
      return { orientation, icc, pixels: await sharp(bytes).raw().toBuffer() };
    }),
  );
  expect(after).toEqual(before);
});

test.for(formats)('a %s with no position is left as it is', async (format) => {
  expect(withoutLocation(await photo(format, []))).toBeUndefined();
});
