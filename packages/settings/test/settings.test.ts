import { expect, test } from 'vitest';
import * as z from 'zod';
import { indexSite, settings } from '../../routes/test/site.js';
import { schemas } from '../src/schemas.js';

test('comments and trailing commas are accepted', () => {
  const site = indexSite({
    'site/site.json':
      '// Ours\n{"siteName": "A", /* soon */ "siteUrl": "https://example.org/blog/",}',
    'site/queries.json': '{"$schema": "x", "two": {"limit": 2,}, // Few\n}',
  });
  expect(site.messages).toEqual([]);
  expect(site.settings).toMatchObject({
    siteUrl: 'https://example.org/blog',
    origin: 'https://example.org',
    basePath: '/blog',
    pageSize: 25,
  });
  expect(site.settings.queries.get('two')).toEqual({ source: 'blog', limit: 2 });
});

test('settings may stand in `content/`, but not in both places', () => {
  const moved = { 'content/site.json': settings({ siteName: 'Moved' }) };
  expect(indexSite({ ...moved, 'site/site.json': null }).settings.siteName).toBe('Moved');
  expect(indexSite(moved).messages).toEqual([
    'content/site.json:1:1: error: `site/site.json` and `content/site.json` both exist. Keep one of them.',
  ]);
});

test.each([
  [{ pagesize: 5 }, '4:3', 'Unknown key `pagesize`. Did you mean `pageSize`?'],
  [{ routes: { tag: '/t/' } }, '5:5', 'Unknown key `tag`. Did you mean `tags`?'],
  [{ languages: { de: { nmae: 'D' } } }, '6:7', 'Unknown key `nmae`. Did you mean `name`?'],
  [
    { related: { indices: [{ name: 'a', wieght: 1 }] } },
    '8:9',
    'Unknown key `wieght`. Did you mean `weight`?',
  ],
  [
    { permalinks: { term: { tag: '/:slug/' } } },
    '6:7',
    '`tag` is not in `taxonomies`. Did you mean `tags`?',
  ],
  [{ siteName: '' }, '2:3', '`siteName` cannot be `""`. Give the name of the site.'],
  [{ siteName: undefined }, '1:1', '`siteName` is missing. Give text in double quotes.'],
  [
    { siteUrl: 'example.org' },
    '3:3',
    '`siteUrl` cannot be `"example.org"`. Give the full address of the site, such as `https://example.org/blog/`.',
  ],
  [{ pageSize: '5' }, '4:3', '`pageSize` cannot be `"5"`. Give a number, without quotes.'],
  [{ pageSize: 0 }, '4:3', '`pageSize` cannot be `0`. Give 1 or more.'],
  [
    { related: { threshold: 101 } },
    '5:5',
    '`related.threshold` cannot be `101`. Give 100 or less.',
  ],
  [{ urls: 'relativ' }, '4:3', '`urls` cannot be `"relativ"`. Did you mean `relative`?'],
  [
    { timeZone: 'Berlin' },
    '4:3',
    '`timeZone` cannot be `"Berlin"`. Give an IANA zone, such as `Europe/Berlin`.',
  ],
  [
    { language: 'en_GB' },
    '4:3',
    '`language` cannot be `"en_GB"`. Give a language tag, such as `en-GB`.',
  ],
  [
    { languages: { en_GB: {} } },
    '5:5',
    '`languages.en_GB` cannot be `"en_GB"`. Give a language tag, such as `en-GB`.',
  ],
  [
    { language: 'fr', languages: { french: {} } },
    '4:3',
    'The default language `fr` is not in `languages`. Use one of `french`.',
  ],
  [
    { languages: { de: { contentDir: '..' } } },
    '6:7',
    '`..` is not a folder inside the site. Give one such as `content/de`.',
  ],
  [
    { theme: 'none' },
    '4:3',
    'The theme `none` is neither a folder nor an installed package. Correct the path, or install it.',
  ],
  [
    { permalinks: { page: { a: '/:yaer/' } } },
    '6:7',
    'Unknown token `:yaer`. Did you mean `:year`? For a colon, write `\\:`.',
  ],
  [
    { permalinks: { page: { a: '/../:slug/' } } },
    '6:7',
    '`/../:slug/` leads outside the site. Remove the `..`.',
  ],
  [
    { permalinks: { page: { a: '/?p=:slug' } } },
    '6:7',
    '`/?p=:slug` is not a path on this site. Leave out any host, `?` and `#`.',
  ],
  [
    { permalinks: { term: { tags: '/:year/:slug/' } } },
    '6:7',
    'A term has no date. Take the date out of `/:year/:slug/`.',
  ],
  [
    { routes: { feed: '/feed/' } },
    '5:5',
    '`/feed/` is a folder, but a feed is a file. Write a path such as `/feed.xml`.',
  ],
  [{ routes: { tagYear: 'NAME/' } }, '5:5', '`NAME/` needs `YYYY` in it, as in `NAME/YYYY/`.'],
  [{ routes: { tags: '../t/' } }, '5:5', '`../t/` leads outside the site. Remove the `..`.'],
])('site.json with %j', (fields, place, message) => {
  const site = indexSite({
    'site/site.json': settings(fields),
    'content/a/b.md': '---\ntags: c\n---\n',
  });
  expect(site.messages).toEqual([`site/site.json:${place}: error: ${message}`]);
});

test.each([
  ['{"a": {"limt": 1}}', '1:8', 'Unknown key `limt`. Did you mean `limit`?'],
  ['{"constructor": {"limt": 1}}', '1:18', 'Unknown key `limt`. Did you mean `limit`?'],
  ['{"a": {"day": {"form": 1}}}', '1:16', 'Unknown key `form`. Did you mean `from`?'],
  ['{"a": {"day": "first"}}', '1:8', '`a.day` cannot be `"first"`. Give a whole number.'],
  [
    '{"a": {"day": [1, 7]}}',
    '1:8',
    '`a.day` cannot be `[1,7]`. Give a number, or `{"from": 1, "to": 7}`.',
  ],
  [
    '{"a": {"sort": "date-dsc"}}',
    '1:8',
    '`a.sort` cannot be `"date-dsc"`. Did you mean `date-desc`? To sort by a field, write `fields.NAME-asc` or `fields.NAME-desc`.',
  ],
  ['{"a": {"source": "blogs"}}', '1:8', '`a.source` cannot be `"blogs"`. Did you mean `blog`?'],
  ['{"a": {},\n"a": {}}', '2:1', '`a` is given twice, here and on line 1. Keep one.'],
  ['', '1:1', 'This file is empty. Fill it in, or delete it.'],
  ['[]', '1:1', 'This file cannot be `[]`. Give an object in `{ }`.'],
  [
    '{"a": {}\n"b": {}}',
    '2:1',
    'This is not valid JSON: comma expected. Check the commas, brackets and straight double quotes here.',
  ],
])('queries.json with %s', (text, place, message) => {
  expect(indexSite({ 'site/queries.json': text }).messages).toEqual([
    `site/queries.json:${place}: error: ${message}`,
  ]);
});

test('the JSON Schemas accept what a build accepts, and no unknown key', () => {
  const accepts = (name, value) => z.fromJSONSchema(schemas[name]).safeParse(value).success;
  const site = JSON.parse(settings({ $schema: 'x' }));
  expect(schemas.site).toMatchObject({
    $schema: 'http://json-schema.org/draft-07/schema#',
    required: ['siteName', 'siteUrl'],
  });
  expect(
    accepts('site', {
      ...site,
      routes: { atom: true },
      tags: {},
      related: { indices: [{ name: 'a' }] },
    }),
  ).toBe(true);
  const podcast = { image: '/a.png', category: ['Arts', 'Food'] };
  const model = {
    taxonomies: { authors: { keys: ['author'], sort: 'fields.rank-asc' }, categories: {} },
    lists: { '/': { query: 'a' } },
    feeds: { '/a.xml': { query: 'a', podcast }, '/b.json': { query: 'a', format: 'json' } },
    routes: { sectionFeed: true },
    image: '/card.png',
    versionAssets: true,
  };
  expect(accepts('site', { ...site, ...model })).toBe(true);
  expect(accepts('site', { ...site, feeds: { '/a.xml': { query: 'a', content: 'all' } } })).toBe(
    false,
  );
  expect(Object.keys(schemas.site.properties)).not.toContain('menu');
  expect(
    accepts('queries', {
      a: { source: 'data/a', sort: 'fields.b-desc' },
      b: { terms: { c: 'D' } },
    }),
  ).toBe(true);
  expect(accepts('site', { ...site, pagesize: 5 })).toBe(false);
  expect(
    accepts('queries', { $schema: 'x', a: {}, b: { day: { from: '01' }, sort: 'title-asc' } }),
  ).toBe(true);
  expect(accepts('queries', { a: { sort: 'title' } })).toBe(false);
  expect(accepts('queries', { a: { limt: 1 } })).toBe(false);
});

test.each([
  ['broken-lnk', 'Did you mean `broken-link`?'],
  ['vanished-url', 'See the list in `docs/checks.md`.'],
])('`checks` cannot set `%s`', (rule, cure) => {
  const site = indexSite({ 'site/site.json': settings({ checks: { [rule]: 'off' } }) });
  expect(site.messages).toEqual([
    `site/site.json:5:5: error: \`${rule}\` is not a rule whose level can be set. ${cure}`,
  ]);
});
