import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openCache } from '@stampwork/cache';
import { createImages, variantWidths } from '@stampwork/images';
import sharp from 'sharp';
import { afterAll, afterEach, expect, test, vi } from 'vitest';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'images-test-'));
const newFolder = () => fs.mkdtempSync(path.join(folder, 'f'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function fileWith(bytes: string | Uint8Array) {
  const file = path.join(newFolder(), 'image [1]');
  fs.writeFileSync(file, bytes);
  return file;
}

/** A picture whose rows all differ. */
function picture(width = 60, height = 40, pageHeight?: number) {
  const pixels = Uint8Array.from({ length: width * height * 3 }, (_, at) => (at * at) % 251);
  return sharp(pixels, { raw: { width, height, channels: 3, pageHeight } });
}

const images = () => createImages(openCache(undefined, '1'));
const measure = (bytes: string | Uint8Array) => images().measure(fileWith(bytes));
const resize = (bytes: Uint8Array) => images().resize(fileWith(bytes));
const copiesOf = async (bytes: Uint8Array) =>
  Promise.all((await resize(bytes)).map(({ payload }) => sharp(payload.content).metadata()));
const formats = ['jpeg', 'png', 'webp', 'avif'] as const;

test.each(formats)('%s is measured and resized as displayed', async (format) => {
  for (const orientation of [1, 3, 6, 7]) {
    const bytes = await picture().withMetadata({ orientation }).toFormat(format).toBuffer();
    const [width, height] = orientation > 4 ? [40, 60] : [60, 40];
    expect(measure(bytes)).toMatchObject({ width, height, resizable: true });

    const [variant] = await copiesOf(bytes);
    expect(variant).toMatchObject({ format: 'webp', width, height });
    expect([variant.exif, variant.icc, variant.xmp, variant.orientation].join('')).toBe('');
  }
});

test('the orientation is found wherever an editor has put it', async () => {
  const jpeg = await picture().jpeg().toBuffer();
  const tiff = ['4d4d002a00000010', '00'.repeat(8), '0001', '011200030000000100060000', '00000000'];
  const segment = Buffer.from(`ffe1002a457869660000${tiff.join('')}ffff`, 'hex');
  const bytes = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
  expect(measure(bytes)).toMatchObject({ width: 40, height: 60 });
  expect(await copiesOf(bytes)).toMatchObject([{ width: 40, height: 60 }]);
});

test('animations have a size and are not resized', async () => {
  const png = await picture().png().toBuffer();
  const control = Buffer.from('000000086163544c000000020000000000000000', 'hex');
  const animations = [
    await picture(60, 80, 40).gif().toBuffer(),
    await picture(60, 80, 40).webp().toBuffer(),
    Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]),
  ];
  for (const bytes of animations) {
    expect(measure(bytes)).toMatchObject({ width: 60, height: 40, resizable: false });
    expect(await resize(bytes)).toEqual({ problem: expect.stringContaining('not resized') });
  }
});

test.each([
  ['<svg width="30" height="20px"/>', 30, 20],
  ["<svg stroke-width='9' viewBox='0,0, 30.2,20'>", 30, 20],
  ['<svg width="100%" height="100%" viewBox="0 0 30 20">', 30, 20],
  ['<svg height="1in" viewBox="0 0 3 2">', 144, 96],
  ['<svg\nwidth = "45pt" viewBox="0 0 3 2">', 60, 40],
  [
    '\uFEFF<?xml version="1.0"?><!DOCTYPE svg><!-- <svg width="1"> --><svg viewBox="0 0 3 2">',
    3,
    2,
  ],
  ['<svg>', undefined, undefined],
  ['<svg width="30" viewBox="0 0 0 0">', undefined, undefined],
])('the size of %j', (text, width, height) => {
  expect(measure(text)).toEqual({ hash: expect.any(String), width, height, resizable: false });
});

test('an SVG may begin with a long licence', () => {
  expect(measure(`<!--${'text '.repeat(999)}--><svg viewBox="0 0 3 2">`)).toHaveProperty(
    'width',
    3,
  );
});

test('what is not an image is a problem', async () => {
  const png = await picture().png().toBuffer();
  for (const bytes of ['', 'Not found', '<html><svg width="1" height="1">', png.subarray(0, 18)]) {
    expect(measure(bytes)).toEqual({ problem: expect.stringContaining('damaged') });
  }
  const missing = path.join(folder, 'missing.png');
  expect(await images().resize(missing)).toEqual({
    problem: expect.stringContaining('ENOENT'),
  });
});

test('an image over the limit is refused by its header', async () => {
  const bytes = await picture().png().toBuffer();
  bytes.writeUInt32BE(20_000, 16);
  bytes.writeUInt32BE(5001, 20);
  const problem =
    'The image has `20000 × 5001` pixels, over the limit of 100 million. Scale it down.';
  expect(measure(bytes)).toEqual({ problem });
  expect(await resize(bytes)).toEqual({ problem });
});

test('an image too tall for WebP is left as it is', async () => {
  const bytes = await picture(2, 17_000).png().toBuffer();
  expect(measure(bytes)).toMatchObject({ height: 17_000, resizable: false });
});

test.each(formats)('a truncated %s is a problem', async (format) => {
  const bytes = await picture(120, 80).toFormat(format).toBuffer();
  const variant = await resize(bytes.subarray(0, Math.floor(bytes.length * 0.7)));
  expect(variant).toEqual({ problem: expect.stringContaining('damaged') });
});

test('a damaged header gives the true size or a problem, and never another size', async () => {
  const real = await Promise.all(formats.map((format) => picture().toFormat(format).toBuffer()));
  const outcomes = new Set<string>();
  for (const bytes of real) {
    for (let end = 0; end < 400; end += 7) {
      const image = measure(bytes.subarray(0, end));
      outcomes.add('problem' in image ? 'problem' : `${image.width} × ${image.height}`);
    }
  }
  expect(outcomes).toEqual(new Set(['problem', '60 × 40']));
});

test.each([
  ['<!--', '<!--'],
  ['II*\0', '\xff'],
  ['\xff\xd8', '\xff'],
  ['icns', '\0'],
  ['\0\0\0\x0cJXL \r\n', '\0\0\0\x14ispe00000000000'],
])('the false header %j, followed by %j without end, is a problem', (start, fill) => {
  const bytes = Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(2e5, fill, 'latin1')]);
  expect(measure(bytes)).toEqual({ problem: expect.stringContaining('damaged') });
});

test('nothing is enlarged', async () => {
  expect([100, 500, 1000, 6000].map(variantWidths)).toEqual([
    [100],
    [500],
    [480, 800, 1000],
    [480, 800, 1200, 1600, 2400],
  ]);
  expect(await copiesOf(await picture(600, 30).png().toBuffer())).toMatchObject([
    { width: 480, height: 24 },
    { width: 600, height: 30 },
  ]);
});

test('an original is decoded once, whatever it is called and however many copies it has', async () => {
  const bytes = await picture(1000, 20).jpeg().toBuffer();
  const cacheFolder = newFolder();
  const [decodings, encodings] = ['raw', 'webp'].map((name) => vi.spyOn(sharp.prototype, name));
  // The cache is never saved, as in a build that is interrupted.
  async function build() {
    const { resize } = createImages(openCache(cacheFolder, '1'));
    const copies = await Promise.all([resize(fileWith(bytes)), resize(fileWith(bytes))]);
    return copies.flat().map(({ payload }) => fs.readFileSync(payload.source));
  }

  const first = await build();
  expect(await build()).toEqual(first);
  expect([decodings.mock.calls.length, encodings.mock.calls.length]).toEqual([1, 3]);
  expect((await resize(bytes))[1].payload.content).toEqual(first[1]);
});
