import fs from 'node:fs';
import { feedIdOf, printLedger, recordUrls } from '@stampwork/routes';
import { expect, test } from 'vitest';
import { buildSite, feedIds, indexSite, markdown, settings } from './site.js';

const post = (fields = {}) => markdown({ title: 'Post', date: '2026-01-01', ...fields });

/** The ledger after these files are published, as a file of the site. */
function record(files) {
  const { routes, ledger, settings } = indexSite(files);
  return { 'site/urls.json': printLedger(recordUrls(routes, ledger, settings)) };
}

// Authors have committed files like this one: never change it.
test('a ledger of version 1 opens, and keeps its records', async () => {
  const text = fs
    .readFileSync('packages/routes/test/fixtures/urls-version-1.txt', 'utf8')
    .replaceAll('\r', '');
  const files = {
    'site/urls.json': text,
    'content/about.md': markdown({ aliases: '/café' }),
    'content/post.md': post({ aliases: '/first' }),
  };
  const site = await buildSite(files);
  expect(site.messages).toEqual([]);
  expect(site.text('/feed.xml')).toMatch(/<guid[^>]*>https:\/\/example\.org\/first\/<\/guid>/);
  expect(record(files)).toEqual({ 'site/urls.json': text.replace('"version": 1', '"version": 2') });
});

test('a later version is refused', () => {
  expect(indexSite({ 'site/urls.json': '{"version": 3, "urls": {}}' }).messages).toEqual([
    'site/urls.json:1:2: error: `version` cannot be `3`. This Stampwork reads versions 1 and 2. Upgrade it to read a later one.',
  ]);
});

test.each([
  [
    'a new slug',
    { 'content/older.md': post({ slug: 'new' }) },
    'It probably became `/new/`: add it to the `aliases` of `content/older.md`, or',
  ],
  [
    'a new name',
    { 'content/new.md': post(), 'content/z.md': '' },
    'It probably became `/new/`: add it to the `aliases` of `content/new.md`, or',
  ],
  [
    'a new folder and title',
    { 'content/a/older.md': '' },
    'It probably became `/a/older/`: add it to the `aliases` of `content/a/older.md`, or',
  ],
  [
    'a new case',
    { 'content/older.md': post({ url: '/Older/' }) },
    'An alias cannot differ from `/Older/` by case alone: set `url: /older/` in `content/older.md`, or',
  ],
  [
    'a draft',
    { 'content/older.md': post({ draft: true }) },
    'Publish `content/older.md` again, set its status to `archived`, or',
  ],
  ['no file', {}, 'Add it to the `aliases` of the page that replaces it, or'],
])('a URL that vanished for %s fails the build', async (_name, files, cure) => {
  const site = await buildSite({ ...record({ 'content/older.md': post() }), ...files });
  expect(site.messages).toEqual([
    `site/urls.json:5:1: error: \`/older/\` was published, and no longer answers. ${cure} run \`stampwork urls retire /older/\`.`,
  ]);
  expect(site.ok).toBe(false);
});

const withdrawn = { 'site/templates/withdrawn.html': '<!doctype html><title>Gone</title>' };
const retired = (urls) => ({
  'site/urls.json': JSON.stringify({
    version: 1,
    urls: Object.fromEntries(urls.map(([url, kind]) => [url, { kind, retired: true }])),
  }),
});

test('an archived article and its aliases are withdrawn', async () => {
  const site = await buildSite({
    ...withdrawn,
    ...record({ 'content/a.md': post({ aliases: '/b' }) }),
    'content/a.md': post({ aliases: '/b', status: 'archived' }),
  });
  expect(site.messages).toEqual([]);
  expect(['/a/', '/b/'].map((url) => site.page(url).texts('title'))).toEqual([['Gone'], ['Gone']]);
  expect(site.text('/sitemap.xml')).not.toContain('/a/');
});

test('a retired page is withdrawn, unless its path is in use; a retired feed is gone', async () => {
  const site = await buildSite({
    ...withdrawn,
    ...retired([
      ['/a/', 'page'],
      ['/B/', 'page'],
      ['/c.xml', 'feed'],
    ]),
    'content/b.md': '',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').texts('title')).toEqual(['Gone']);
  expect([await site.read('/B/'), await site.read('/c.xml')]).toEqual([undefined, undefined]);
});

test('a retired URL cannot leave the site', async () => {
  expect((await buildSite(retired([['/../x/', 'page']]))).messages).toEqual([
    'site/urls.json:1:1: error: `/../x/` leads outside the site. Remove the `..`.',
  ]);
});

test.each([[['/a', '/b']], [['/b', '/a']]])(
  'an id survives two moves, with the aliases %j',
  (aliases) => {
    const first = record({ 'content/a.md': post() });
    const second = record({ ...first, 'content/b.md': post({ aliases: '/a' }) });
    const moved = { 'content/c.md': post({ aliases }) };
    for (const ledger of [first, second, record({ ...second, ...moved })]) {
      const site = indexSite({ ...ledger, ...moved });
      expect(feedIdOf(site.entry('c.md'), site)).toBe('https://example.org/a/');
    }
  },
);

const idsIn = (site) =>
  ['/feed.xml', '/atom.xml', '/feed.json'].flatMap((url) => feedIds(site, url));
const withFeeds = (siteUrl) => ({
  'site/site.json': settings({ siteUrl, routes: { atom: true, jsonFeed: true } }),
  'content/a.md': post(),
});

test('recorded ids stay under another `--base-url`, and when the site moves', async () => {
  const files = withFeeds('https://first.example/');
  const site = await buildSite({ ...files, ...record(files) });
  const ids = idsIn(site);
  expect(new Set(ids)).toEqual(
    new Set(['https://first.example/a/', 'https://first.example/atom.xml']),
  );

  const mirror = await site.rebuild({}, { baseUrl: 'https://mirror.example/blog/' });
  expect(mirror.text('/feed.xml')).toContain('<link>https://mirror.example/blog/a/</link>');
  expect(idsIn(mirror)).toEqual(ids);
  expect(idsIn(await site.rebuild(withFeeds('https://second.example/')))).toEqual(ids);
});

test('the ids of a version 1 ledger stay under another `--base-url`, and when it is upgraded', async () => {
  const files = {
    ...withFeeds('https://first.example/'),
    'site/urls.json':
      '{"version": 1, "urls": {"/a/": {"kind": "article", "guid": "/older/"}, "/atom.xml": {"kind": "feed"}}}',
  };
  const mirror = await buildSite(files, { baseUrl: 'https://mirror.example/' });
  const ids = idsIn(mirror);
  expect(new Set(ids)).toEqual(
    new Set(['https://first.example/older/', 'https://first.example/atom.xml']),
  );
  const upgraded = record(files);
  expect(JSON.parse(upgraded['site/urls.json']).urls['/a/'].id).toBe(ids[0]);
  expect(idsIn(await mirror.rebuild(upgraded))).toEqual(ids);
});

test('a URL that is in the ledger twice is an error', () => {
  const text = '{"version": 2, "urls": {"/a/": {"kind": "page"},\n"/a/": {"kind": "article"}}}';
  expect(indexSite({ 'site/urls.json': text }).messages).toEqual([
    expect.stringMatching(/^site\/urls.json:2:1: error: /),
  ]);
});
