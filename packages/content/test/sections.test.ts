import { expect, test } from 'vitest';
import { indexSite, markdown } from '../../routes/test/site.js';

const files = {
  'content/about.md': '',
  'content/2026/news.md': markdown({ date: '2026-01-01' }),
  'content/user-guide/plain/z.md': markdown({ weight: 1 }),
  'content/user-guide/post.md': markdown({ date: '2026-01-02' }),
  'content/user-guide/setup/_index.md': '',
  'content/user-guide/setup/linux/_index.md': '',
  'content/user-guide/setup/linux/debian/index.md': '',
};

test('top folders and folders with `_index.md` are sections', () => {
  const sections = indexSite(files).entries.filter(({ kind }) => kind === 'section');
  expect(sections.map(({ url }) => url).sort()).toEqual([
    '/user-guide/',
    '/user-guide/setup/',
    '/user-guide/setup/linux/',
  ]);
});

test.each([
  ['children', '/', ['About', 'User guide']],
  ['children', '/user-guide/', ['Z', 'Setup', 'Post']],
  ['page-items', '/user-guide/', ['Z', 'Setup', 'Post']],
  ['descendants', '/user-guide/', ['Z', 'Setup', 'Linux', 'Debian', 'Post']],
  ['ancestors', '/user-guide/setup/linux/debian/', ['User guide', 'Setup', 'Linux']],
  ['ancestors', '/content/2026/01/', ['archive', '2026']],
  ['next', '/user-guide/plain/z/', ['Setup']],
  ['previous', '/user-guide/plain/z/', []],
])('`%s` of %s', (name, url, titles) => {
  expect(indexSite(files).query(name, url)).toEqual(titles);
});

test('an `_index.md` at the URL of a list introduces it', () => {
  const site = indexSite({
    'content/_index.md': '',
    'content/tags/t/_index.md': '',
    'content/a.md': markdown({ tags: 't' }),
  });
  expect(site.messages).toEqual([]);
  expect(['/', '/tags/t/'].map((url) => site.routes.find(url).subject.intro.file)).toEqual([
    'content/_index.md',
    'content/tags/t/_index.md',
  ]);
});

test('Markdown inside a bundle is not published, and the build says so', () => {
  const site = indexSite({ 'content/a/index.md': '', 'content/a/notes.md': '' });
  expect(site.messages).toEqual([
    'content/a/notes.md:1:1: info: This is not published, since `content/a` is one page and its files. For a section of pages, name that page `_index.md`.',
  ]);
  expect([site.entries.length, site.urls('copy')]).toEqual([1, []]);
});
