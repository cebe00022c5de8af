import { parseAtomFeed, parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite, indexSite, markdown, settings } from './site.js';

const post = (day, fields) => markdown({ date: `2026-01-0${day}`, ...fields });
const withCategories = (own = {}, rest = {}) => ({
  'site/site.json': settings({ taxonomies: { categories: own }, ...rest }),
});
const below = (urls, prefix) => urls.filter((url) => url.startsWith(prefix));

test('a taxonomy has an index, and paged terms with hyphens and feeds', async () => {
  const site = await buildSite({
    ...withCategories({}, { pageSize: 1 }),
    'content/a.md': post(1, { categories: ['Road Trips', 'Food'] }),
    'content/b.md': post(2, { categories: 'road trips' }),
    'content/c.md': post(3, { categories: 'Secret', status: 'unlisted' }),
    'content/d.md': post(4, { categories: 'Secret', status: 'draft' }),
  });
  expect(site.messages).toEqual([]);
  expect(below(Object.keys(site.files()), 'categories/')).toEqual([
    'categories/food/feed.xml',
    'categories/food/index.html',
    'categories/index.html',
    'categories/road-trips/feed.xml',
    'categories/road-trips/index.html',
    'categories/road-trips/page/2/index.html',
  ]);
  expect(site.page('/categories/').texts('h1, .tag-list li')).toEqual([
    'Categories',
    'Food 1',
    'Road Trips 2',
  ]);
  expect(site.page('/categories/road-trips/page/2/').texts('.summary-title')).toEqual(['A']);
  expect(site.page('/a/').texts('.article-tags')).toEqual(['Categories: Road Trips\nFood']);
  expect(site.page('/a/').texts('.site-menu a')).toEqual(['Archive', 'Categories']);
  expect(site.page('/categories/food/').values('link[type$="rss+xml"]', 'href')).toEqual([
    'https://example.org/categories/food/feed.xml',
    'https://example.org/feed.xml',
  ]);
  expect(parseRssFeed(site.text('/categories/food/feed.xml'))).toMatchObject({
    title: 'Food · Example',
    link: 'https://example.org/categories/food/',
    items: [{ title: 'A', categories: [{ name: 'Road Trips' }, { name: 'Food' }] }],
  });
  expect(site.text('/sitemap.xml')).toContain('<loc>https://example.org/categories/food/</loc>');
});

test('a key is no taxonomy until the settings say so', () => {
  const site = indexSite({ 'content/a.md': post(1, { categories: ['Food'] }) });
  expect(below(site.urls('page'), '/categories')).toEqual([]);
});

test('authors reach the byline, the feeds and the JSON-LD', async () => {
  const site = await buildSite({
    'site/site.json': settings({
      author: 'The editors',
      routes: { atom: true },
      taxonomies: { authors: { keys: ['authors', 'author'] } },
    }),
    'content/a.md': post(3, { authors: ['News Desk', 'Guest'] }),
    'content/b.md': post(2, { author: 'Desk, Night' }),
    'content/c.md': post(1, {}),
  });
  const desk = { name: 'News Desk', url: 'https://example.org/authors/news-desk/' };
  const guest = { name: 'Guest', url: 'https://example.org/authors/guest/' };
  expect(site.page('/a/').values('.article-authors a', 'href')).toEqual([
    '/authors/news-desk/',
    '/authors/guest/',
  ]);
  expect(site.page('/b/').texts('.article-authors')).toEqual(['By Desk, Night']);
  expect(site.page('/c/').texts('.article-authors')).toEqual([]);
  expect(JSON.parse(site.page('/a/').texts('script')[0]).author).toMatchObject([desk, guest]);
  expect(parseRssFeed(site.text('/feed.xml')).items.map(({ dc }) => dc.creators)).toEqual([
    ['News Desk', 'Guest'],
    ['Desk, Night'],
    ['The editors'],
  ]);
  expect(parseAtomFeed(site.text('/atom.xml')).entries[0].authors).toEqual(
    [desk, guest].map(({ name, url }) => ({ name, uri: url })),
  );
});

test('an `_index.md` gives a term its title, text, fields, URL and aliases', async () => {
  const site = await buildSite({
    ...withCategories(),
    'site/templates/categories.html':
      '<h1 data-field="title"></h1><b data-field="motto"></b><template data-query="article-page"></template><template data-query="page-items" data-view="link"></template>',
    'content/categories/food/_index.md': markdown(
      { title: 'Good food', motto: 'Eat', url: '/kitchen/', aliases: ['/meals/'] },
      'From the stove.',
    ),
    'content/a.md': post(1, { categories: 'FOOD' }),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/kitchen/').texts('h1, b, p, a')).toEqual([
    'Good food',
    'Eat',
    'From the stove.',
    'A',
  ]);
  expect(site.page('/a/').values('.article-tags a', 'href')).toEqual(['/kitchen/']);
  expect(site.page('/meals/').values('h1 a', 'href')).toEqual(['/kitchen/']);
  expect(parseRssFeed(site.text('/kitchen/feed.xml')).title).toBe('Good food · Example');
});

test('a taxonomy has its own sort, permalinks, synonyms and feed path', () => {
  const site = indexSite({
    ...withCategories(
      { sort: 'title-asc', feed: 'NAME/index.xml', synonyms: { Food: ['meals'] } },
      { permalinks: { taxonomy: { categories: '/topics/' }, term: { categories: '/on/:slug/' } } },
    ),
    'content/a.md': post(1, { categories: 'Meals' }),
    'content/b.md': post(2, { categories: 'Food' }),
  });
  expect(site.query('page-items', '/topics/')).toEqual(['Food']);
  expect(site.query('page-items', '/on/food/')).toEqual(['A', 'B']);
  expect(site.urls('feed')).toEqual(['/feed.xml', '/on/food/index.xml']);
});

test('a taxonomy is a source and a filter of queries', () => {
  const site = indexSite({
    ...withCategories(),
    'site/queries.json': JSON.stringify({
      biggest: { source: 'categories', sort: 'weight-desc' },
      trips: { terms: { categories: 'road-trips', tags: 'x' } },
    }),
    'content/a.md': post(1, { categories: ['Road Trips', 'Food'], tags: 'x' }),
    'content/b.md': post(2, { categories: 'Road Trips' }),
  });
  expect(site.query('biggest')).toEqual(['Road Trips', 'Food']);
  expect(site.query('trips')).toEqual(['A']);
});

test('each language has its own terms, which link to their translations', () => {
  const site = indexSite({
    ...withCategories({}, { languages: { en: {}, de: {} } }),
    'content/a.md': post(1, { categories: ['Food', 'Jazz'] }),
    'content/a.de.md': post(1, { categories: ['Essen', 'Jazz'] }),
  });
  expect(site.query('page-items', '/de/categories/')).toEqual(['Essen', 'Jazz']);
  expect(site.query('translations', '/categories/jazz/')).toEqual(['Jazz']);
  expect(site.query('translations', '/categories/food/')).toEqual([]);
});

test('`A` and `A*` share a page, with a notice of how to part them', () => {
  const files = {
    'content/a.md': markdown({ tags: ['A'] }),
    'content/b.md': markdown({ tags: ['A*'] }),
  };
  const merged = indexSite(files);
  const cure = '"taxonomies": {"tags":{"slugs":{"A*":"a-2"}}}';
  expect(merged.messages).toEqual([
    `content/b.md:2:1: info: \`A*\` and \`A\` share one page. To part them, give one a slug in \`site.json\`: \`${cure}\`.`,
  ]);
  expect(below(merged.urls('page'), '/tags/')).toEqual(['/tags/', '/tags/a/']);

  const parted = indexSite({ ...files, 'site/site.json': settings(JSON.parse(`{${cure}}`)) });
  expect(parted.messages).toEqual([]);
  expect(parted.query('page-items', '/tags/a/')).toEqual(['A']);
  expect(parted.query('page-items', '/tags/a-2/')).toEqual(['B']);
});

test('`A` and `A*` in one list get the notice too', () => {
  const site = indexSite({ 'content/a.md': '---\ntags: [A, A*]\n---\n' });
  expect(site.messages).toEqual([expect.stringContaining('`A*` and `A` share one page')]);
});

test.each([
  [{ taxonomies: { pages: {} } }, '`pages` is the name of a query source.'],
  [{ taxonomies: { Topics: {} } }, 'Give a name of lower-case letters'],
  [{ permalinks: { term: { topics: '/:slug/' } } }, '`topics` is not in `taxonomies`.'],
  [{ taxonomies: { topics: { feed: 'all.xml' } } }, '`all.xml` needs `NAME` in it'],
])('%j is refused', (fields, message) => {
  expect(indexSite({ 'site/site.json': settings(fields) }).messages).toEqual([
    expect.stringContaining(message),
  ]);
});

test('`pageSizes` gives the archive or a taxonomy a page size of its own', async () => {
  const site = await buildSite({
    ...withCategories({}, { pageSize: 1, pageSizes: { categories: 2, archive: 2 } }),
    'content/a.md': post(1, { categories: 'Food', tags: 'tea' }),
    'content/b.md': post(2, { categories: 'Food', tags: 'tea' }),
  });
  const titlesAt = (url) => site.page(url).texts('.summary-title').length;
  const urls = ['/categories/food/', '/content/', '/content/2026/01/', '/tags/tea/'];
  expect(urls.map(titlesAt)).toEqual([2, 2, 2, 1]);
});
