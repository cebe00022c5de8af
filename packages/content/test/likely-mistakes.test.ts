import { expect, test } from 'vitest';
import { article, buildSite, indexSite, markdown, settings } from '../../routes/test/site.js';

test.each([
  [
    '---\ntitle: Issue #42 fixed\n---',
    '2:1: warning: YAML drops `#42` and the rest of its line as a comment. Quote the value to keep it.',
  ],
  [
    '---\ntags:\n  - #tea\n---',
    '3:1: warning: YAML drops `#tea` and the rest of its line as a comment. Quote the value to keep it.',
  ],
  [
    '---\ndarft: true\n---',
    '2:1: warning: `darft` does not make this a draft. Did you mean `draft`?',
  ],
  [
    '+++\n[extra]\ndraft = true\n+++',
    '2:1: warning: `draft` has no effect within `extra`. Move it to the top of the frontmatter.',
  ],
  [
    '---\ntitle: A\n---\n---\ndraft: true\n---',
    '5:1: warning: `draft: true` is in a second block, which counts as text. Move it into the first.',
  ],
])('%j gets a warning', (text, message) => {
  expect(indexSite({ 'content/a.md': `${text}\n` }).messages).toEqual([`content/a.md:${message}`]);
});

test.each(['title: A # a note', 'title: "Issue #42"', 'title: C#', 'cascade: { draft: true }'])(
  '%j gets none',
  (line) => {
    expect(indexSite({ 'content/a/_index.md': `---\n${line}\n---\n` }).messages).toEqual([]);
  },
);

test('`published: false` is a draft, and a date there is not', () => {
  const site = indexSite({
    'content/a.md': markdown({ published: false }),
    'content/b.md': markdown({ published: '2024-03-01' }),
  });
  expect(site.entries.map(({ status }) => status)).toEqual(['draft', 'published']);
});

test('backups, and the files of pages that are left out, are not published', async () => {
  const site = await buildSite({
    'content/posts/index.md': 'Text.',
    'content/posts/index.md.bak': '',
    'content/posts/index.md.orig': '',
    'content/posts/open.txt': '',
    'content/posts/secret/index.md': markdown({ draft: true }),
    'content/posts/secret/assets/plan.txt': '',
    'content/2026/01/01/01-a/article.md': article({}, '[Named](named.txt)'),
    'content/2026/01/01/01-a/article.fr.md': article({ status: 'draft' }),
    'content/2026/01/01/01-a/named.txt': '',
    'content/2026/01/01/01-a/fr.txt': '',
  });
  expect(Object.keys(site.files()).filter((name) => /\/.*\.(txt|bak|orig)$/.test(name))).toEqual([
    'content/2026/01/01/01-a/named.txt',
    'posts/open.txt',
  ]);
  expect(site.messages[0]).toMatch(/article\.fr\.md.*add `fr` to `languages`\.$/);
});

test('an alias that repeats the base path is pointed out', () => {
  const site = indexSite({
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
    'content/a.md': markdown({ aliases: ['/blog/old/'] }),
  });
  expect(site.messages).toEqual([
    'content/a.md:2:1: info: `/blog/old/` will be at `/blog/blog/old/`, as the base path is added. Leave out `/blog`, unless you mean that.',
  ]);
});

test('an alias keeps a URL from before the default language had a prefix', async () => {
  const site = await buildSite({
    'site/site.json': settings({ languageInSubdir: true }),
    'site/urls.json': '{ "version": 1, "urls": { "/b/": { "kind": "page" } } }',
    'content/b.md': markdown({ aliases: ['/b/'] }),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/b/').values('link[rel=canonical]', 'href')).toEqual([
    'https://example.org/en/b/',
  ]);
});
