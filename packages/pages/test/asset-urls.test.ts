import fs from 'node:fs';
import path from 'node:path';
import { parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildAt, createSite, temporaryFolder } from '../../core/test/site.js';
import { article, buildBare, markdown, png } from './bare.js';

const folder = 'content/2026/01/01/01-one';
const url = `/${folder}/`;
const svg = '<svg xmlns="http://www.w3.org/2000/svg"></svg>';

test('a file is found however its name is written, and encoded once', async () => {
  const site = await buildBare({
    [`${folder}/article.md`]: article(
      {},
      '![](my%20cat.png) ![](<my cat.png>) ![](50%.png) ![](a.svg#icon) ![](a.png?v=2)',
    ),
    [`${folder}/my cat.png`]: png(2, 1),
    [`${folder}/50%.png`]: png(2, 1),
    [`${folder}/a.png`]: png(2, 1),
    [`${folder}/a.svg`]: svg,
  });
  const names = ['my%20cat.png', 'my%20cat.png', '50%25.png', 'a.svg#icon', 'a.png?v=2'];
  expect(site.messages).toEqual([]);
  for (const page of [url, '/'])
    expect(site.page(page).values('img', 'src')).toEqual(names.map((name) => url + name));
  expect(site.text(`${url}50%25.png`)).toContain('PNG');
});

test('every URL in raw HTML is rewritten, in pages and in feeds', async () => {
  const html = (base) =>
    `<div><img srcset="${base}a.png 1x, ${base}b.png 2x"><video poster="${base}a.png">` +
    `<source src="${base}c.mp4"></video><object data="${base}d.pdf"></object></div>`;
  const site = await buildBare({
    'content/Post/index.md': markdown({ date: '2026-01-01', url: '/moved/' }, html('')),
    'content/Post/a.png': png(1, 1),
    'content/Post/b.png': png(2, 2),
    'content/Post/c.mp4': '',
    'content/Post/d.pdf': '',
  });
  expect(site.messages).toEqual([]);
  expect(site.text('/')).toContain(html('/moved/'));
  expect(parseRssFeed(site.text('/feed.xml')).items[0].description).toBe(
    html('https://example.org/moved/'),
  );
});

test('a name in the wrong case gets a warning that names the real file', async () => {
  const site = await buildBare({
    [`${folder}/article.md`]: article({}, '![](Photo.PNG)'),
    [`${folder}/photo.png`]: png(1, 1),
  });
  expect(site.messages).toEqual([
    `${folder}/article.md:4:1: warning: \`Photo.PNG\` leads nowhere. Did you mean \`photo.png\`?`,
  ]);
});

test('a thumbnail is also looked for in `assets/`', async () => {
  const site = await buildBare({
    [`${folder}/article.md`]: article({ thumbnail: 'hero.png' }),
    [`${folder}/assets/hero.png`]: png(1, 1),
  });
  expect(site.messages).toEqual([]);
  expect(site.page(url).values('[property="og:image"]', 'content')).toEqual([
    `https://example.org${url}assets/hero.png`,
  ]);
});

test('a loose file is published only when a published page names it', async () => {
  const site = await buildBare({
    'content/notes/a.md': '![](shown.png) [terms](LICENCE)',
    'content/notes/b.md': markdown({ draft: true }, '![](secret.png)'),
    'content/notes/shown.png': png(1, 1),
    'content/notes/secret.png': png(1, 1),
    'content/notes/LICENCE': 'Free.',
  });
  expect(site.messages).toEqual([]);
  expect(Object.keys(site.files()).filter((name) => name.startsWith('notes/'))).toEqual([
    'notes/LICENCE',
    'notes/a/index.html',
    'notes/index.html',
    'notes/shown.png',
  ]);
});

test('a file of a draft loses its URL in any attribute', async () => {
  const site = await buildBare({
    'content/a.md': '<video poster="b/x.png"></video><img alt="x" srcset="b/x.png 2x">',
    'content/b/index.md': markdown({ draft: true }),
    'content/b/x.png': png(1, 1),
  });
  expect(site.text('/a/')).toContain('<video></video><img alt="x">');
  expect(site.problems.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
});

test('a path out of the site is an error, unless it is the URL of a file in it', async () => {
  const site = await buildBare({
    'content/a.md': '![](../../outside.png)',
    'content/b.md': markdown({ url: '/x/y/z/' }, '![](../../../assets/logo.png)'),
    'site/assets/logo.png': png(1, 1),
  });
  expect(site.messages).toEqual([
    "content/a.md:1:1: error: `../../outside.png` is outside the site's folder. Move the file beside its article.",
  ]);
  expect(site.files()).toEqual({});
});

test('an asset that is a link to outside the site is an error', async () => {
  const outside = path.join(temporaryFolder(), 'private.png');
  fs.writeFileSync(outside, png(1, 1));
  const root = createSite({ [`${folder}/article.md`]: article({}, '![](a.png)') });
  fs.symlinkSync(outside, path.join(root, folder, 'a.png'));
  const site = await buildAt(root);
  expect(site.problems).toContainEqual(
    expect.objectContaining({ severity: 'error', file: `${folder}/a.png` }),
  );
  expect(site.files()).toEqual({});
});
