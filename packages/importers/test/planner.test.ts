import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDateReader } from '@stampwork/files';
import { expect, test } from 'vitest';
import { buildAt } from '../../core/test/site.js';
import { checkClaims } from '../src/claims.js';
import { joinSite } from '../src/model.js';
import { chooseFiles } from '../src/planner/paths.js';
import { planSite } from '../src/planner/plan-site.js';
import { openSourceFolder } from '../src/source-folder.js';
import { writeSite } from '../src/write-site.js';
import { folderWith } from './folder.js';
import { now } from './imported.js';

const readDate = createDateReader('UTC');
const page = (url, fields = {}, kind = 'page') => ({
  kind,
  url,
  fields: { title: url, ...fields },
  readBody: () => ({ text: 'Text.\n' }),
});
const post = (url, date, fields = {}) => ({
  ...page(url, { date, ...fields }, 'article'),
  date: readDate(date),
});
const list = (url, subject, more = {}) => ({ url, subject, ...more });

/** Plans, writes and builds a site. Every URL of the model has to answer, but for those in `lost`. */
async function planned({ pages = [], ...others }, lost = []) {
  const settings = { siteName: 'Tea', siteUrl: 'https://tea.example/', ...others.settings };
  const site = planSite(joinSite([{ ...others, settings, pages: chooseFiles(pages, settings) }]));
  const root = folderWith();
  const claims = await writeSite(site, { root, source: openSourceFolder(folderWith()) });
  const survey = await checkClaims(claims, site.urls, { root, now });
  expect(survey.problems).toEqual([]);
  expect(survey.urls.lost.map(({ url }) => url)).toEqual(lost);
  const file = (path) => readFileSync(join(root, path), 'utf8');
  return { ...site, file, built: await buildAt(root, { now }) };
}

test.each([
  ['/:year/:month/:day/:slugorfilename/', '/2020/03/04/a/', '/2021/11/12/b/'],
  ['/blog/:year/:month/:slugorfilename.html', '/blog/2020/03/a.html', '/blog/2021/11/b.html'],
  ['/:categories/:slugorfilename/', '/green/a/', '/black/b/'],
  ['/:slugorfilename/', '/a/', '/b/'],
])('infers the pattern %s', async (pattern, first, second) => {
  const pages = [
    post(first, '2020-03-04', { categories: ['Green'] }),
    post(second, '2021-11-12', { categories: ['Black'] }),
  ];
  const site = await planned({ pages });
  expect(site.settings.permalinks).toEqual({ page: { posts: pattern } });
  expect(site.file('content/posts/a/index.md')).not.toMatch(/^(?:url|slug):/m);
});

test('infers pagers, the archive and the feeds', async () => {
  const { settings } = await planned({
    pages: [post('/a/', '2020-03-04'), post('/b/', '2021-11-12')],
    lists: [
      list('/', { kind: 'posts' }, { pageSize: 1, pagers: ['/p2/'] }),
      list('/archives/', { kind: 'archive' }),
      list('/archives/2020/03/', { kind: 'period', year: 2020, month: 3 }),
      list('/archives/2020/03/04/', { kind: 'period', year: 2020, month: 3, day: 4 }),
    ],
    feeds: [
      { url: '/atom.xml', format: 'atom', subject: { kind: 'posts' } },
      { url: '/short.xml', format: 'atom', subject: { kind: 'posts' }, limit: 1 },
    ],
  });
  expect(settings).toMatchObject({ pageSize: 1, pagePath: 'pNUMBER' });
  expect(settings.routes).toEqual({ archive: '/archives/', atom: true, feed: false });
  expect(Object.keys(settings.lists)).toEqual(['/', '/archives/2020/03/04/']);
  expect(settings.feeds).toEqual({ '/short.xml': { query: 'latest-1-posts', format: 'atom' } });
});

test('keeps the URLs of terms of any shape, and of their feeds', async () => {
  const urls = {
    'C++': '/topic/cpp/',
    'open-source': '/topic/open-source/',
    opensource: '/topic/opensource/',
    Templates: '/topic/cpp/templates/',
    Odd: '/elsewhere.html',
  };
  const terms = Object.entries(urls).map(([name, url]) => ({ taxonomy: 'tags', name, url }));
  terms[1].description = 'Free to read.\n';
  const feed = (url, term) => ({
    url,
    format: 'rss',
    subject: { kind: 'term', taxonomy: 'tags', term },
  });
  const site = await planned({
    pages: [post('/a/', '2020-03-04', { tags: Object.keys(urls) })],
    terms,
    feeds: [feed('/topic/cpp/rss.xml', 'C++'), feed('/feeds/odd.xml', 'Odd')],
  });
  expect(site.settings.permalinks.term).toEqual({ tags: '/topic/:slug/' });
  expect(site.settings.taxonomies.tags.feed).toBe('NAME/rss.xml');
  expect(site.built.files()['topic/open-source/index.html']).toContain('Free to read.');
  expect(site.built.files()['topic/opensource/index.html']).not.toContain('Free to read.');
});

test('built-in lists and feeds give way to what the old site had at their URLs', async () => {
  const { settings } = await planned({
    settings: { taxonomies: { categories: {} } },
    pages: ['/tags/', '/categories/', '/archive/', '/content/'].map((url) => page(url)),
    files: [{ url: '/feed.xml', kind: 'text', text: '<rss/>' }],
  });
  expect(settings.routes).toEqual({ archive: false, feed: false, tags: false });
  expect(settings.permalinks.taxonomy).toEqual({ categories: '/all-categories/' });
});

test('a redirect becomes an alias, a setting or a file, unless only a host can answer it', async () => {
  const redirects = Object.entries({
    '/old/': '/a.html',
    '/page/1/': '/',
    '/home/': '/',
    '/shop/': 'https://shop.example/',
    '/part/': '/a.html#part',
    '/alt/': '/de/b/',
    '/A.html': '/a.html',
    '/a.html/2/': '/a.html',
  }).map(([from, to]) => ({ from, to }));
  const site = await planned(
    {
      settings: { siteUrl: 'https://tea.example/blog/', languages: { en: {}, de: {} } },
      pages: [page('/a.html'), { ...page('/de/b/'), language: 'de' }],
      lists: [list('/', { kind: 'posts' })],
      redirects,
    },
    ['/A.html', '/a.html/2/'],
  );
  expect(site.file('content/a.md')).toContain('aliases:\n  - /old/\n---');
  expect(site.settings.routes.firstPage).toBe(true);
  expect(site.file('site/static/part/index.html')).toContain('url=/blog/a.html#part"');
  expect(site.problems.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
});

test('a redirect gives way to the later page of a list', async () => {
  const site = await planned({
    settings: { pageSize: 1 },
    pages: ['/a/', '/b/'].map((url) => post(url, '2020-03-04', { tags: ['tea'] })),
    terms: [{ taxonomy: 'tags', name: 'tea', url: '/tags/tea/' }],
    redirects: [{ from: '/tags/tea/page/2/', to: '/' }],
  });
  expect(site.built.page('/tags/tea/page/2/').texts('.summary-title')).toHaveLength(1);
});
