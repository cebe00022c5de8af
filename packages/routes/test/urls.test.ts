import path from 'node:path';
import { isInside } from '@stampwork/files';
import { decodePath, outputPathOf } from '@stampwork/urls';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slugify, termId, termSegment } from '../../urls/src/slug.js';
import { toUrl } from '../../urls/src/url.js';
import { article, buildSite, indexPost, indexSite, markdown, readFiles, settings } from './site.js';

test.each([
  ['My Notes/Café 50%.md', {}, '/my-notes/caf%C3%A9-50%25/'],
  ['a/b/index.md', { slug: 'New Name' }, '/a/new-name/'],
  ['2026/01/09/01-Post/article.md', {}, '/content/2026/01/09/01-Post/'],
  ['2026/01/09/01-post/article.md', { slug: 'own' }, '/content/2026/01/09/own/'],
  ['a/b.md', { slug: 'c', url: 'Own/v1.2' }, '/Own/v1.2/'],
  ['a/b.md', { url: '/own.html' }, '/own.html'],
  ['a/b.md', { url: '/my%20page/a\\:b' }, '/my%20page/a:b/'],
  ['a/b.md', { path: 'zola' }, '/zola/'],
])('%s with %j', (name, fields, url) => {
  expect(indexSite({ [`content/${name}`]: article(fields) }).entry(name).url).toBe(url);
});

test.each([
  ['url: ../../x', '`../../x` leads outside the site. Remove the `..`.'],
  ['url: /%2e%2e/x', '`/%2e%2e/x` leads outside the site. Remove the `..`.'],
  ['url: ..\\..\\x', '"..\\\\..\\\\x" holds a backslash or a control character. Remove it.'],
  ['aliases: [../../x]', '`../../x` leads outside the site. Remove the `..`.'],
  ['slug: ../../x', 'The slug `../../x` leads outside its folder. Remove the `..`.'],
])('`%s` is an error, and nothing is written', async (line, message) => {
  const site = await buildSite(
    { 'content/a.md': `---\n${line}\n---\n` },
    { out: 'deep/down/build', cache: false },
  );
  expect(site.messages).toEqual([`content/a.md:2:1: error: ${message}`]);
  expect(Object.keys(readFiles(site.root))).toEqual(['content/a.md', 'site/site.json']);
});

test.each([
  [
    'url: https://example.com/a',
    '`https://example.com/a` is not a path on this site. Leave out any host, `?` and `#`.',
  ],
  [
    'aliases: ["/a\\n/b 301"]',
    '"/a\\n/b 301" holds a backslash or a control character. Remove it.',
  ],
  ['slug: "?"', 'The slug `?` has no letter or digit to make a URL from. Add one.'],
  [
    `url: ${'é'.repeat(128)}`,
    `\`${'é'.repeat(40)}…\` is over the 255 bytes that a file name may have. Shorten it.`,
  ],
  [
    `url: ${'a/'.repeat(501)}`,
    `\`${'a/'.repeat(20)}…\` is over the 1000 characters that a path may have. Shorten it.`,
  ],
])('bad URL %#', (line, message) => {
  expect(indexPost(line).messages).toEqual([`content/a.md:2:1: error: ${message}`]);
});

test('`uglyUrls` names files, for the whole site or by section', () => {
  const files = {
    'content/a.md': '',
    'content/My Docs/b.md': '',
    'content/My Docs/c.md': markdown({ url: '/own/' }),
  };
  const urls = (uglyUrls) =>
    indexSite({
      ...files,
      'site/site.json': settings({
        uglyUrls,
        pageSize: 1,
        routes: { series: false, archive: false },
      }),
    }).urls('page');
  expect(urls(true)).toEqual([
    '/',
    '/a.html',
    '/my-docs.html',
    '/my-docs/b.html',
    '/my-docs/page/2.html',
    '/own/',
    '/tags.html',
  ]);
  expect(urls({ 'My Docs': true })).toEqual([
    '/',
    '/a/',
    '/my-docs.html',
    '/my-docs/b.html',
    '/my-docs/page/2.html',
    '/own/',
    '/tags/',
  ]);
});

test("a page's files follow it", () => {
  const site = indexSite({
    'content/a/index.md': markdown({ url: '/moved.html' }),
    'content/a/assets/My Cat.png': '',
  });
  expect(site.urls('copy')).toEqual(['/moved/assets/My%20Cat.png']);
});

const awkward = fc
  .array(fc.constantFrom(...'aZé日😀İß /.\\%?#:-_+\0', '..', '%2e', 'e\u0301', '\ud800'), {
    maxLength: 12,
  })
  .map((parts) => parts.join(''));

test('a URL is refused, or is normal and stays in the output on any system', () => {
  fc.assert(
    fc.property(awkward, (typed) => {
      let url: string;
      try {
        url = toUrl(typed);
      } catch (error) {
        return error.problem?.severity === 'error';
      }
      expect(new URL(url, 'https://example.org').pathname).toBe(url);
      expect(toUrl(decodePath(url))).toBe(url);
      expect(isInside('/out', path.posix.join('/out', outputPathOf(url)), path.posix)).toBe(true);
      return path.win32.join('C:\\out', outputPathOf(url)).startsWith('C:\\out\\');
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('slugs and tags are single, stable segments', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      for (const make of [slugify, termId, (label) => termSegment(label, '-')]) {
        const segment = make(text);
        expect(segment).not.toMatch(/^\.|[\s/\\?#%:\0]/);
        expect([make(segment), make(text.normalize('NFD'))]).toEqual([segment, segment]);
      }
      expect(termId(termSegment(text, '-'))).toBe(termId(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
