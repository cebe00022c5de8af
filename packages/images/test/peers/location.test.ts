import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { findLocation, withoutLocation } from '@stampwork/images';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../core/test/site.js';
import { box, bytes, locatedPhoto, picture, plainPhoto, video } from '../media.js';

const exiftool = (...args) => execFileSync('exiftool', ['-q', '-m', ...args], { encoding: 'utf8' });

function tagsOf(bytes) {
  const file = path.join(temporaryFolder(), 'photo');
  fs.writeFileSync(file, bytes);
  return JSON.parse(exiftool('-json', '-n', '-G0', '-a', file))[0];
}

/** A photo on its side, in Display P3, to which ExifTool has added these tags. */
async function photo(format, tags) {
  const file = path.join(temporaryFolder(), `photo.${format}`);
  await picture().withIccProfile('p3').toFile(file);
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

/** A file to which ExifTool has added these tags. */
function tagged(name, content, ...tags) {
  const file = path.join(temporaryFolder(), name);
  if (content) fs.writeFileSync(file, content);
  exiftool('-overwrite_original', ...tags, file);
  return file;
}

const coordinates = 'GPSCoordinates=48.8584, 2.2945, 35';
const valuesIn = (content) => {
  const tags = tagsOf(content);
  const names = Object.keys(tags).filter((name) => /itude|GPSPos|GPSCoord|LocationInf/i.test(name));
  return names.map((name) => String(tags[name])).filter((value) => /\d/.test(value));
};
const jxl = (...more) =>
  bytes(
    box('JXL ', '\r\n\x87\n'),
    box('ftyp', 'jxl \0\0\0\0jxl '),
    ...more,
    box('jxlc', '\xff\n\0\0'),
  );

test.for([
  ['a.gif', await picture().gif().toBuffer(), ...positions.XMP],
  ['a.xmp', undefined, ...positions.XMP],
  ['a.exif', undefined, ...positions.EXIF],
  ['a.jxl', jxl(), ...positions.EXIF, ...positions.XMP],
  ['apple.mp4', video(), `-Keys:${coordinates}`],
  ['android.mp4', video(), `-UserData:${coordinates}`],
  ['list.mp4', video(), `-ItemList:${coordinates}`],
  ['3gpp.mp4', video(), '-UserData:LocationInformation=Home Role=shooting Lat=48.8 Lon=2.2 Alt=3'],
  ['xmp.mp4', video(), ...positions.XMP],
])('ExifTool finds no position in %s once it is cleaned', ([name, content, ...tags]) => {
  const file = tagged(name, content, ...tags);
  const original = fs.readFileSync(file);
  expect(valuesIn(original)).not.toEqual([]);
  expect(findLocation(file)).toMatchObject({ kind: 'erasable' });
  expect(valuesIn(withoutLocation(original))).toEqual([]);
});

test('the preview in a photo loses its own position', () => {
  const preview = tagged('preview.jpg', locatedPhoto, '-EXIF:Artist=Owner');
  const file = tagged('a.jpg', plainPhoto, `-ThumbnailImage<=${preview}`);
  const previewIn = () => execFileSync('exiftool', ['-b', '-ThumbnailImage', file]);
  expect(valuesIn(previewIn())).not.toEqual([]);
  fs.writeFileSync(file, withoutLocation(fs.readFileSync(file)));
  expect(valuesIn(previewIn())).toEqual([]);
});

test('compressed metadata in JPEG XL is erased only if it holds a position', () => {
  const compressed = (...tags) => {
    const exif = fs.readFileSync(tagged('a.exif', undefined, ...tags));
    return jxl(box('brob', 'Exif', brotliCompressSync(bytes('\0\0\0\0', exif))));
  };
  expect(withoutLocation(compressed(...positions.EXIF)).includes('brob')).toBe(false);
  expect(withoutLocation(compressed('-EXIF:Artist=Owner'))).toBeUndefined();
});
