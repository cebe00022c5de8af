import { createQueries, whyNot } from '@stampwork/queries';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  article,
  buildSite,
  indexSite,
  markdown,
  plainTemplates,
  settings,
  titleOf,
} from '../../routes/test/site.js';

const files = {
  'content/2025/12/31/02-a/article.md': article({
    title: 'Éa 10',
    tags: ['Web Dev'],
    weight: 2,
    featured: 'yes',
  }),
  'content/2026/01/05/01-b/article.md': article({
    title: 'Ea 9',
    tags: ['z80'],
    series: 'S',
    stars: '4.0',
  }),
  'content/2026/01/05/10-c/article.md': article({
    title: 'C',
    tags: ['z80'],
    series: 'S',
    weight: 1,
    by: ['us', 'them'],
  }),
  'content/My Notes/d.md': markdown({ title: 'D', date: '2026-02-08', series: 'S' }),
  'content/e.md': markdown({ title: 'E' }),
  'content/f.md': markdown({ title: 'F', date: '2026-03-01', status: 'unlisted' }),
};
const [A, B] = ['Éa 10', 'Ea 9'];
const withQuery = (query) =>
  indexSite({ ...files, 'site/queries.json': JSON.stringify({ q: query }) });

test.each([
  [{}, ['D', 'C', B, A]],
  [{ status: 'published', limit: 2, offset: 1 }, ['C', B]],
  [{ status: 'unlisted' }, []],
  [{ limit: 0 }, []],
  [{ tag: '#web-dev' }, [A]],
  [{ series: 's', tag: 'z80' }, ['C', B]],
  [{ section: '/My Notes/' }, ['D']],
  [{ year: '2025' }, [A]],
  [{ month: '01' }, ['C', B]],
  [{ day: { from: 6, to: '08' } }, ['D']],
  [{ ordinal: { from: 2 } }, ['C', A]],
  [{ fields: { Featured: true } }, [A]],
  [{ fields: { featured: false } }, ['D', 'C', B]],
  [{ fields: { stars: 4 } }, [B]],
  [{ fields: { by: 'them' } }, ['C']],
  [{ sort: 'date-asc' }, [A, B, 'C', 'D']],
  [{ sort: 'date-desc' }, ['D', 'C', B, A]],
  [{ sort: 'ordinal-asc' }, [B, A, 'C', 'D']],
  [{ sort: 'ordinal-desc' }, ['C', A, B, 'D']],
  [{ sort: 'title-asc' }, ['C', 'D', B, A]],
  [{ sort: 'title-desc' }, [A, B, 'D', 'C']],
  [{ sort: 'weight-asc' }, ['C', A, B, 'D']],
  [{ sort: 'weight-desc' }, [A, 'C', 'D', B]],
  [{ source: 'pages' }, ['E', 'My Notes']],
  [{ source: 'tags' }, ['Web Dev', 'z80']],
  [{ source: 'tags', sort: 'weight-desc' }, ['z80', 'Web Dev']],
  [{ source: 'tags', year: 2025 }, ['Web Dev']],
  [{ source: 'series' }, ['S']],
  [{ source: 'years' }, ['2026', '2025']],
])('%j', (query, titles) => {
  expect(withQuery(query).query('q')).toEqual(titles);
});

test.each([
  ['article-page', [B]],
  ['previous', [A]],
  ['next', ['C']],
  ['series-previous', []],
  ['series-next', ['C']],
  ['series-items', [B, 'C', 'D']],
  ['page-items', []],
  ['all-published-posts', ['D', 'C', B, A]],
  ['all-tags', ['Web Dev', 'z80']],
  ['all-series', ['S']],
])('`%s` on an article', (name, titles) => {
  expect(indexSite(files).query(name, '/content/2026/01/05/01-b/')).toEqual(titles);
});

test('an unlisted article has no neighbours, and is no backlink', () => {
  const site = indexSite(files, { facts: { linksTo: () => [...site.entries] } });
  expect([site.query('previous', '/f/'), site.query('next', '/my-notes/d/')]).toEqual([[], []]);
  expect(site.query('backlinks', '/e/').slice(0, 4)).toEqual(['D', 'C', B, A]);
});

test('`headings` nest below the title', () => {
  const headingsOf = () =>
    [1, 3, 2, 3, 2].map((depth, index) => ({ depth, id: `h${index}`, text: `H${index}` }));
  expect(indexSite(files, { facts: { headingsOf } }).query('headings', '/e/')).toEqual([
    'H1',
    'H2',
    'H4',
  ]);
});

test('a pager stays short', () => {
  const posts = Array.from({ length: 12 }, (_, index) => [
    `content/${index}.md`,
    markdown({ date: '2026-01-01' }),
  ]);
  const site = indexSite({
    ...Object.fromEntries(posts),
    'site/site.json': settings({ pageSize: 1 }),
  });
  expect(site.query('pagination', '/content/page/6/').join(' ')).toBe('1 … 4 5 6 7 8 … 12');
  expect(['previous', 'next'].map((name) => site.query(name, '/content/'))).toEqual([[], ['2']]);
});

test('a query with no results shows its fallback on page 1', async () => {
  const site = await buildSite({
    ...plainTemplates,
    'site/templates/home.html': plainTemplates['site/templates/summary-index.html'],
  });
  expect([site.page('/').texts('p'), site.page('/content/').texts('p')]).toEqual([
    ['None.'],
    ['None.'],
  ]);
});

test('three posts of one day are each listed once', async () => {
  const site = await buildSite({
    ...plainTemplates,
    'site/site.json': settings({ pageSize: 2 }),
    ...Object.fromEntries(
      [...'abc'].map((name) => [`content/${name}.md`, markdown({ date: '2026-01-01' })]),
    ),
  });
  expect(['/content/', '/content/page/2/'].map((url) => site.page(url).texts('h2'))).toEqual([
    ['C', 'B'],
    ['A'],
  ]);
  expect(await site.read('/content/page/3/')).toBeUndefined();
});

function queriesOf(site, queries) {
  const settings = { ...site.settings, queries: new Map(Object.entries(queries)) };
  return createQueries({ settings, languageSite: site.languageSites[0] });
}

test('a feed keeps the newest items, however its query is sorted', () => {
  const site = indexSite(files);
  const { feedItems } = queriesOf(site, {
    'latest-posts': { source: 'blog', sort: 'date-asc', limit: 2 },
  });
  const [{ feeds, taxonomies }] = site.languageSites;
  expect(feedItems(feeds.main[0]).map(titleOf)).toEqual(['D', 'C']);
  expect(feedItems(feeds.bySubject.get(taxonomies.get('series').children[0])).map(titleOf)).toEqual(
    ['D', 'C'],
  );
});

test('`whyNot` names what left a file out', () => {
  const site = indexSite(files);
  const query = queriesOf(site, { q: { source: 'blog', tag: 'z80', limit: 1 } }).named.get('q');
  expect(site.entries.slice(0, 6).map((entry) => whyNot(query, entry))).toEqual([
    'it fails the filter `"tag": "z80"`',
    'it passes every filter, but falls outside the `limit`',
    undefined,
    'it fails the filter `"tag": "z80"`',
    'it is a page, and the source is `blog`',
    'its status is `unlisted`, which no list shows',
  ]);
});

test('queries agree with a naive model', () => {
  const small = fc.integer({ min: 1, max: 3 });
  const post = fc.record({
    month: small,
    day: small,
    ordinal: small,
    weight: small,
    tags: fc.subarray(['a', 'b']),
    status: fc.constantFrom('published', 'published', 'draft', 'unlisted'),
  });
  const folderOf = ({ month, day, ordinal }) => `2026/0${month}/0${day}/0${ordinal}-x`;
  const range = fc.oneof(small, fc.record({ from: small, to: small }, { requiredKeys: [] }));
  const sort = fc
    .tuple(fc.constantFrom('date', 'ordinal', 'weight'), fc.constantFrom('asc', 'desc'))
    .map((parts) => parts.join('-'));
  const query = fc.record(
    {
      tag: fc.constantFrom('a', 'b'),
      day: range,
      ordinal: range,
      sort,
      limit: fc.nat(9),
      offset: fc.nat(2),
    },
    { requiredKeys: [] },
  );

  function model(posts, { tag, day, ordinal, sort = 'date-desc', limit = 99, offset = 0 }) {
    const within = (value, range = {}) =>
      typeof range === 'number' ? value === range : !(value < range.from || value > range.to);
    const [key, direction] = sort.split('-');
    const ascending = posts
      .filter(
        (one) =>
          one.status === 'published' &&
          (!tag || one.tags.includes(tag)) &&
          within(one.day, day) &&
          within(one.ordinal, ordinal),
      )
      .map((one) => `${one[key] ?? 0} ${folderOf(one)}`)
      .sort();
    return (direction === 'asc' ? ascending : ascending.reverse())
      .slice(offset, offset + limit)
      .map((text) => text.slice(2));
  }

  fc.assert(
    fc.property(
      fc.uniqueArray(post, { selector: folderOf, minLength: 8, maxLength: 20 }),
      fc.array(query, { minLength: 40, maxLength: 40 }),
      (posts, queries) => {
        const site = indexSite(
          Object.fromEntries(
            posts.map((one) => [
              `content/${folderOf(one)}/article.md`,
              article({ ...one, title: folderOf(one) }),
            ]),
          ),
        );
        for (const one of queries) {
          const found = queriesOf(site, { q: { source: 'blog', ...one } })
            .named.get('q')
            .run();
          expect(found.map(titleOf)).toEqual(model(posts, one));
        }
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});
