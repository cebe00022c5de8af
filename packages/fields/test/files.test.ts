import fs from 'node:fs';
import path from 'node:path';
import { createPreview } from '@stampwork/core';
import { expect, test } from 'vitest';
import { locatedPhoto } from '../../images/test/media.js';
import { buildBare, document, markdown, png, settings } from '../../pages/test/bare.js';

const post = (fields) => markdown({ title: 'A', date: '2024-03-01', ...fields });
const image = png(500, 2);
const cover = '<img data-field-src="cover.image" alt="">';

/** Builds a site whose pages and lists show this view of each post. */
function build(view, files) {
  const slot = (query) =>
    document(
      `<template data-query="${query}" data-view="card" data-images="responsive"></template>`,
    );
  return buildBare({
    'site/views/card.html': view,
    'site/templates/article.html': slot('article-page'),
    'site/templates/summary-index.html': slot('page-items'),
    ...files,
  });
}

const imagesOf = (site) => Object.keys(site.files()).filter((name) => name.includes('.png'));

test.each([
  ['in its bundle', 'posts/a/index.md', 'c.png', 'posts/a/c.png'],
  ['in its bundle’s assets', 'posts/a/index.md', 'c.png', 'posts/a/assets/c.png'],
  ['beside it', 'posts/a.md', './my c.png', 'posts/my c.png'],
  ['from the content folder', 'posts/a.md', '/img/c.png', 'img/c.png'],
])('a key names a file %s', async (_, page, typed, file) => {
  const site = await build(cover, {
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
    [`content/${page}`]: post({ cover: { image: typed } }),
    [`content/${file}`]: image,
  });
  const url = encodeURI(`/blog/${file}`);
  expect(site.messages).toEqual([]);
  for (const shown of ['/', '/posts/a/']) {
    expect(site.text(shown)).toContain(
      `src="${url}" width="500" height="2" srcset="${url}.500w.webp 500w"`,
    );
  }
  expect(imagesOf(site)).toEqual([file, `${file}.500w.webp`]);
});

test('the key is its text anywhere else, and then publishes nothing', async () => {
  const site = await build(
    `<p data-field="cover" data-field-title="cover"></p><a data-format-href="https://x.example/{cover}"></a>
     <a data-field-href="cover" data-field="nothing"></a>`,
    { 'content/posts/a.md': post({ cover: 'c.png' }), 'content/posts/c.png': image },
  );
  expect(site.text('/')).toContain('<p title="c.png">c.png</p><a href="https://x.example/c.png">');
  expect(imagesOf(site)).toEqual([]);
});

test('the items of a list, a fragment and a page are resolved too, and other URLs are not', async () => {
  const site = await build(
    `<template data-field="gallery" data-view="one"></template><a data-field-href="files.0.url"></a>`,
    {
      'site/views/one.html': '<a data-field-href="self"></a>',
      'content/posts/a.md': post({
        gallery: ['c.png', 'https://x.example/d.png', '../b.md', '/'],
        files: [{ url: 'e.pdf#page=2' }],
      }),
      'content/b.md': 'B',
      'content/posts/c.png': image,
      'content/posts/e.pdf': 'E',
    },
  );
  expect(site.messages).toEqual([]);
  expect(site.page('/').values('body a', 'href')).toEqual([
    '/posts/c.png',
    'https://x.example/d.png',
    '/b/',
    '/',
    '/posts/e.pdf#page=2',
  ]);
  expect(site.text('/posts/e.pdf')).toBe('E');
});

test('a draft’s file is neither shown nor published', async () => {
  const site = await build(cover, {
    'content/posts/a/index.md': post({ cover: { image: '../d/c.png' } }),
    'content/posts/d/index.md': post({ draft: true, cover: { image: '../e.png' } }),
    'content/posts/d/c.png': image,
    'content/posts/e.png': image,
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^content\/posts\/a\/index.md:4:.*is not published/),
  ]);
  expect(site.text('/')).not.toContain('<img');
  expect(imagesOf(site)).toEqual([]);
});

test('a missing file is reported once, at its key', async () => {
  const site = await build(cover, {
    'content/posts/a/index.md': post({ cover: { image: 'covr.png' }, unused: 'no.png' }),
    'content/posts/a/cover.png': image,
  });
  expect(site.messages).toEqual([
    'content/posts/a/index.md:4:1: warning: `covr.png` leads nowhere. Did you mean `cover.png`?',
  ]);
});

test('a file whose URL has another owner is an error', async () => {
  const site = await build(cover, {
    'content/posts/a.md': post({ cover: { image: 'c.png' } }),
    'content/posts/c.png': image,
    'site/static/posts/c.png': png(1, 1),
  });
  expect(site.ok).toBe(false);
  expect(site.messages).toEqual([expect.stringContaining('/posts/c.png')]);
});

test('a cached build follows the file, the key and the template', async () => {
  let site = await build(cover, { 'content/posts/a.md': post({ cover: { image: 'c.png' } }) });
  const steps = [
    [{ 'content/posts/c.png': image }, 2],
    [{ 'content/other.md': '[Also](posts/c.png)' }, 2],
    [{ 'content/other.md': 'No more' }, 2],
    [{}, 2],
    [{ 'site/views/card.html': '<p data-field="title"></p>' }, 0],
    [{ 'site/views/card.html': cover }, 2],
    [{ 'content/posts/a.md': post({ cover: { image: 'c.png' }, draft: true }) }, 0],
  ];
  for (const [files, count] of steps) {
    site = await site.rebuild(files);
    expect([site.messages, imagesOf(site).length]).toEqual([[], count]);
    const cached = site.files();
    fs.rmSync(path.join(site.root, 'clean'), { recursive: true, force: true });
    expect((await site.rebuild({}, { cache: false, out: 'clean' })).files()).toEqual(cached);
  }
});

test('the preview serves the file and its copies', async () => {
  const { root } = await build(cover, {
    'content/posts/a.md': post({ cover: { image: 'c.png' } }),
    'content/posts/c.png': image,
  });
  const preview = createPreview({ root });
  await preview.refresh();
  for (const url of ['/posts/c.png', '/posts/c.png.500w.webp', '/posts/a/']) {
    expect(await preview.answer(url)).toMatchObject({ isFound: true, problems: [] });
  }
});

test.each([true, false])('a photo follows `keepLocation: %s` on its page', async (keepLocation) => {
  const site = await build(cover, {
    'site/site.json': settings({ keepLocation: !keepLocation }),
    'content/posts/a.md': post({ cover: { image: 'c.jpg' }, keepLocation }),
    'content/posts/c.jpg': locatedPhoto,
  });
  expect(site.files()['posts/c.jpg'] === locatedPhoto.toString('latin1')).toBe(keepLocation);
});
