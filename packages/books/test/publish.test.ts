import fs from 'node:fs';
import path from 'node:path';
import { createPreview } from '@stampwork/core';
import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { examples } from '../../core/test/examples.js';
import { buildSite, createSite, markdown, settings, writeFiles } from '../../core/test/site.js';
import { basics, openEpub, picture } from './book.js';

function published(book = {}, more = {}) {
  const books = { '/basics.epub': { query: 'basics', title: 'The basics', ...book } };
  return {
    'site/site.json': settings({ books, ...more }),
    'site/queries.json': JSON.stringify({ basics: { series: 'Basics', sort: 'date-asc' } }),
  };
}

const bookOf = ({ root }, name = 'basics.epub') =>
  openEpub(fs.readFileSync(path.join(root, 'build', name)));

test('a published book is linked from its series and its list, and is in the ledger', async () => {
  const site = await buildSite({
    ...basics('One.', '[All of it](/basics.epub)'),
    ...published({}, { lists: { '/start/': { query: 'basics' } } }),
  });
  expect(site.messages).toEqual([]);
  expect(bookOf(site).page('contents').texts('#contents a')).toEqual(['Part 1', 'Part 2']);
  for (const url of ['/series/basics/', '/start/']) {
    expect(site.page(url).values('.book-link', 'href')).toEqual(['/basics.epub']);
  }

  await stampwork(site.root, 'urls', 'record');
  const without = await site.rebuild({ 'site/site.json': settings(), ...basics('One.', 'Two.') });
  expect(without.messages.join('\n')).toContain('`/basics.epub` was published');
});

test('it is remade only when something in it changes', async () => {
  const body = '[About](about.md) ![](a.png) {{Term|tea}}';
  let site = await buildSite({
    ...basics(body),
    ...published({ cover: 'site/cover.png' }),
    'content/about.md': 'Text.',
    'content/a.png': await picture().png().toBuffer(),
    'site/cover.png': await picture(9).png().toBuffer(),
    'site/glossary.yaml': 'tea: A drink.',
    // A body that the cache has is rendered again only for a book, so this counts its makings.
    'site/plugins.mjs': `import fs from 'node:fs';
      export default { rehypePlugins: [() => (_, file) => {
        if (file.stem === 'part-1') fs.appendFileSync(file.cwd + '/renderings', '.');
      }] };`,
  });
  async function remakes(files) {
    const counter = path.join(site.root, 'renderings');
    const [bytes, before] = [site.files()['basics.epub'], fs.statSync(counter).size];
    site = await site.rebuild(files);
    expect(site.messages).toEqual([]);
    return [fs.statSync(counter).size > before, site.files()['basics.epub'] !== bytes];
  }

  const unrelated = [
    {},
    { 'content/about.md': 'Other text.' },
    { 'content/news.md': markdown({ date: '2026-05-01', tags: ['news'] }) },
    { 'site/assets/custom.css': 'p { color: teal }' },
  ];
  for (const files of unrelated) expect(await remakes(files)).toEqual([false, false]);
  const related = [
    basics(`${body} More.`),
    { 'content/part-2.md': markdown({ title: 'Two', date: '2026-02-01', series: 'Basics' }) },
    { 'content/part-2.md': markdown({ title: 'Too', date: '2026-02-01', series: 'Basics' }) },
    { 'content/about.md': markdown({ url: '/me/' }) },
    { 'content/a.png': await picture(7).png().toBuffer() },
    { 'site/cover.png': await picture(8).png().toBuffer() },
    { 'site/glossary.yaml': 'tea: A hot drink.' },
    { 'site/book/custom.css': 'p { color: teal }' },
  ];
  for (const files of related) expect(await remakes(files)).toEqual([true, true]);
  expect(await remakes({ 'build/basics.epub': null })).toEqual([true, false]);
});

test('each language that has chapters gets the book', async () => {
  const site = await buildSite({
    ...basics('One.'),
    'content/part-1.de.md': markdown({ title: 'Eins', date: '2026-01-01', series: 'Basics' }),
    ...published(
      {},
      { languages: { en: {}, de: { words: { 'The basics': 'Grundlagen' } }, fr: {} } },
    ),
  });
  expect(Object.keys(site.files()).filter((name) => name.endsWith('.epub'))).toEqual([
    'basics.epub',
    'de/basics.epub',
  ]);
  expect(bookOf(site, 'de/basics.epub').page('title-page').texts('h1')).toEqual(['Grundlagen']);
});

test('a book with no chapters, or no cover, is an error at its setting', async () => {
  const empty = await buildSite(published());
  expect(empty.messages).toEqual([
    'site/site.json:5:5: error: The query `basics` gives no chapters. The site has no articles in `en`.',
  ]);
  const bare = await buildSite({ ...basics('One.'), ...published({ cover: '../a.png' }) });
  expect(bare.problems).toMatchObject([{ rule: 'book-cover', file: 'site/site.json', line: 5 }]);
});

test('the preview serves it, as last saved', async () => {
  const root = createSite({ ...basics('One.'), ...published() });
  const preview = createPreview({ root });
  await preview.refresh();
  writeFiles(root, basics('Changed.'));
  await preview.refresh(['content/part-1.md']);
  const { content } = await preview.answer('/basics.epub');
  expect(openEpub(content.content).page('chapter-1').texts('.chapter > p')).toEqual(['Changed.']);
});

test("the manual's examples make a book", async () => {
  const [queries, books] = examples('books', 'json');
  const site = await buildSite({
    ...basics('One.'),
    'site/queries.json': queries,
    'site/site.json': settings(JSON.parse(books)),
    'site/cover.jpg': await picture().jpeg().toBuffer(),
    'site/book/chapter.html': examples('books', 'html')[0],
  });
  expect(site.messages).toEqual([]);
  expect(bookOf(site).page('chapter-1').texts('h1, p')).toEqual(['Chapter 1', 'Part 1', 'One.']);
});
