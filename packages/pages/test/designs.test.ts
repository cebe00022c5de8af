import { describe, expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import { buildSite, markdown, settings } from './bare.js';

const post = (date, fields = {}, body?) => markdown({ date, ...fields }, body);
const posts = {
  'content/posts/a.md': post('2023-12-31', { tags: ['tea', 'notes'], kind: 'note' }),
  'content/posts/b.md': post('2024-03-01', { tags: ['tea'], kind: 'essay' }),
  'content/posts/c.md': post('2024-04-02'),
};
const groupView =
  '<p><b data-format="{title?}|{count}|{isoDate?}|{url?}|"></b><template data-field="items" data-separator="+"></template></p>';
const slot = (query, view) => `<template data-query="${query}" data-view="${view}"></template>`;

/** The files that a page of the manual shows. */
const filesIn = (page) =>
  Object.fromEntries(
    examples(page, 'html').flatMap((code) => {
      const [, name, html] = /^<!-- (site\/\S+) -->\n(.*)/s.exec(code) ?? [];
      return name ? [[name, html]] : [];
    }),
  );

describe('groups', () => {
  const grouped = (query, files = {}) => ({
    ...posts,
    'site/queries.json': JSON.stringify({ q: query }),
    'site/views/group.html': groupView,
    'site/pages/q.html': slot('q', 'group'),
    ...files,
  });

  test.each([
    [
      { groupBy: 'year' },
      ['2024|2|2024-01-01|/content/2024/|C+B', '2023|1|2023-01-01|/content/2023/|A'],
    ],
    [
      { groupBy: 'month', sort: 'date-asc', offset: 1, limit: 1 },
      ['March 2024|1|2024-03-01|/content/2024/03/|B'],
    ],
    [{ groupBy: 'tags' }, ['notes|1||/tags/notes/|A', 'tea|2||/tags/tea/|B+A', '|1|||C']],
    [{ groupBy: 'fields.kind' }, ['essay|1|||B', 'note|1|||A', '|1|||C']],
    [{ groupBy: 'fields.kind', not: { tag: 'notes' } }, ['essay|1|||B', '|1|||C']],
    [{ groupBy: 'fields.kind', not: { tag: 'tea', year: 2024 } }, ['note|1|||A', '|1|||C']],
    [{ groupBy: 'fields.kind', not: [{ tag: 'notes' }, { month: 4 }] }, ['essay|1|||B']],
    [{ source: 'data/talks', groupBy: 'year' }, ['2020|2|2020-01-01||X+Z', '2021|1|2021-01-01||Y']],
    [
      { source: 'data/talks', groupBy: 'fields.city', not: { fields: { title: 'Z' } } },
      ['Oslo|2|||X+Y'],
    ],
  ])('%j', async (query, expected) => {
    const talks = 'title,date,city\nX,2020-01-05,Oslo\nY,2021-02-05,Oslo\nZ,2020-03-05,Rome\n';
    const site = await buildSite(grouped(query, { 'site/data/talks.csv': talks }));
    expect(site.messages).toEqual([]);
    expect(site.page('/q.html').texts('p')).toEqual(expected);
  });

  test('a year has its months, which follow a change of date', async () => {
    const site = await buildSite(
      grouped(
        { groupBy: 'year', limit: 1 },
        {
          'content/posts/z.md': markdown({ title: 'Z', date: '2030-05-01' }),
          'site/views/year.html': '<template data-field="children" data-view="group"></template>',
          'site/pages/q.html': slot('q', 'year'),
        },
      ),
    );
    expect(site.page('/q.html').texts('p')).toEqual(['May 2030|1|2030-05-01|/content/2030/05/|Z']);
    const again = await site.rebuild({
      'content/posts/z.md': markdown({ title: 'Z', date: '2030-06-01' }),
    });
    expect(again.page('/q.html').texts('p')).toEqual([
      'June 2030|1|2030-06-01|/content/2030/06/|Z',
    ]);
  });

  test.each([
    ['q', { q: { source: 'page-items', groupBy: 'year' }, all: {} }],
    ['page-items', { all: { groupBy: 'year' } }],
  ])('each page of a list has its own, through `%s`', async (name, queries) => {
    const site = await buildSite({
      ...posts,
      'site/site.json': settings({
        lists: { '/all/': { query: 'all', pageSize: 1, layout: 'groups' } },
        feeds: { '/all.xml': { query: 'all' } },
      }),
      'site/queries.json': JSON.stringify(queries),
      'site/views/group.html': groupView,
      'site/templates/groups.html': slot(name, 'group'),
    });
    expect(site.page('/all/page/2/').texts('p')).toEqual(['2024|1|2024-01-01|/content/2024/|B']);
    expect(site.text('/all.xml').match(/<item>/g)).toHaveLength(3);
  });

  test.each([
    [{ groupBy: 'yaer' }, 'Did you mean `year`?'],
    [{ not: {} }, 'Give a filter'],
    [{ not: { tags: 'a' } }, '`tag`'],
    [{ not: [{ terms: { tag: 'a' } }] }, 'There is no taxonomy `tag`'],
    [{ depth: { to: 3 } }, 'Add `"source": "headings"`'],
    [{ source: 'headings', depth: { to: 1 } }, 'at most `to`'],
    [{ source: 'headings', depth: { from: 0 } }, 'from 1 to 6'],
  ])('%j is an error', async (query, cure) => {
    const site = await buildSite(grouped(query));
    expect(site.messages).toEqual([expect.stringMatching(/^site\/queries.json:1:\d+: error/)]);
    expect(site.messages[0]).toContain(cure);
  });

  test.for([
    ['moves to another group', { 'content/posts/b.md': post('2024-03-01', { kind: 'note' }) }],
    ['renames its group', { 'content/posts/b.md': post('2024-03-01', { kind: 'poem' }) }],
    ['is retitled', { 'content/posts/c.md': post('2024-04-02', { title: 'Sea' }) }],
  ])('a cached build follows a post that %s', async ([, changes]) => {
    const files = grouped({ groupBy: 'fields.kind' });
    const site = await buildSite(files);
    const before = site.text('/q.html');
    const after = (await site.rebuild(changes)).text('/q.html');
    expect(after).not.toBe(before);
    expect(after).toBe((await buildSite({ ...files, ...changes })).text('/q.html'));
  });

  test("the manual's example", async () => {
    const queries = examples('queries', 'json').find((code) => code.includes('groupBy'));
    const site = await buildSite({ ...posts, ...filesIn('queries'), 'site/queries.json': queries });
    expect(site.page('/years.html').texts('ul:has(li), h2')).toEqual(
      expect.arrayContaining(['2024 (2 posts)', '2023 (1 post)']),
    );
    expect(site.page('/years.html').texts('ul > li')).toHaveLength(3);
  });
});

test('`depth` chooses the levels of the contents', async () => {
  const site = await buildSite({
    'site/queries.json': '{"top": {"source": "headings", "depth": {"from": 1, "to": 2}}}',
    'site/views/tree.html': filesIn('templates')['site/views/tree.html'],
    'site/templates/article.html': `<ul>${slot('top', 'tree')}</ul><template data-query="article-page"></template>`,
    'content/a.md': markdown({ title: 'T' }, '# One\n## Two\n### Three\n# Four'),
  });
  expect(site.page('/a/').texts('li > a')).toEqual(['One', 'Two', 'Four']);
  expect(site.page('/a/').texts('li li')).toEqual(['Two']);
});

describe('the pages of a list', () => {
  const files = {
    ...posts,
    'site/site.json': settings({ pageSize: 1, pagePath: 'indexNUMBER.html' }),
    'site/views/number.html': filesIn('templates')['site/views/number.html'],
    'site/views/marked.html':
      '<a data-current-class="on" data-field-href="url" data-field="title"></a>',
    'site/templates/section.html': `<h1 data-field="firstPage.title"></h1>
      <p data-format="{currentPage}/{pageCount}"></p>
      <div>${slot('pagination', 'number')}</div>${slot('pagination', 'marked')}
      <a href="/posts" data-current-class="on">Posts</a><a href="/" data-current-class="on">Home</a>`,
  };

  test('know their number, and may be files', async () => {
    const site = await buildSite(files);
    expect(site.page('/posts/').texts('h1, p')).toEqual(['Posts', '1/3']);
    const second = site.page('/posts/index2.html');
    expect(second.texts('h1, p')).toEqual(['2/3']);
    expect(second.texts('div')).toEqual(['1\n[2]\n3']);
    expect(second.texts('.on')).toEqual(['2', 'Posts']);
  });

  test('a cached build counts them again', async () => {
    const template = '<p data-field="pageCount"></p>';
    const site = await buildSite({ ...files, 'site/templates/section.html': template });
    const again = await site.rebuild({ 'content/posts/d.md': post('2020-01-01') });
    expect(again.page('/posts/').texts('p')).toEqual(['4']);
  });
});

test("a site's own key wins over a new field", async () => {
  const names = ['wordCount', 'pageCount', 'currentPage', 'firstPage', 'authorLinks'];
  const site = await buildSite({
    'site/templates/article.html': names.map((name) => `<p data-field="${name}"></p>`).join(''),
    'content/a.md': markdown(Object.fromEntries(names.map((name) => [name, 'own']))),
  });
  expect(site.page('/a/').texts('p')).toEqual(names.map(() => 'own'));
});

test('`wordCount` and `readingTime` follow the body and `readingSpeed`', async () => {
  const site = await buildSite({
    'site/site.json': settings({ readingSpeed: 2 }),
    'site/views/size.html': '<p data-format="{wordCount} {readingTime}"></p>',
    'site/pages/q.html': slot('latest-posts', 'size'),
    'content/a.md': post('2024-03-01', {}, 'One two three four.'),
  });
  expect(site.page('/q.html').texts('p')).toEqual(['4 2']);
  const again = await site.rebuild({ 'content/a.md': post('2024-03-01', {}, 'One two.') });
  expect(again.page('/q.html').texts('p')).toEqual(['2 1']);
});

test('`site.counts` makes a page run again only when a number that it shows changes', async () => {
  const site = await buildSite({
    ...posts,
    'site/pages/count.html': '<p data-field="site.counts.all-published-posts"></p>',
    'site/pages/tags.html': '<p data-field="site.counts.all-tags"></p>',
    'site/pages/name.html': '<p data-field="site.siteName"></p>',
    'site/plugins.mjs':
      'export default { pagePlugins: [() => (_, file) => { globalThis.ran?.push(file.data.url); }] };',
  });
  async function pagesRun(changes) {
    globalThis.ran = [];
    await site.rebuild(changes);
    return globalThis.ran.splice(0).filter((url) => /^\/(count|tags|name)\.html/.test(url));
  }
  expect(await pagesRun({ 'content/posts/d.md': post('2020-01-01') })).toEqual(['/count.html']);
  expect(site.page('/count.html').texts('p')).toEqual(['4']);
  expect(
    await pagesRun({ 'content/posts/d.md': null, 'content/posts/e.md': post('2025-01-01') }),
  ).toEqual([]);
});

test.each([
  [{ author: 'Ann' }, ['Ann'], []],
  [{ author: '[Ann](https://ann.example/)' }, ['Ann'], ['https://ann.example/']],
  [
    { authors: [{ name: 'Ann', url: 'https://ann.example/' }, 'Bo'] },
    ['Ann', 'Bo'],
    ['https://ann.example/'],
  ],
  [{}, [], []],
])("the manual's byline shows %j", async (fields, names, urls) => {
  const site = await buildSite({
    ...filesIn('templates'),
    'site/site.json': settings({ author: 'The site' }),
    'site/templates/article.html': `${slot('article-page', 'byline')}<template data-partial="comments"></template>`,
    'content/a.md': post('2024-03-01 15:05 +01:00', fields),
  });
  const page = site.page('/a/');
  expect(page.texts('.byline :is(time, span, a)')).toEqual([
    'Mar 1st, 2024 at 3:05 PM',
    '1 word',
    ...names,
  ]);
  expect(page.values('a[href]', 'href')).toEqual(urls);
  expect(page.texts('script')).toEqual([
    "window.comments = { url: 'https://example.org/a/', thread: 'post-20240301' };",
  ]);
});

test('a format is translated whole, or part by part', async () => {
  const { words } = JSON.parse(examples('templates', 'json').at(-1));
  const site = await buildSite({
    'site/site.json': settings({ language: 'ru', words: { ...words, Read: 'Читать' } }),
    'site/templates/article.html': `<template data-field="since" data-view="since"></template>
      <p data-translate data-format="Read {wordCount:# word|# words}"></p>
      <a data-translate="title" data-format-title="{wordCount:# word|# words}"></a>`,
    'site/views/since.html': '<p data-translate data-format="{count} since {isoDate:MMM d}"></p>',
    'content/a.md': markdown({ since: { count: 3, isoDate: '2024-03-01' } }, 'a b c d e'),
  });
  expect(site.page('/a/').texts('p')).toEqual(['С 1 марта: 3', 'Читать 5 слов']);
  expect(site.page('/a/').values('a', 'title')).toEqual(['5 слов']);
});

test('snippets have formats too', async () => {
  const site = await buildSite({
    'site/snippets/Since.html': '<b data-format="{1:# day|# days} since {2:MMM do}{3?}"></b>',
    'content/a.md': 'It is {{Since|1|2024-03-02}}.',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').texts('main b')).toEqual(['1 day since Mar 2nd']);
});

test.each([
  [
    '<p data-format-class="card {kind}"></p>',
    'info: This `<p>` is dropped where `{kind}` is empty. To keep it, write `{kind?}`.',
  ],
  [
    '<p data-field="isoDate:MMM d"></p>',
    'info: `data-field` takes only the name of a field. Write `data-format="{isoDate:MMM d}"`.',
  ],
  [
    '<p data-field="date" data-format="{isoDate:yyyy}"></p>',
    'info: `data-field` sets the content, so `data-format` does not. Remove one of them.',
  ],
  [
    '<p data-field="tags" data-separator=" / "></p>',
    'info: Only a slot has a separator. Put both attributes on a `<template>` in this `<p>`.',
  ],
  ['<p data-format="{titel?}"></p>', 'info: Nothing has a field `titel`. Did you mean `title`?'],
  [
    '<p data-format="{date:yyyy}"></p>',
    "error: `date` is not in the form YYYY-MM-DD, which a pattern needs. For a page's date, write `isoDate`.",
  ],
  [
    '<p data-field="site.counts.all-tag"></p>',
    'warning: `site.counts` has no `all-tag`: it counts the queries that do not depend on the page. Did you mean `all-tags`?',
  ],
])('%s is reported once', async (html, message) => {
  const site = await buildSite({
    ...posts,
    'site/views/card.html': html,
    'site/pages/q.html': slot('latest-posts', 'card'),
  });
  expect(site.messages).toEqual([`site/views/card.html:1:1: ${message}`]);
});

test('`page-items` in the view of a year gets a notice', async () => {
  const site = await buildSite({
    ...posts,
    'site/queries.json': '{"years": {"source": "years"}}',
    'site/views/year.html': slot('page-items', 'link'),
    'site/pages/q.html': slot('years', 'year'),
  });
  expect(site.messages).toEqual([
    'site/views/year.html:1:1: info: `page-items` gives the items of the page, and not those of this view\'s result. Stamp this view for the query `{"groupBy": "year"}`, and write `<template data-field="items" data-view="summary"></template>`.',
  ]);
});
