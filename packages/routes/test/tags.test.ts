import { expect, test } from 'vitest';
import { buildSite, indexPost, indexSite, markdown, plainTemplates, settings } from './site.js';

const termsOf = ({ languageSites }) =>
  languageSites[0].taxonomies
    .get('tags')
    .children.map(({ label, url, entries }) => [label, url, entries.length]);

test('tags of any spelling get pages that load', async () => {
  const site = await buildSite({
    ...plainTemplates,
    'content/a.md':
      '---\ntitle: A\ndate: 2026-01-01\ntags: [C, C++, C#, .NET, 日本語, constructor, __proto__]\n---\n',
  });
  expect(site.messages).toEqual([]);
  for (const name of ['c', 'cplusplus', 'csharp', 'dotnet', '日本語', 'constructor', 'proto'])
    expect(site.page(`/tags/${name}/`).texts('h2')).toEqual(['A']);
});

test.each(['?!', '..', '/'])('the tag `%s` is an error', (tag) => {
  expect(indexPost(`tags: ["${tag}"]`).messages).toEqual([
    `content/a.md:2:1: error: \`${tag}\` has no letter or digit to make a URL from. Add one.`,
  ]);
});

test('spellings share a page, under the commonest', () => {
  const site = indexSite({
    'content/a.md': markdown({ tags: ['web-dev', 'café'] }),
    'content/b.md': markdown({ tags: ['Web Dev', 'cafe\u0301'] }),
    'content/c.md': markdown({ tags: ['Web Dev'] }),
  });
  expect(termsOf(site)).toEqual([
    ['café', '/tags/caf%C3%A9/', 2],
    ['Web Dev', '/tags/webdev/', 3],
  ]);
});

test('synonyms merge tags, and a separator stands between words', () => {
  const site = indexSite({
    'site/site.json': settings({
      tags: { separator: '-', synonyms: { js: 'JavaScript', 'VS Code': ['code'] } },
    }),
    'site/queries.json': '{"js": {"source": "pages", "tag": "JS"}}',
    'content/a.md': markdown({ tags: ['JS', 'vscode'] }),
    'content/b.md': markdown({ tags: ['js', 'JavaScript', 'Code'] }),
  });
  expect(termsOf(site)).toEqual([
    ['JavaScript', '/tags/javascript/', 2],
    ['VS Code', '/tags/vs-code/', 2],
  ]);
  expect(site.query('js')).toEqual(['A', 'B']);
});

test('a tag reads newest first, and a series oldest first', () => {
  const site = indexSite({
    'content/a.md': markdown({ date: '2025-01-01', tags: 't', series: 's' }),
    'content/b.md': markdown({ date: '2026-01-01', tags: 't', series: 's' }),
  });
  expect(site.query('page-items', '/tags/t/')).toEqual(['B', 'A']);
  expect(site.query('page-items', '/series/s/')).toEqual(['A', 'B']);
  expect(site.query('page-items', '/series/s/2026/')).toEqual(['B']);
});
