import { expect, test } from 'vitest';
import { article, indexSite, markdown, settings } from './site.js';

const languages = { en: {}, de: {}, 'ar-EG': {} };
const withSettings = (fields, files) =>
  indexSite({ 'site/site.json': settings({ languages, ...fields }), ...files });
const urlsOf = ({ entries }) => entries.map(({ url }) => url);

test('a suffix gives the language, and each language has its own lists', () => {
  const site = withSettings(
    {},
    {
      'content/2026/01/01/01-a/article.md': article({ title: 'One', tags: 't' }),
      'content/2026/01/01/01-a/article.de.md': article({ title: 'Eins', tags: 't' }),
      'content/2026/01/01/01-a/a.png': '',
      'content/b.AR-eg.md': '',
      'content/c.fr.md': '',
    },
  );
  expect(site.messages).toEqual([]);
  expect(urlsOf(site)).toEqual([
    '/de/content/2026/01/01/01-a/',
    '/content/2026/01/01/01-a/',
    '/ar-eg/b/',
    '/c.fr/',
  ]);
  expect(site.urls('copy')).toEqual([
    '/content/2026/01/01/01-a/a.png',
    '/de/content/2026/01/01/01-a/a.png',
  ]);
  expect(['/', '/de/', '/ar-eg/'].map((url) => site.query('latest-posts', url))).toEqual([
    ['One'],
    ['Eins'],
    [],
  ]);
  expect(site.query('translations', '/content/2026/01/01/01-a/')).toEqual(['Eins']);
  expect(site.query('translations', '/de/tags/t/')).toEqual(['t']);
  expect(site.urls('feed')).toEqual([
    '/ar-eg/feed.xml',
    '/de/feed.xml',
    '/de/tags/t/feed.xml',
    '/feed.xml',
    '/tags/t/feed.xml',
  ]);
  expect(site.settings.languages.map(({ direction }) => direction)).toEqual(['ltr', 'ltr', 'rtl']);
});

test('a folder gives the language, and its files keep apart', () => {
  const site = withSettings(
    { languages: { en: { contentDir: 'content/en' }, de: { contentDir: 'deutsch' } } },
    {
      'content/en/about.md': markdown({ translationKey: 'us' }),
      'content/en/map.png': '',
      'deutsch/wir.md': markdown({ translationKey: 'us' }),
      'deutsch/map.png': '',
    },
  );
  expect(urlsOf(site)).toEqual(['/about/', '/de/wir/']);
  expect(site.query('translations', '/about/')).toEqual(['Wir']);
  expect(site.entries.map((entry) => site.references.byPath('map.png', entry).url)).toEqual([
    '/map.png',
    '/de/map.png',
  ]);
});

test('`languageInSubdir` gives the default language a prefix, and `/` leads there', () => {
  const site = withSettings({ language: 'de', languageInSubdir: true }, { 'content/a.md': '' });
  expect(urlsOf(site)).toEqual(['/de/a/']);
  expect(site.routes.find('/')).toMatchObject({ type: 'alias', to: '/de/' });
});

test('which URLs get the prefix', () => {
  const site = withSettings(
    { languages: { en: {}, de: { permalinks: { page: { '/': '/seite/:filename/' } } } } },
    {
      'content/a.de.md': markdown({ url: 'eins', aliases: ['/alt', '/de/frueher', '/demo'] }),
      'content/b.de.md': markdown({ url: '/zwei' }),
      'content/c.de.md': markdown({ url: 'de/drei' }),
      'content/d.de.md': '',
      'content/d.md': '',
    },
  );
  expect(urlsOf(site)).toEqual(['/de/eins/', '/zwei/', '/de/drei/', '/de/seite/d/', '/d/']);
  expect(site.urls('alias')).toEqual(['/de/alt/', '/de/demo/', '/de/frueher/']);
});

test("a link stays in its page's language where it can", () => {
  const site = withSettings({}, { 'content/a.md': '', 'content/a.de.md': '', 'content/b.md': '' });
  const link = (path, from) => site.references.byPath(path, site.entry(from)).url;
  expect([link('a.md', 'a.de.md'), link('b.md', 'a.de.md'), link('a.de.md', 'b.md')]).toEqual([
    '/de/a/',
    '/b/',
    '/de/a/',
  ]);
});
