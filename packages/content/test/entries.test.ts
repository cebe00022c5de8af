import { frontmatterOf } from '@stampwork/content';
import { toString as toText } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import remarkSmartypants from 'remark-smartypants';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { page, readContent, settings } from './content.js';

const remark = unified()
  .use(remarkParse)
  .use(remarkSmartypants, { dashes: 'oldschool', backticks: false });

const entryOf = async (text, name = 'Green tea.md', files = {}) =>
  (await readContent({ [`content/${name}`]: text, ...files })).entry(name);

test.each([
  ['Intro.\n\n## Sources', 'Green tea'],
  ['Intro.\n\n# One\n\n# Two', 'Green tea'],
  ['## Leaves\n\n## Water', 'Green tea'],
  ['%%\n# Secret\n%%\n\nText.', 'Green tea'],
  ['%%\n# Secret\n%%\n\n# Public', 'Public'],
  ['# Public %%secret%%', 'Public'],
  ['# Brewing {#how}', 'Brewing'],
  ['# One\n\n# Two', 'One'],
  ['## Brewing\n\n### Water', 'Brewing'],
  ['![](a.png)\n\nBrewing\n---', 'Brewing'],
  ['Up: [[Drinks]]\n\n# Brewing\n\n## Water', 'Brewing'],
  ['# 50\\%% or 60\\%%', '50%% or 60%%'],
  [page('markdown: { comments: false }', '# 50%% or 60%%'), '50%% or 60%%'],
  [page('title: "%%Secret%%"', '# Public'), 'Public'],
  ['<pre>\n# prompt\n</pre>\n\n# Real', 'Real'],
  ['<script>\n\n# a\n\n</script>\n\n# Real', 'Real'],
  ['$$\na\n=\nb\n$$\n\n# Real', 'Real'],
  ['$$\na\n\nb\n=\nc\n$$\n\n# Real', 'Real'],
  ['So $$a\n=\nb$$\n\n# Real', 'Real'],
  ['\\begin{align}\na\n=\nb\n\\end{align}\n\n# Real', 'Real'],
  ['````\n```\n# prompt\n```\n````\n\n# Real', 'Real'],
  ['- ```sh\n  # prompt\n  ```\n\n# Real', 'Real'],
  ['    code\n===\n\n# Real', 'Real'],
  ['A long\ntitle\n===', 'A long title'],
  ['# Costs $$\n\nOr $$', 'Costs $$'],
  ['# ![Logo](a.png) <b>Tea</b>[^1] `<b>` <!-- old -->', 'Tea <b>'],
  [page('title:'), 'Green tea'],
])('%j is titled %j', async (text, title) => {
  expect((await entryOf(text)).title.text).toBe(title);
});

test.each([
  ['a.md', 'Intro.\n\n## Sources', 'A', '/sources/'],
  ['2024-03-01-tea.md', 'Text.', 'Tea', '/2024-03-01-tea/'],
  ['a.md', page('title: ""'), '', '/a/'],
  ['a.md', '%%\n# Secret\n%%', 'A', '/a/'],
])('%s with %j is titled %j, at %s', async (name, text, title, url) => {
  const site = { 'site/site.json': settings({ permalinks: { page: { p: '/:title/' } } }) };
  const entry = await entryOf(text, `p/${name}`, site);
  expect(entry).toMatchObject({ title: { text: title }, untitled: title === '', url });
});

test.each([
  ['2024-03-01-tea.md', '', '2024-03-01', '/2024-03-01-tea/'],
  ['2024-03-01-tea/index.md', '', '2024-03-01', '/2024-03-01-tea/'],
  ['2024-03-01.md', '', '2024-03-01', '/2024-03-01/'],
  ['2024-03-01-tea.md', 'date: 2024-05-05', '2024-05-05', '/2024-03-01-tea/'],
  ['tea.md', 'pubDate: Jul 08 2022', '2022-07-08', '/tea/'],
  ['2024-13-45-code.md', '', undefined, '/2024-13-45-code/'],
  ['2024-03-011.md', '', undefined, '/2024-03-011/'],
  ['2024-03-01-trip/_index.md', '', undefined, '/2024-03-01-trip/'],
])('%s with %j is dated %s', async (name, frontmatter, iso, url) => {
  const entry = await entryOf(page(frontmatter), name);
  expect([entry.date?.iso, entry.url, entry.faulty]).toEqual([iso, url, false]);
});

test('a Jekyll pattern keeps capitals and takes categories', async () => {
  const site = {
    'site/site.json': settings({ permalinks: { page: { p: '/:categories/:year/:name.html' } } }),
  };
  const url = async (fields) =>
    (await entryOf(page(fields), 'p/2024-03-01-Green-Tea.md', site)).url;
  expect(await url('categories: [Food, drink]')).toBe('/food/drink/2024/Green-Tea.html');
  expect(await url('slug: Oolong')).toBe('/2024/Oolong.html');
});

test.each([
  ['he', 'he', 'rtl'],
  ['pt_br', 'pt-BR', 'ltr'],
  ['az-Arab', 'az-Arab', 'rtl'],
  ['python', 'en', 'ltr'],
  ['c++', 'en', 'ltr'],
])('`lang: %s` is %s, %s', async (lang, code, direction) => {
  const entry = await entryOf(page(`lang: ${lang}`), 'a.md');
  expect(entry).toMatchObject({
    textLanguage: { code, direction },
    language: { code: 'en' },
    url: '/a/',
  });
});

test('aliases are names too, and a name need not have a free URL', async () => {
  const site = await readContent({
    'content/a.md': page('aliases: [Other Name, /old/, "What is tea?", B]'),
    'content/b.md': page('aliases: [Other Name]'),
  });
  expect(site.messages).toEqual([]);
  expect(site.entry('a.md').names).toEqual(['Other Name', 'What is tea?', 'B']);
  expect(site.entries.map(({ aliases }) => aliases)).toEqual([['/Other%20Name/', '/old/'], []]);
});

test.each([
  page('readTime: 5\nid: "5"\nlist: [1, x]\nnone:\nday: 2024-03-01\nok: true'),
  page('readTime: 5 # minutes\nid: "5"\nlist: [1, x]\nnone:\nday: 2024-03-01\nok: true'),
  '{"readTime": 5, "id": "5", "list": [1, "x"], "none": null, "day": "2024-03-01", "ok": true}',
  '+++\nreadTime = 5\nid = "5"\nlist = [1, "x"]\nday = 2024-03-01\nok = true\n+++\n',
])('plugins get typed frontmatter from %j', async (text) => {
  const section = { 'content/_index.md': page('cascade: {params: {maxDepth: 2, none: null}}') };
  expect(frontmatterOf(await entryOf(text, 'a.md', section))).toEqual({
    readTime: 5,
    id: '5',
    list: [1, 'x'],
    none: null,
    day: '2024-03-01',
    ok: true,
    maxDepth: 2,
  });
});

test('TOML refuses a day that does not exist, but not text that looks like one', async () => {
  const site = await readContent({
    'content/a.md': '+++\ndate = 2023-02-30T10:00:00Z\n+++\n',
    'content/b.md': '+++\ntitle = "2023-02-30"\ndate = 2024-02-29 # 2023-04-31\n+++\n',
  });
  expect(site.messages).toEqual([
    'content/a.md:2:8: error: `2023-02-30T10:00:00Z` is not a date. Write a day that exists, as `2024-03-01`.',
  ]);
  expect(site.entry('b.md').title.text).toBe('2023-02-30');
});

test.each([
  `"Tea," she said -- it's 'fine'...`,
  `The '90s --- "*really*" and \`"code"\``,
  `Dogs' ("best") day`,
])('smart quotes in the title %j are those of a body', async (title) => {
  const entry = await entryOf(
    page(`title: ${JSON.stringify(title)}\nmarkdown: {smartQuotes: true}`),
  );
  expect(entry.title.text).toBe(toText(remark.runSync(remark.parse(title))));
});

test.each([
  ['/g/**', ['g/a.md', 'g/h/x.md']],
  ['/g**', ['g/_index.md', 'g/a.md', 'g/h/x.md']],
  ['/*', ['_index.md', 'g/_index.md']],
  ['**x', ['g/h/x.md']],
  ['{/G/?,/c++/*}', ['c++/b.md', 'g/a.md']],
])('a cascade to %s reaches %j', async (glob, names) => {
  const { entries } = await readContent({
    'content/_index.md': page(`cascade: {target: {path: "${glob}"}, layout: hit}`),
    'content/c++/b.md': '',
    'content/g/_index.md': '',
    'content/g/a.md': '',
    'content/g/h/x.md': '',
  });
  const reached = entries.filter(({ layout }) => layout).map(({ file }) => file.slice(8));
  expect(reached).toEqual(names);
});

test('files that other tools make pages of are named', async () => {
  const { messages } = await readContent({
    'content/a.mdx': '# A',
    'content/h.html': page('title: H'),
    'content/demo.html': '<p>Demo',
    'content/r.Rmd': '',
    'content/r.md': '',
  });
  expect(messages).toEqual([
    'content/a.mdx:1:1: info: This is not made into a page, since only Markdown is. Convert it to Markdown, and name it `.md`.',
    'content/h.html:1:1: info: This is not made into a page, since only Markdown is. Rename it to `.md`, which may hold HTML, or run `stampwork import`.',
  ]);
});
