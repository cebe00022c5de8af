import { describe, expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { createSite, markdown, readFiles, settings } from '../../core/test/site.js';

const files = {
  'site/site.json': settings({
    taxonomies: { categories: {}, authors: { keys: ['authors', 'author'] } },
    lists: { '/recipes/': { query: 'recipes', title: 'Recipes' } },
    feeds: { '/recipes.xml': { query: 'recipes', title: 'Recipes' } },
  }),
  'site/queries.json': JSON.stringify({
    recipes: { terms: { categories: 'Food' } },
    best: { source: 'data/roll', sort: 'fields.stars-desc' },
  }),
  'site/data/roll.csv': 'title;stars\nPots;4,5\nCups;10\n',
  'content/books/_pages.csv': 'title,date,categories\nDune,2024-03-01,Food\nTea,2024-04-01,\n',
  'content/categories/food/_index.md': markdown({ title: 'Good things' }, 'To eat.'),
  'content/notes/a.md': markdown({ title: '', date: '2024-05-01', author: 'Ann' }, 'A note.'),
};
const [dune, tea] = ['2024-03-01  /books/dune/  Dune', '2024-04-01  /books/tea/   Tea'];

async function succeed(root, ...args) {
  const { code, out, err } = await stampwork(root, ...args);
  expect([code, err]).toEqual([0, '']);
  return out;
}

describe('query', () => {
  test.each([
    ['/recipes/', [dune]],
    ['https://example.org/recipes.xml', [dune]],
    ['/categories/food/', [dune]],
    ['/categories/food/feed.xml', [dune]],
    ['/books', [tea, dune]],
    ['/authors/ann/', ['2024-05-01  /notes/a/  (untitled)']],
    ['categories', ['/categories/food/  Good things']],
    ['data/roll', ['Pots  4,5', 'Cups  10']],
    ['best', ['Cups  10', 'Pots  4,5']],
  ])('%s', async (name, lines) => {
    const out = await succeed(createSite(files), 'query', name);
    expect(out.split('\n').slice(0, -2)).toEqual(lines);
  });

  test.each([
    ['/recipes/', 'it fails the filter `"terms": {"categories":"Food"}`'],
    ['/categories/food/', 'it lacks the term'],
  ])('says why %s leaves a row out', async (name, reason) => {
    const out = await succeed(createSite(files), 'query', name, '--why', '/books/tea/');
    expect(out).toContain(`is not in \`${name}\`: ${reason}`);
  });

  test('the URL of an article is no list', async () => {
    const { err } = await stampwork(createSite(files), 'query', '/books/tea/');
    expect(err).toContain('No list or feed is at `/books/tea/`.');
  });
});

test.each([
  ['food', ['content/books/_pages.csv:2', 'content/categories/food/_index.md:undefined']],
  ['cups', ['site/data/roll.csv:3']],
])('find sees %s in rows', async (text, places) => {
  const found = JSON.parse(await succeed(createSite(files), 'find', text, '--json'));
  expect(found.map(({ file, matches }) => `${file}:${matches[0]?.line}`)).toEqual(places);
});

describe('new and edit', () => {
  test('terms go under the key that a file uses', async () => {
    const root = createSite(files);
    await succeed(root, 'edit', 'notes/a.md', '--terms', 'authors=Bo', '--terms', 'categories=Tea');
    expect(readFiles(`${root}/content`)['notes/a.md']).toMatch(
      /^author: \["Bo"\]\ncategories: \[Tea\]$/m,
    );
  });

  test('untitled notes in a folder are named by their day', async () => {
    const root = createSite(files);
    const args = ['new', '', '--path', 'notes', '--date', '2024-06-01'];
    expect(await succeed(root, ...args)).toMatch(/notes\/2024-06-01\.md\n$/);
    expect(await succeed(root, ...args)).toMatch(/notes\/2024-06-01-2\.md\n$/);
    expect(await succeed(root, 'query', '/notes/', '--drafts')).toMatch(/(?:\(untitled\)\n.*){3}/);
  });
});

describe('mv', () => {
  test("a term's page gets a URL, and its file stays with the term", async () => {
    const root = createSite(files);
    await succeed(root, 'mv', '/categories/food/', '/categories/meals/');
    await succeed(root, 'check');
    expect(await succeed(root, 'query', '/categories/meals/')).toContain(dune);
    expect(readFiles(`${root}/content`)['categories/food/_index.md']).toContain(
      'aliases: [/categories/food/]',
    );
  });

  test.each([
    ['content/categories/food', 'content/meals', "belongs to a term by its folder's name"],
    ['/authors/ann/', '/ann/', 'create `content/authors/ann/_index.md`'],
    ['/recipes/', '/cooking/', 'It is a list'],
    ['/recipes.xml', '/cooking.xml', 'It is a feed'],
    ['/books/tea/', '/tea/', 'comes from row 3 of this file. Change its `slug`'],
  ])('%s is refused with its cure', async (from, to, cure) => {
    expect(await stampwork(createSite(files), 'mv', from, to)).toMatchObject({
      code: 1,
      err: expect.stringContaining(cure),
    });
  });

  const body = (name) => `All about [[${name}]]: [a](../${name}.md) <a href="/${name}/#x">b</a>`;
  const tables = {
    csv: (text) => Buffer.from(`\uFEFFtitle;body\r\nA;"${text.replaceAll('"', '""')}"`, 'utf16le'),
    json: (text) => JSON.stringify([{ title: 'A', summary: text, body: text }]),
    yaml: (text) => `# Books\n- title: A\n  body: |\n    One.\n\n    ${text}\n`,
    toml: (text) => `[[book]]\ntitle = "A"\nbody = '${text}'\n`,
  };

  test.each(Object.entries(tables))('links in a %s row are mended', async (extension, table) => {
    const siteAt = (name) =>
      createSite({
        [`content/${name}.md`]: '<p id="x">X</p>',
        [`content/b/_pages.${extension}`]: table(body(name)),
      });
    const root = siteAt('about');
    expect(await succeed(root, 'mv', 'about', '/me/')).toContain(
      `in content/b/_pages.${extension}`,
    );
    expect(readFiles(`${root}/content/b`)).toEqual(readFiles(`${siteAt('me')}/content/b`));
  });

  test.each([
    ['mjs', 'export default [{ title: "A", body: "[a](/about/)" }]'],
    ['csv', 'title,body\nA,[a](/about/) `[a](/about/)`'],
  ])('those in a %s row that cannot be are reported', async (extension, text) => {
    const root = createSite({ 'content/about.md': 'X', [`content/b/_pages.${extension}`]: text });
    expect((await stampwork(root, 'mv', 'about', '/me/')).err).toContain('Change it to `/me/`.');
    expect(readFiles(`${root}/content/b`)).toEqual({ [`_pages.${extension}`]: text });
  });
});
