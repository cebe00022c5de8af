import fs from 'node:fs';
import { withoutLocation } from '@stampwork/images';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buildBare, markdown, png, settings } from '../../pages/test/bare.js';

const slot = (attributes) => `<template data-query="article-page" ${attributes}></template>`;
const images = (site, url) => site.text(url).match(/<img[^>]*>/g);
const variants = (site) => Object.keys(site.files()).filter((name) => name.endsWith('.webp'));

test('a local image gets its size, in proportion to what the author gave', async () => {
  const site = await buildBare({
    'content/a/index.md': [
      '<img src="a.png"><img src="a.png" width="20"><img src="a.png" height="5">',
      '<img src="a.png" width="50%"><img src="https://other.example/a.png">',
    ].join(''),
    'content/a/a.png': png(40, 20),
  });
  expect(images(site, '/a/')).toEqual([
    '<img src="/a/a.png" width="40" height="20">',
    '<img src="/a/a.png" width="20" height="10">',
    '<img src="/a/a.png" height="5" width="10">',
    '<img src="/a/a.png" width="50%">',
    '<img src="https://other.example/a.png">',
  ]);
  expect(variants(site)).toEqual([]);
});

test('`data-images` decides how images load, slot by slot', async () => {
  const site = await buildBare({
    'site/templates/article.html': slot('data-images="lazy responsive"'),
    'content/a/index.md': markdown({ date: '2026-01-01' }, '![](a.png) ![](b.svg)'),
    'content/a/a.png': png(600, 300),
    'content/a/b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"></svg>',
  });
  expect(images(site, '/a/')).toEqual([
    '<img src="/a/a.png" alt="" width="600" height="300" srcset="/a/a.png.480w.webp 480w, /a/a.png.600w.webp 600w" sizes="(max-width: 600px) 100vw, 600px" loading="lazy">',
    '<img src="/a/b.svg" alt="" width="8" height="4" loading="lazy">',
  ]);
  expect(images(site, '/')[0]).toBe('<img src="/a/a.png" alt="" width="600" height="300">');
  expect(variants(site)).toEqual(['a/a.png.480w.webp', 'a/a.png.600w.webp']);
  expect(site.text('/feed.xml')).not.toContain('srcset');
});

test('a thumbnail in a view follows its slot, with `data-sizes`', async () => {
  const site = await buildBare({
    'site/templates/article.html': slot(
      'data-view="card" data-images="responsive" data-sizes="9em"',
    ),
    'site/views/card.html': '<img data-field-src="thumbnail">',
    'content/a/index.md': markdown({ thumbnail: 'a.png' }),
    'content/a/a.png': png(40, 20),
  });
  expect(images(site, '/a/')).toEqual([
    '<img src="/a/a.png" width="40" height="20" srcset="/a/a.png.40w.webp 40w" sizes="9em">',
  ]);
});

test('an image that cannot be read gives a warning, and is copied as it is', async () => {
  const cut = png(600, 300).subarray(0, 50);
  const site = await buildBare({
    'site/templates/article.html': slot('data-images="responsive"'),
    'content/a/index.md': '![](text.png)\n![](cut.png)',
    'content/a/text.png': 'Not an image.',
    'content/a/cut.png': cut,
  });
  expect(site.ok).toBe(true);
  expect(site.messages).toEqual([
    expect.stringMatching(
      /^content\/a\/index.md:1:1: warning: `content\/a\/text.png` is copied as/,
    ),
    expect.stringMatching(/^content\/a\/index.md:2:1: warning: `content\/a\/cut.png` is copied as/),
  ]);
  expect(site.text('/a/')).not.toContain('srcset');
  expect(site.files()).toMatchObject({
    'a/text.png': 'Not an image.',
    'a/cut.png': cut.toString('latin1'),
  });
});

const located = await sharp(png(40, 20))
  .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '48/1 51/1 3024/100' } })
  .jpeg()
  .toBuffer();
const isLocated = (site, name) =>
  withoutLocation(Buffer.from(site.files()[name], 'latin1')) !== undefined;

test('no photo of the content is published with its position, and its source is untouched', async () => {
  const site = await buildBare({
    'content/a/index.md': markdown({ thumbnail: 'cover.jpg' }, '![](body.jpg) [Big](../loose.jpg)'),
    ...Object.fromEntries(
      ['a/body.jpg', 'a/cover.jpg', 'a/unnamed.JPG', 'loose.jpg'].map((name) => [
        `content/${name}`,
        located,
      ]),
    ),
  });
  const photos = Object.keys(site.files()).filter((name) => /\.jpg$/i.test(name));
  expect(photos.map((name) => isLocated(site, name))).toEqual([false, false, false, false]);
  expect(fs.readFileSync(`${site.root}/content/a/body.jpg`)).toEqual(located);
});

test('`keepLocation` keeps a position only while every page with that photo asks for it', async () => {
  const page = (fields) => markdown(fields, '![](photo.jpg)');
  let site = await buildBare({
    'content/a.md': page({ keepLocation: true }),
    'content/photo.jpg': located,
  });
  expect(isLocated(site, 'photo.jpg')).toBe(true);
  site = await site.rebuild({ 'content/b.md': page({}) });
  expect(isLocated(site, 'photo.jpg')).toBe(false);
  site = await site.rebuild({ 'site/site.json': settings({ keepLocation: true }) });
  expect(isLocated(site, 'photo.jpg')).toBe(true);
});

test('a Git LFS pointer in place of a file is a warning', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 9\n`;
  const site = await buildBare({
    'content/a/index.md': '[Paper](paper.pdf) ![](a.png)',
    'content/a/paper.pdf': pointer,
    'content/a/a.png': pointer,
  });
  expect(site.problems.filter(({ rule }) => rule === 'lfs-pointer')).toMatchObject([
    { severity: 'warning', file: 'content/a/a.png' },
    { severity: 'warning', file: 'content/a/paper.pdf' },
  ]);
});

test('resized images outlast a check and a failed build', async () => {
  const site = await buildBare({
    'site/templates/article.html': slot('data-images="responsive"'),
    'content/a/index.md': '![](a.png)',
    'content/a/a.png': png(600, 300),
  });
  await site.rebuild({}, { write: false });
  expect((await site.rebuild({ 'content/b.md': '---\ndate: never\n---' })).ok).toBe(false);
  const encodings = vi.spyOn(sharp.prototype, 'webp');
  onTestFinished(() => encodings.mockRestore());
  expect(variants(await site.rebuild({ 'content/b.md': null, build: null }))).toHaveLength(2);
  expect(encodings).not.toHaveBeenCalled();
});

test('a TIFF is shown as WebP, and what cannot be converted is a warning', async () => {
  const heic = await sharp(png(40, 20)).avif().toBuffer();
  const site = await buildBare({
    'content/a/index.md': '![](a.tiff)\n![](b.heic)',
    'content/a/a.tiff': await sharp(png(40, 20)).tiff().toBuffer(),
    'content/a/b.heic': Buffer.from(
      heic.toString('latin1').replaceAll('avif', 'heic').replace('av01', 'hvc1'),
      'latin1',
    ),
  });
  expect(site.page('/a/').values('img', 'src')).toEqual(['/a/a.tiff.40w.webp', '/a/b.heic']);
  expect(variants(site)).toEqual(['a/a.tiff.40w.webp']);
  expect(site.messages).toEqual([expect.stringMatching(/:2:1: warning: .*Save it as JPEG\.$/)]);
});

test('a translation shows the image of its own language, if there is one', async () => {
  const site = await buildBare({
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'content/a/index.md': '![](p.png)',
    'content/a/index.de.md': '![](p.png)',
    'content/a/p.png': png(4, 4),
    'content/a/p.de.png': png(8, 8),
  });
  expect(['/a/', '/de/a/'].flatMap((url) => site.page(url).values('img', 'src'))).toEqual([
    '/a/p.png',
    '/de/a/p.de.png',
  ]);
});
