import { expect, test, vi } from 'vitest';
import { markdown, settings } from '../../core/test/site.js';
import { basics, makeEpub, runBook } from './book.js';

const draft = {
  'content/next.md': markdown({ status: 'draft', date: '2026-03-01', series: 'Basics' }),
};
const queries = (value) => ({ 'site/queries.json': JSON.stringify(value) });
const chaptersOf = (book) => book.page('contents').texts('#contents a');

test("a query's results are the chapters, in their order", async () => {
  const files = { ...basics('A', 'B', 'C'), ...queries({ two: { limit: 2 } }) };
  expect(chaptersOf(await makeEpub(files, 'two'))).toEqual(['Part 3', 'Part 2']);
});

test('drafts stay out, unless they are asked for', async () => {
  const book = await makeEpub({ ...basics('A'), ...draft });
  expect(chaptersOf(book)).toEqual(['Part 1']);
  const withDrafts = await makeEpub(book.root, '--series', 'Basics', '--drafts');
  expect(chaptersOf(withDrafts)).toEqual(['Part 1', 'Next']);
  expect(withDrafts.page('chapter-2').texts('.chapter-draft')).toEqual(['draft']);
});

test('--language takes the translations', async () => {
  const files = {
    ...basics('A'),
    'content/part-1.de.md': markdown({ title: 'Teil 1', date: '2026-01-01' }),
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
  };
  const book = await makeEpub(files, 'all-published-posts', '--language', 'de');
  expect(chaptersOf(book)).toEqual(['Teil 1']);
});

test.each([
  [
    ['old'],
    /`old` gives no chapters.*`content\/part-1\.md` is left out as it fails the filter `"year": 1999`/,
  ],
  [['march'], /`content\/next\.md` is left out as its status is `draft`.*add `--drafts`/],
  [['all-tags'], /Its source is `tags`.*\[empty-book\]/],
  [['related'], /depends on the page that shows it/],
  [['marhc'], /No query is named `marhc`\. Did you mean `march`\?/],
  [['--series', 'Basic'], /No published article is in it\. Did you mean `Basics`\?/],
  [['--section', 'guide'], /There is no section `guide`/],
  [['--series', 'Basics', '--language', 'fr'], /has no language `fr`/],
  [['--series', 'Basics', '--cover', 'none.png'], /The cover `none\.png` is not a file/],
])('%j is an error that says why', async (args, message) => {
  const files = {
    ...basics('A'),
    ...draft,
    ...queries({ old: { year: 1999 }, march: { month: 3 } }),
  };
  const { code, err, bytes } = await runBook(files, 'a.epub', ...args);
  expect(err).toMatch(message);
  expect([code, bytes]).toEqual([1, undefined]);
});

test.each([
  ['a.mobi', ['latest-posts'], 'ends in .epub or .pdf'],
  ['a.epub', [], 'give one of a query, --series and --section'],
  ['a.epub', ['latest-posts', '--series', 'Basics'], 'give one of'],
  ['a.epub', ['latest-posts', '--paper', 'a4'], 'are for a PDF'],
  ['a.pdf', ['latest-posts', '--paper', '1x1mm'], 'or a size such as 6x9in'],
])('%s with %j is wrong usage', async (name, args, message) => {
  const { code, err } = await runBook({}, name, ...args);
  expect(err).toContain(message);
  expect(code).toBe(2);
});

test('a PDF without a browser is an error that names the cure', async () => {
  vi.stubEnv('PATH', '');
  const none = await runBook({}, 'a.pdf', 'latest-posts').finally(vi.unstubAllEnvs);
  expect(none.err).toMatch(/none is on the PATH.*--browser.*\[no-browser\]/);
  const wrong = await runBook({}, 'a.pdf', 'latest-posts', '--browser', '/no/chrome');
  expect(wrong.err).toContain('`/no/chrome` is not a program');
  expect([none.code, wrong.code]).toEqual([1, 1]);
});

test('an error in frontmatter stops the book, which might lack that chapter', async () => {
  const files = { ...basics('A'), 'content/b.md': '---\nseries: [Basics\n---\n' };
  const { json, bytes } = await runBook(files, 'a.epub', '--series', 'Basics', '--json');
  expect(json()).toMatchObject({ ok: false, problems: [{ file: 'content/b.md' }] });
  expect(bytes).toBeUndefined();
});
