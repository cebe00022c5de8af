import { encodeText } from '@stampwork/files';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { createSite, readFiles, settings } from '../../core/test/site.js';
import { fieldsOf, itemsOf, setFields } from '../src/source/fields.js';
import { toSource } from '../src/source/source.js';

const set = (text, changes) => setFields(toSource('a.md', Buffer.from(text)), changes);
const yaml = (data) => `---\n${data}\n---\nBody\n`;
const toml = (data) => `+++\n${data}\n+++\nBody\n`;

test.each([
  [
    yaml('# Top\nTitle:   Old  # why\nx: 0x1F'),
    { title: 'New' },
    yaml('# Top\nTitle:   New  # why\nx: 0x1F'),
  ],
  [
    yaml('title: >- # long\n  Old\n  one\nx: 1'),
    { title: 'a: b' },
    yaml('title: "a: b" # long\nx: 1'),
  ],
  [yaml('tags: # none\nx: 1'), { tags: ['a'] }, yaml('tags: [a] # none\nx: 1')],
  [yaml('tags:\nx: 1'), { tags: ['a'] }, yaml('tags: [a]\nx: 1')],
  [yaml('tags: a, b'), { tags: ['2024'] }, yaml('tags: ["2024"]')],
  [
    yaml('tags:\n  - a # one\n  - x\n  - b # two'),
    { tags: ['b', 'c'] },
    yaml('tags:\n  # one\n  - b # two\n  - c'),
  ],
  [yaml('tags: [a, b, c]'), { tags: ['b'] }, yaml('tags: [b]')],
  [yaml('x: |\n  one\n  two'), { status: 'draft' }, yaml('x: |\n  one\n  two\nstatus: draft')],
  [
    yaml('x:\n  y:\n  - 1 # c\nz:'),
    { status: 'draft' },
    yaml('x:\n  y:\n  - 1 # c\nz:\nstatus: draft'),
  ],
  [yaml('{x: 1}'), { status: 'draft' }, yaml('{x: 1, status: draft}')],
  [
    toml("title = '''\nOld # no''' # yes\n[extra]\ntitle = \"x\""),
    { title: 'N', status: 'draft' },
    toml('title = "N" # yes\nstatus = "draft"\n[extra]\ntitle = "x"'),
  ],
  [
    toml('[taxonomies]\ntags = [\n  "a", # one\n]'),
    { tags: ['a', 'b'], title: 'T' },
    toml('title = "T"\n[taxonomies]\ntags = [\n  "a", # one\n  "b",\n]'),
  ],
  [
    toml('date = 2024-03-01 10:00:00\nx = {a = [1]}'),
    { series: 'S' },
    toml('date = 2024-03-01 10:00:00\nx = {a = [1]}\nseries = "S"'),
  ],
  [
    '{\n\t"title": "Old" // why\n}\nBody',
    { title: 'N', status: 'draft' },
    '{\n\t"title": "N", // why\n\t"status": "draft"\n}\nBody',
  ],
  ['{"tags": [\n  "a",\n  "b"\n]}\n', { tags: ['a'] }, '{"tags": [\n  "a"\n]}\n'],
  ['{}\nBody', { title: 'N' }, '{"title": "N"}\nBody'],
  ['# Body\n', { status: 'draft' }, '---\nstatus: draft\n---\n# Body\n'],
])('%j with %j', (text, changes, expected) => expect(set(text, changes).text).toBe(expected));

const encoders = {
  'UTF-8 with a BOM and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

test.each(Object.entries(encoders))('%s is kept', (_, encode) => {
  const source = toSource('a.md', encode('\n---  \nx: é€\ntitle: Old\n---\nCafé\n'));
  expect(setFields(source, { title: 'é€', status: 'draft' }).bytes).toEqual(
    encode('\n---  \nx: é€\ntitle: "é€"\nstatus: draft\n---\nCafé\n'),
  );
});

test.each([
  ['gb18030', '水要先烧开，然后倒入茶壶，再放茶叶。', '茶叶'],
  ['shift_jis', 'お茶を入れる前に、まずお湯を沸かしてください。', 'お茶'],
  ['windows-1251', 'Сначала вскипятите воду, затем заварите чай.', 'Чай'],
])('%s is kept', (encoding, text, title) => {
  const file = (value) =>
    encodeText(`---\r\nx: ${text}\r\ntitle: ${value}\r\n---\r\n${text}`, encoding);
  expect(setFields(toSource('a.md', file('Old')), { title }).bytes).toEqual(file(title));
});

test('mixed line ends are kept', () => {
  expect(set('---\nx: 😀\r\ny: 1\r---\n', { y: 'b' }).bytes.toString()).toBe(
    '---\nx: 😀\r\ny: b\r---\n',
  );
});

test('what cannot be done faithfully is refused', () => {
  expect(() => set(yaml('title: &t Old\nsummary: *t'), { title: 'New' })).toThrow(
    'without changing something else',
  );
  expect(() => setFields(toSource('a.md', Buffer.from('é', 'latin1')), { title: '日' })).toThrow(
    'Save it as UTF-8',
  );
});

test('any list can become any other', () => {
  const list = fc.array(fc.oneof(fc.constantFrom('a', 'b', 'c'), fc.string({ minLength: 1 })), {
    maxLength: 5,
  });
  const layout = fc.constantFrom(
    (items) => yaml(`tags:${items.map((item) => `\n- ${item} # c`).join('')}\nx: 1`),
    (items) => yaml(`tags: [${items}]`),
    (items) => toml(`tags = [\n${items.map((item) => `  ${item}, # c\n`).join('')}]`),
    (items) => `{"tags": [\n${items.join(',\n')}\n]}\n`,
  );
  const property = fc.property(layout, list, list, (print, from, tags) => {
    const text = print(from.map((item) => JSON.stringify(item)));
    const changed = set(text, { tags });
    expect(itemsOf(fieldsOf(changed).get('tags'))).toEqual(tags);
    expect(changed.text.split('# c').length).toBe(text.split('# c').length);
    if (text.startsWith('{')) expect(JSON.parse(changed.text)).toEqual({ tags });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  'content/posts/a.md',
  'posts/a.md',
  '/posts/a',
  'https://example.org/blog/posts/a/#top',
  '/old/',
])('edit finds a draft as %s', async (name) => {
  const root = createSite({
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
    'content/posts/a.md': yaml('draft: true\naliases: [/old/]'),
  });
  expect(await stampwork(root, 'edit', name, '--status', 'published')).toMatchObject({
    code: 0,
    out: 'Changed content/posts/a.md.\n',
  });
  expect(readFiles(root)['content/posts/a.md']).toBe(
    yaml('draft: false\naliases: [/old/]\nstatus: published'),
  );
});

test('edit keeps the URL that a title moves, and says when it leaves a heading behind', async () => {
  const root = createSite({ 'content/a.md': '---\ntitle: Old\nurl: /:title/\n---\n# Old\n' });
  const { problems } = (await stampwork(root, 'edit', '/old/', '--title', 'New', '--json')).json();
  expect(problems).toMatchObject([
    { message: expect.stringContaining('`/old/` is now `/new/`.') },
    { line: 6 },
  ]);
  expect(readFiles(root)['content/a.md']).toContain('aliases: [/old/]');
});

test('edit names the nearest file, or the fault of one that cannot be read', async () => {
  const root = createSite({ 'content/about.md': '# About', 'content/bad.md': yaml('title: a: b') });
  expect((await stampwork(root, 'edit', 'content/abuot.md', '--title', 'A')).err).toContain(
    'Did you mean `content/about.md`?',
  );
  expect((await stampwork(root, 'edit', 'content/bad.md', '--title', 'A')).err).toMatch(
    /^content\/bad.md:2:\d+: error: /,
  );
});
