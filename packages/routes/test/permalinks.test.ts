import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePattern } from '../../urls/src/permalink.js';
import { article, indexSite, markdown, settings } from './site.js';

function urlWith(pattern, fields = {}) {
  const site = indexSite({
    'site/site.json': settings({ permalinks: { page: { 'My Docs': pattern } } }),
    'content/My Docs/_index.md': markdown({ title: 'The Manual' }),
    'content/My Docs/b/_index.md': markdown({ slug: 'bee' }),
    'content/My Docs/b/c/_index.md': markdown({ title: 'Sea' }),
    'content/My Docs/b/c/plain/File Name.md': markdown({
      title: 'Hello, *World*!',
      date: '2024-03-03',
      ...fields,
    }),
  });
  return site.messages[0] ?? site.entry('My Docs/b/c/plain/File Name.md').url;
}

test.each([
  [':year/:month/:day', '/2024/03/03/'],
  [':monthname/:weekday/:weekdayname/:yearday', '/march/0/sunday/63/'],
  [':2006/:06/:01/:1/:02/:2/:Jan', '/2024/24/03/3/03/3/mar/'],
  [':title/:slug', '/hello-world/hello-world/'],
  [':contentbasename/:filename', '/file-name/file-name/'],
  [':slugorcontentbasename/:slugorfilename', '/file-name/file-name/'],
  [':section/:sections/x', '/my-docs/my-docs/b/c/x/'],
  [':sections[1:]/x', '/b/c/x/'],
  [':sections[:last]/x', '/my-docs/b/x/'],
  [':sections[last]/x', '/c/x/'],
  [':sections[1:2]/x', '/b/x/'],
  [':sections[0]/x', '/my-docs/x/'],
  [':sections[5:]/:sections[7]/:sections[2:1]/x', '/x/'],
  [':sectionslug/:sectionslugs', '/the-manual/the-manual/bee/sea/'],
  [':sectionslugs[1:]', '/bee/sea/'],
  ['/a\\:b/:year-:title.html', '/a:b/2024-hello-world.html'],
])('`%s`', (pattern, url) => expect(urlWith(pattern)).toBe(url));

test('`slug` fills the slug tokens, and `url` beats the pattern', () => {
  expect(urlWith(':slug/:slugorfilename/:title', { slug: 'Own' })).toBe('/own/own/hello-world/');
  expect(urlWith(':slug', { url: '/:year/own' })).toBe('/2024/own/');
  expect(urlWith(':title', { title: 'robots.txt' })).toBe('/robots.txt/');
});

test('a pattern with a date needs one', () => {
  expect(urlWith(':year', { date: '' })).toBe(
    'content/My Docs/b/c/plain/File Name.md:1:1: error: The URL pattern for this page needs a date. Add `date`, or give it a `url`.',
  );
  expect(urlWith(':year', { date: '', draft: true })).toBe('');
});

test('patterns for articles, root files, sections and terms', () => {
  const permalinks = {
    page: { articles: '/:year/:ordinal-:slug/', '/': '/p/:filename/' },
    section: { docs: '/manual/:sections[1:]/' },
    taxonomy: { tags: '/topics/' },
    term: { tags: '/topic/:slug/' },
  };
  const site = indexSite({
    'site/site.json': settings({ permalinks, routes: { archive: false, home: false } }),
    'content/2026/01/09/2-post/article.md': article({ title: 'Other', tags: 'C#' }),
    'content/about.md': '',
    'content/docs/a/_index.md': '',
  });
  expect(site.urls('page')).toEqual([
    '/2026/02-post/',
    '/manual/',
    '/manual/a/',
    '/p/about/',
    '/series/',
    '/topic/csharp/',
    '/topic/csharp/2026/',
    '/topics/',
  ]);
});

const subject = { title: 't', basename: 'b', sections: ['x', 'y'], sectionSlugs: [] };

test.each([':sections[]', ':sections[-1]', ':sections[1:2:3]', ':title[1]'])(
  '`%s` is not a slice',
  (pattern) => {
    expect(() => parsePattern(pattern)).toThrow(`\`${pattern}\` is not a slice.`);
  },
);

test('a pattern is the sum of its parts', () => {
  const parts = [
    ['/:title/', '/t/'],
    ['/:filename-', '/b-'],
    [':sections[last]', 'y'],
    [':sections/', 'x/y/'],
    ['\\:', ':'],
    ['é', 'é'],
    ['%20', ' '],
    ['year', 'year'],
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts)), (chosen) => {
      const [pattern, path] = [0, 1].map((side) => chosen.map((part) => part[side]).join(''));
      expect(parsePattern(pattern)(subject)).toBe(path);
    }),
    { seed: 1 },
  );
});

test('any pattern gives a path or a message', () => {
  const piece = fc.constantFrom(...':[]\\/%1', 'last', 'sections', 'year', 'constructor');
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      try {
        return !/undefined|\[object/.test(parsePattern(pieces.join(''))(subject));
      } catch (error) {
        return error.problem?.severity === 'error';
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
