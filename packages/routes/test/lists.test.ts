import { liveUrls } from '@stampwork/routes';
import { expect, test } from 'vitest';
import { buildSite, indexSite, markdown, settings } from './site.js';

const post = (day, fields = {}) => markdown({ date: `2026-01-0${day}`, ...fields });
const posts = {
  'content/a.md': post(1, { tags: 'soup' }),
  'content/b.md': post(2, { tags: 'soup' }),
  'content/c.md': post(3),
  'site/queries.json': '{"soups": {"tag": "soup"}}',
};
const withLists = (lists, rest = {}) => ({
  ...posts,
  'site/site.json': settings({ lists, ...rest }),
});

test('a list at `/` pages the home page', async () => {
  const site = await buildSite(withLists({ '/': { query: 'all-published-posts', pageSize: 2 } }));
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('.summary-title')).toEqual(['C', 'B']);
  expect(site.page('/').values('[rel=next]', 'href')).toEqual(['/page/2/']);
  expect(site.page('/page/2/').texts('title, .summary-title')).toEqual(['Example · Page 2', 'A']);
});

test('a list has pages, a title, and a place in the menu, the sitemap and the ledger', async () => {
  const files = withLists({ '/soups/': { query: 'soups', title: 'All soups' } }, { pageSize: 1 });
  const site = await buildSite(files);
  expect(site.messages).toEqual([]);
  expect(site.page('/soups/').texts('h1, .summary-title')).toEqual(['All soups', 'B']);
  expect(site.page('/soups/page/2/').texts('.summary-title')).toEqual(['A']);
  expect(site.page('/').texts('.site-menu a')).toEqual(['All soups', 'Archive', 'Tags']);
  expect(site.text('/sitemap.xml').match(/\/soups\/[^<]*/g)).toEqual(['/soups/']);

  const { routes, ledger } = indexSite(files);
  expect(liveUrls(routes, ledger).get('/soups/')).toEqual({ kind: 'page' });
});

test('a list takes its text from an `_index.md`, and its template from `layout`', async () => {
  const site = await buildSite({
    ...withLists({ '/soups/': { query: 'soups', layout: 'plain' } }),
    'content/soups/_index.md': markdown({ title: 'Broths' }, 'Served hot.'),
    'site/templates/plain.html':
      '<h1 data-field="title"></h1><template data-query="article-page"></template><template data-query="page-items" data-view="link"></template>',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/soups/').texts('h1, p, a')).toEqual(['Broths', 'Served hot.', 'B', 'A']);
});

test('a list is made in each language, with its title translated', async () => {
  const site = await buildSite({
    ...withLists(
      { '/soups/': { query: 'soups', title: 'Soups' } },
      { languages: { en: {}, de: { words: { Soups: 'Suppen' } } } },
    ),
    'content/a.de.md': post(1, { title: 'Brühe', tags: 'soup' }),
  });
  expect(site.page('/de/soups/').texts('h1, .summary-title')).toEqual(['Suppen', 'Brühe']);
  expect(site.page('/soups/').values('.translations a', 'href')).toEqual(['/de/soups/']);
});

test('a list pages the rows of a data file, whose values stay text', async () => {
  const site = await buildSite({
    'site/site.json': settings({ lists: { '/links/': { query: 'links', pageSize: 2 } } }),
    'site/queries.json': '{"links": {"source": "data/links", "sort": "fields.stars-desc"}}',
    'site/data/links.csv':
      'title,url,stars\nNine,https://a.example/,9\n<b>Ten</b>,https://b.example/,10\nTwo,javascript:x,2\n',
  });
  expect(site.page('/links/').texts('h1, .summary-title a')).toEqual([
    'Links',
    '<b>Ten</b>',
    'Nine',
  ]);
  expect(site.page('/links/page/2/').texts('.summary-title')).toEqual(['Two']);
  expect(site.text('/links/page/2/')).not.toContain('javascript:');
});

test.each([
  [{ '/x/': { query: 'soup' } }, 'No query is named `soup`. Did you mean `soups`?'],
  [{ '/x/': { query: 'related' } }, '`related` depends on the page that shows it.'],
  [{ 'x/': { query: 'soups' } }, 'Give a path that starts with `/`.'],
  [{ '/../x/': { query: 'soups' } }, 'leads outside the site'],
  [{ '/a/': { query: 'soups' } }, 'Both the list of `soups` and `content/a.md` claim `/a/`.'],
])('the list %j is refused', (lists, message) => {
  expect(indexSite(withLists(lists)).messages).toEqual([expect.stringContaining(message)]);
});

test('a section with no `_index.md` gives way to an alias or a file', () => {
  const site = indexSite({
    'content/guide/home.md': markdown({ aliases: ['/guide/'] }),
    'content/docs/a.md': 'Text.',
    'site/static/docs/index.html': 'Own',
  });
  expect(site.messages).toEqual([]);
  expect(['/guide/', '/docs/'].map((url) => site.routes.find(url).type)).toEqual(['alias', 'copy']);
});
