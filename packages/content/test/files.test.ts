import fs from 'node:fs';
import path from 'node:path';
import { decodeText, isInside, nameFrom } from '@stampwork/files';
import { expect, test } from 'vitest';
import {
  article,
  buildAt,
  buildSite,
  createSite,
  indexSite,
  markdown,
  plainTemplates,
  readFiles,
  settings,
  temporaryFolder,
  writeFiles,
} from '../../routes/test/site.js';

const clean = {
  ...plainTemplates,
  'site/site.json': settings({ siteName: 'Café' }),
  'site/queries.json': '{\n  "latest-posts": { "tag": "thé" }\n}\n',
  'site/views/item.html': '<h2 data-field="title"></h2>\n<pre>é\nè</pre>\n',
  'content/2026/01/09/01-post/article.md': article(
    { title: '“Café”', tags: ['thé'] },
    'Un\ndeux €\n\n```\na\nb\n```',
  ),
};

test.each([
  ['UTF-8 with a BOM', (text) => `\uFEFF${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
])('%s gives the same bytes as clean files', async (_name, save) => {
  const expected = await buildSite(clean);
  const site = await buildSite(
    Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)])),
  );
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('h2')).toEqual(['“Café”']);
  expect(site.files()).toEqual(expected.files());
});

test('Windows-1252 is read, with a warning', async () => {
  const site = await buildSite({
    ...plainTemplates,
    'content/a.md': Buffer.from('---\ntitle: \x93Caf\xe9\x94\n---\n5 \x80\n', 'latin1'),
  });
  expect(site.messages).toEqual([
    'content/a.md:2:8: warning: This file is not UTF-8, and was read as Windows-1252. Save it as UTF-8.',
  ]);
  expect(site.page('/a/').texts('title, p')).toEqual(['“Café”', '5 €']);
});

test.each([
  [
    'Windows-1252 that is valid UTF-8 by chance',
    '\x84Spa\xdf\x93 caf\xe9\x85\x94 \x93',
    '„Spaß“ café…” “',
  ],
  ['UTF-8 with a pasted byte', '\xe6\x97\xa5\xe6\x9c\xac \x96', '日本 –'],
  ['Windows-1252 with a pasted word', '\x93caf\xc3\xa9\x94', '“café”'],
])('%s', (_name, bytes, text) => {
  expect(decodeText(Buffer.from(bytes, 'latin1'), 'a.md', [])).toBe(text);
});

test.each([
  '<meta charset="windows-1252">',
  '<meta http-equiv="Content-Type" content="text/html; charset=windows-1252">',
])('a template with %s makes a page that says UTF-8', async (meta) => {
  const site = await buildSite({
    'site/pages/a.html': Buffer.from(`<!doctype html>${meta}<p>é`, 'latin1'),
  });
  expect(site.text('/a.html')).toContain(meta.replace('windows-1252', 'utf-8'));
  expect(site.page('/a.html').texts('p')).toEqual(['é']);
});

test('bytes that are no text are refused', () => {
  expect(
    indexSite({ 'content/a.md': Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]) }).messages,
  ).toEqual(['content/a.md:1:1: error: This is not text in a known encoding. Save it as UTF-8.']);
});

test("editors' and systems' files are ignored", () => {
  const litter = [
    '.DS_Store',
    '.article.md.swp',
    '.#article.md',
    'article.md~',
    'Thumbs.db',
    '.obsidian/a.md',
  ];
  const folders = ['content', 'content/2026/01/09/01-post', 'site/static', 'site/assets'];
  const site = indexSite({
    'content/2026/01/09/01-post/article.md': article({}),
    'site/static/.well-known/security.txt': '',
    ...Object.fromEntries(
      folders.flatMap((folder) => litter.map((name) => [`${folder}/${name}`, 'x'])),
    ),
  });
  expect(site.messages).toEqual([]);
  expect(site.entries).toHaveLength(1);
  expect(site.urls('copy')).toEqual(['/.well-known/security.txt']);
});

test('`Article.MD` in an unpadded folder is read as usual', () => {
  const site = indexSite({
    'content/2026/1/9/1-post/Article.MD': article({}),
    'content/2026/1/9/1-post/a.png': '',
  });
  expect(site.entries).toMatchObject([
    { url: '/content/2026/01/09/01-post/', date: { iso: '2026-01-09' } },
  ]);
  expect(site.urls('copy')).toEqual(['/content/2026/01/09/01-post/a.png']);
});

test('folders that cannot be right are named', () => {
  const site = indexSite({
    'site/site.json': settings({ permalinks: { page: { articles: '/:year/:slug/' } } }),
    'content/2026/02/30/01-a/article.md': article({}),
    'content/2026/03/01/01-b/article.md': article({}),
    'content/2026/3/1/1-c/article.md': article({}),
    'content/2026/04/d/article.md': article({}),
  });
  expect(site.messages).toEqual([
    'content/2026/02/30/01-a/article.md:1:1: error: The folder `2026/02/30` is not a date. Move the article to a day that exists.',
    'content/2026/04/d/article.md:1:1: error: An `article.md` takes its date from its folder. Move it to `YYYY/MM/DD/NN-slug/`, or name it `index.md`.',
    'content/2026/3/1/1-c/article.md:1:1: error: `content/2026/03/01/01-b` and `content/2026/3/1/1-c` have the same date and ordinal. Give one of them another number.',
  ]);
});

test('a symbolic link may not leave the site, dangle or loop', async () => {
  const outside = temporaryFolder();
  writeFiles(outside, { 'secret.txt': 'secret' });
  const root = createSite({ ...plainTemplates, 'content/a/index.md': markdown({}) });
  const link = (target, name) => fs.symlinkSync(target, path.join(root, 'content/a', name));
  link(path.join(outside, 'secret.txt'), 'file.txt');
  link(outside, 'folder');
  link('missing', 'gone');
  link('..', 'loop');
  const cure = 'Put the file itself here, or remove the link.';
  const site = await buildAt(root);
  expect(site.messages).toEqual([
    `content/a/file.txt:1:1: error: This link leads outside the site's folder. ${cure}`,
    `content/a/folder:1:1: error: This link leads outside the site's folder. ${cure}`,
    `content/a/gone:1:1: error: This link leads nowhere. ${cure}`,
    `content/a/loop:1:1: error: This link leads back to itself. ${cure}`,
  ]);
  expect(await site.read('/a/file.txt')).toBeUndefined();
  expect(site.files()).toEqual({});
  expect(readFiles(outside)).toEqual({ 'secret.txt': 'secret' });
});

test('a symbolic link within the site is followed', async () => {
  const root = createSite({ 'content/a/index.md': markdown({}), 'shared/data.txt': 'data' });
  fs.symlinkSync('../../shared', path.join(root, 'content/a/files'));
  expect((await buildAt(root)).text('/a/files/data.txt')).toBe('data');
});

test.each([
  ['C:\\site\\content\\a.md', true],
  ['c:\\SITE\\a.md', true],
  ['C:/site/..a/b', true],
  ['C:\\site', true],
  ['C:\\site-two\\a.md', false],
  ['C:\\site\\..\\a.md', false],
  ['D:\\site\\a.md', false],
  ['\\\\server\\share\\site\\a.md', false],
])('on Windows, %s is inside C:\\site: %s', (target, expected) => {
  expect(isInside('C:\\site', target, path.win32)).toBe(expected);
});

test('on Windows, names have forward slashes', () => {
  expect(nameFrom('C:\\site\\', 'c:\\site\\content\\My Post\\a.md', path.win32)).toBe(
    'content/My Post/a.md',
  );
});
