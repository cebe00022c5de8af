import { expect, test } from 'vitest';
import { article, buildSite, markdown, plainTemplates } from './site.js';

const places = ({ problems }) => problems.map(({ file, line }) => `${file}:${line}`);

test.each([
  '{"one": {"limt": 1}, "two words": {}}',
  '{"one": {"limit": 1, "two words": {}}',
  "{'one': {}, “two words”: {}}",
])('the queries of a faulty %s are not also unknown', async (text) => {
  const site = await buildSite({
    'site/queries.json': text,
    'site/pages/a.html':
      '<template data-query="one"></template><template data-query="two words"></template>',
  });
  expect(places(site)).toEqual(['site/queries.json:1']);
});

test.each(['title: A: b', 'status: publshed', 'slug: "?"'])(
  'links to a file with `%s` are not also broken',
  async (line) => {
    const site = await buildSite({
      ...plainTemplates,
      'content/a.md': `---\n${line}\n---\nSecret`,
      'content/b.md': '[1](/a/) [2](a.md) [[a]]',
      'site/urls.json':
        '{"version": 1, "urls": {"/a/": {"kind": "page", "source": "content/a.md"}}}',
    });
    expect(places(site)).toEqual(['content/a.md:2']);
    expect(await site.read('/a/')).toBeUndefined();
    expect(site.files()).toEqual({});
  },
);

test('one run reports the faults of every file', async () => {
  const site = await buildSite({
    'site/queries.json': '{',
    'site/urls.json': '<<<<<<< HEAD',
    'content/a.md': markdown({ date: 'soon', weight: 'x' }),
    'content/2026/01/01/01-b/article.md': article({ status: 'x' }),
  });
  expect(places(site)).toEqual([
    'content/2026/01/01/01-b/article.md:2',
    'content/a.md:2',
    'content/a.md:3',
    'site/queries.json:1',
    'site/urls.json:1',
  ]);
});
