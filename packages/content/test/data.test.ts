import { frontmatterOf, numberOf, readMarkdown, sourceOf, sourcePathOf } from '@stampwork/content';
import { expect, test } from 'vitest';
import { buildSite } from '../../core/test/site.js';
import { page, readContent, settings, writeFiles } from './content.js';

async function readFile(name, text) {
  const site = await readContent({ [`site/data/${name}`]: text });
  const rows = [...site.data.files.values()][0]?.rows ?? [];
  return { ...site, rows, typed: rows.map(frontmatterOf) };
}

const teas = [
  { title: 'Thé, vert', price: 4.5 },
  { title: 'Oolong', price: 1200 },
];
const clean = 'title,price\n"Thé, vert",4.5\nOolong,1200\n';

test.each([
  ['a.json', JSON.stringify(teas)],
  ['a.yml', '- title: Thé, vert\n  price: 4.5\n- {title: Oolong, price: 1200}'],
  ['a.toml', '[[tea]]\ntitle = "Thé, vert"\nprice = 4.5\n[[tea]]\ntitle = "Oolong"\nprice = 1200'],
  ['a.mjs', `export default ${JSON.stringify(teas)}`],
  ['a.mjs', `export default async () => ${JSON.stringify(teas)}`],
  ['a.tsv', 'title\tprice\nThé, vert\t4.5\nOolong\t1200'],
  ['a.csv', clean],
  ['a.csv', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
  ['a.csv', Buffer.from('\uFEFFtitle\tprice\nThé, vert\t4.5\nOolong\t1200', 'utf16le')],
  ['a.csv', 'title;price\nThé, vert;4,5\nOolong;1.200'],
  ['a.csv', 'sep=;\ntitle;price\nThé, vert;4,50 €\nOolong;1 200,00 €'],
  ['a.csv', ',,\n title , price,\n,,\n "Thé, vert",$4.50,\n\nOolong,"1,200",\n,,\n,,\n'],
])('%s with %j gives the same rows', async (name, text) => {
  const { typed, messages } = await readFile(name, text);
  expect(typed).toEqual(teas);
  expect(messages).toEqual([]);
});

test.each([
  [Buffer.from(clean, 'latin1'), 'encoding'],
  [`My teas\n\n${clean}`, 'skipped-data'],
  ['Teas, by price;\n;\ntitle;price\nThé, vert;4,5\nOolong;1200', 'skipped-data'],
])('%j gives them with a message', async (text, rule) => {
  expect(await readFile('a.csv', text)).toMatchObject({ typed: teas, rules: [rule] });
});

test('cells stay as typed, and have a number only if they are one', async () => {
  const { rows, data } = await readFile('a.csv', 'a;b;c;d\n4,50;007;1.2.3;-3');
  expect(data.values.a).toEqual([{ a: '4,50', b: '007', c: '1.2.3', d: '-3' }]);
  expect(frontmatterOf(rows[0])).toEqual({ a: 4.5, b: '007', c: '1.2.3', d: -3 });
  expect(numberOf(rows[0].fields.get('a'))).toBe(4.5);
});

test('one column is not split at a stray mark', async () => {
  const { typed } = await readFile('a.csv', 'title\nOne; two\nThree\nA | B\n');
  expect(typed).toEqual([{ title: 'One; two' }, { title: 'Three' }, { title: 'A | B' }]);
});

test('a date sorts as one in any format', async () => {
  const { typed, data } = await readFile('a.yaml', '- date: 31 Jan 2024\n- date: 2024/2/1');
  expect(typed).toEqual([{ date: '2024-01-31' }, { date: '2024-02-01' }]);
  expect(data.values.a[0].date).toBe('31 Jan 2024');
});

test('a column shows the order of its days and months', async () => {
  const { typed } = await readFile('a.csv', 'day\n03/04/2024\n25/12/2024');
  expect(typed).toEqual([{ day: '2024-04-03' }, { day: '2024-12-25' }]);
});

test.each([
  [
    'a.csv',
    'a;b\nx;1\n\ny;1,234',
    '4:1: warning: Row 4, column `b`: `1,234` could be 1.234 or 1234',
  ],
  [
    'a.csv',
    'a,b\n"x\ny",\nz,03/04/2024',
    '4:1: warning: Row 3, column `b`: `03/04/2024` could have',
  ],
  ['a.csv', 'a,b\nx,1\ny,z,2', '3:1: error: Row 3 has 3 cells, but the header names 2.'],
  ['a.csv', 'a\nx\ny, z\nw', '3:1: error: Row 3 has 2 cells, but the header names 1.'],
  ['a.csv', 'a,b\nx,1\n"y,2\nz,3', '3:1: error: Row 3 opens a quote that is never closed.'],
  ['a.csv', 'a,A\n1,2', '1:1: error: Columns 1 and 2 are both named `A`.'],
  ['a.csv', 'a,,c\n1,2,3', '2:1: warning: Column 2 has no name, so `2` in row 2 is left out.'],
  ['a.csv', 'a,b\nx,1\ny,n/a\nz,2', '3:1: info: Row 3, column `b`: `n/a` is text among numbers'],
  [
    'a.csv',
    'a,date\nx,45376',
    "2:1: warning: Row 2, column `date`: `45376` looks like a spreadsheet's",
  ],
  ['a.csv', 'a,b\nx,1\nTotal,1', '3:1: info: Row 3 looks like a total'],
  ['a.json', '{"a": 1,\n"a": 2}', '2:1: error: `a` is given twice'],
  ['a.mjs', 'export const a = 1', '1:1: error: This file gives no list or object.'],
  ['a.mjs', 'throw new Error("No")', 'error: This file failed: Error: No.'],
  ['a.xlsx', '', '1:1: info: This is not read as data. Save it as CSV.'],
])('%s with %j is reported', async (name, text, message) => {
  expect((await readFile(name, text)).messages).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['a.csv', () => `a\n${'x\n'.repeat(200_001)}`, '200,000 rows'],
  [
    'a.csv',
    () => `${Array.from({ length: 3000 }, (_, index) => `c${index}`)}\n${'x\n'.repeat(2000)}`,
    '5,000,000 cells',
  ],
  // Each of these ends in a fault that a parser would report instead.
  ['a.json', () => `{"a": [${'{"b": "],\\""},'.repeat(200_001)} ?`, '200,000 rows'],
  ['a.yaml', () => `# A\nrows:\n${'  - 1\n'.repeat(200_001)}a: b: c`, '200,000 rows'],
  ['a.toml', () => `${'[[a]]\n'.repeat(200_002)}?`, '200,000 rows'],
  ['a.json', () => `[[[${'[],'.repeat(1_250_000)}]]]`, '5,000,000 values'],
  ['a.toml', () => `a = [${'[],'.repeat(375_000)}]`, '1,500,000 values'],
  ['a.yaml', () => `a: [${'1,'.repeat(500_000)}]`, '500,000 values'],
  ['a.yaml', () => ' '.repeat(11 * 1024 * 1024), '10 MB'],
])('%s is refused past a limit', async (name, make, limit) => {
  expect((await readFile(name, make())).messages).toEqual([expect.stringContaining(limit)]);
});

test('folders nest, a table lists its values, and a name has one file', async () => {
  const { data, rules } = await readContent({
    'site/data/team/people.yaml': 'ann: {role: editor}',
    'site/data/a.csv': '',
    'site/data/a.json': '[]',
  });
  expect(data.values).toEqual({ a: [], team: { people: { ann: { role: 'editor' } } } });
  expect(data.files.get('team/people').rows.map(frontmatterOf)).toEqual([
    { key: 'ann', role: 'editor' },
  ]);
  expect(rules).toEqual(['duplicate-data']);
});

test('a module is read afresh', async () => {
  const { root } = await readContent({ 'site/data/a.mjs': 'export default ["old"]' });
  writeFiles(root, { 'site/data/a.mjs': 'export default ["new"]' });
  expect((await readContent({}, { root })).data.values.a).toEqual(['new']);
});

test('each row of `_pages.csv` is an entry of its folder', async () => {
  const site = await readContent({
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'content/books/_index.md': page('cascade: {layout: book}'),
    'content/books/_pages.csv':
      'Title,slug,date,draft,body\nDune: *Messiah*,,25/03/2024,,"One.\n\nTwo."\nIndex,,,,\n,note,,,Hi.\nSoon,,,TRUE,',
    'content/books/_pages.de.yaml': '- {title: Der Wüstenplanet, slug: dune-messiah}',
  });
  expect(site.messages).toEqual([]);
  expect(site.urls).toEqual([
    '/books/',
    '/books/dune-messiah/',
    '/books/index/',
    '/books/note/',
    '/de/books/dune-messiah/',
    '/de/books/',
  ]);
  const dune = site.entry('books/dune-messiah.md');
  expect(dune).toMatchObject({
    origin: 'row',
    kind: 'article',
    layout: 'book',
    date: { iso: '2024-03-25' },
  });
  expect(dune.parent).toBe(site.entry('books/_index.md'));
  expect(readMarkdown(site.root, sourceOf(dune))).toBe('One.\n\nTwo.');
  expect(sourcePathOf(dune)).toBe('content/books/_pages.csv');
  expect(site.entry('books/note.md').untitled).toBe(true);
  expect(site.attachments).toEqual([]);
});

test('an error names its row', async () => {
  const { messages } = await readContent({
    'content/b/real.md': '',
    'content/b/_pages.csv': 'title,slug,status\nA,,\nA,,\nB,../up,\n,,draft\n?,,\nReal,,\nC,,drat',
  });
  expect(messages.map((message) => message.replace('content/b/_pages.csv:', ''))).toEqual([
    '3:1: error: Row 3: The name `a` is taken by row 2. Give one of them another `slug`.',
    "4:1: error: Row 4: The slug `../up` is a path, but a row's page stays in this folder. Give a name alone.",
    '5:1: error: Row 5: There is no `slug` or `title` to name the page by. Add one.',
    '6:1: error: Row 6: `?` has no letter or digit to make a URL from. Add a `slug` that has.',
    '7:1: error: Row 7: The name `real` is taken by `content/b/real.md`. Give one of them another `slug`.',
    '8:1: error: Row 8: Unknown status `drat`. Did you mean `draft`?',
  ]);
});

test('a key with dots is read as it is written, in a field and in a sort', async () => {
  const site = await buildSite({
    'site/data/teas.csv': 'title,Avg,Avg. price\nAssam,x,10\nSencha,y,9\n',
    'site/data/tool.json': '{"v1.2": {"name": "Literal"}, "v1": {"2": {"name": "Nested"}}}',
    'site/queries.json': '{"teas": {"source": "data/teas", "sort": "fields.Avg. price-asc"}}',
    'site/pages/teas.html': `<h1 data-field="site.data.tool.v1.2.name"></h1>
      <template data-query="teas" data-view="tea"></template>`,
    'site/views/tea.html': '<p data-field="Avg. price"></p>',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/teas.html').texts('h1, p')).toEqual(['Literal', '9', '10']);
});
