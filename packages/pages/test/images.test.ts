import { expect, test } from 'vitest';
import { buildBare, markdown, png } from './bare.js';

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
