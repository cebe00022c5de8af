import { expect, test } from 'vitest';
import { indexSite, markdown, settings } from './site.js';

const post = { 'content/a.md': markdown({ date: '2026-01-09', tags: 't', series: 's' }) };
const withRoutes = (routes) => indexSite({ ...post, 'site/site.json': settings({ routes }) });

test('the usual routes', () => {
  const site = withRoutes({});
  expect(site.urls('page')).toEqual([
    '/',
    '/a/',
    '/content/',
    '/content/2026/',
    '/content/2026/01/',
    '/series/',
    '/series/s/',
    '/series/s/2026/',
    '/tags/',
    '/tags/t/',
    '/tags/t/2026/',
  ]);
  expect(site.urls('feed')).toEqual(['/feed.xml', '/series/s/feed.xml', '/tags/t/feed.xml']);
});

test('routes move', () => {
  const site = withRoutes({
    home: '/blog',
    archive: 'all',
    tags: '/topics',
    tagYear: '/YYYY/NAME/',
    tagFeed: 'NAME.xml',
    series: false,
    feed: '/rss.xml',
    atom: true,
    jsonFeed: '/all.json',
  });
  expect(site.urls('page')).toEqual([
    '/2026/t/',
    '/a/',
    '/all/',
    '/all/2026/',
    '/all/2026/01/',
    '/blog/',
    '/topics/',
    '/topics/t/',
  ]);
  expect(site.urls('feed')).toEqual(['/all.json', '/atom.xml', '/rss.xml', '/topics/t.xml']);
  expect(site.routes.find('/')).toMatchObject({ type: 'alias', to: '/blog/' });
});

test('routes turn off', () => {
  const site = withRoutes({
    home: false,
    archive: false,
    tags: false,
    seriesYear: false,
    seriesFeed: false,
    feed: false,
  });
  expect([site.urls('page'), site.urls('feed')]).toEqual([['/a/', '/series/', '/series/s/'], []]);
});

test.each([
  [
    { 'content/b.md': markdown({ url: '/a/' }) },
    'content/b.md:2:1: error: Both `content/a.md` and `content/b.md` claim `/a/`.',
  ],
  [
    { 'content/b.md': markdown({ url: '/A/' }) },
    'content/b.md:2:1: error: Both `content/a.md` and `content/b.md` claim one path, as `/a/` and `/A/`.',
  ],
  [
    { 'content/b.md': markdown({ aliases: '/a' }) },
    'content/b.md:2:1: error: Both `content/a.md` and an alias in `content/b.md` claim `/a/`.',
  ],
  [
    { 'site/static/a': '' },
    'content/a.md:1:1: error: Both `site/static/a` and `content/a.md` claim one path, as `/a` and `/a/`.',
  ],
  [
    { 'site/pages/a/index.html': '' },
    'site/pages/a/index.html:1:1: error: Both `content/a.md` and `site/pages/a/index.html` claim `/a/`.',
  ],
  [
    { 'content/tags.md': '' },
    'content/tags.md:1:1: error: Both the list of tags (see `routes` in `site.json`) and `content/tags.md` claim `/tags/`.',
  ],
])('%j collides', (files, message) => {
  expect(indexSite({ ...post, ...files }).messages).toEqual([
    `${message} Give one of them another URL.`,
  ]);
});

test("a site's own 404 page replaces the usual one", () => {
  const site = indexSite({ 'site/static/404.html': '' });
  expect([site.routes.find('/404.html').type, site.messages]).toEqual(['copy', []]);
});
