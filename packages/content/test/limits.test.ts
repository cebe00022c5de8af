import { expect, test } from 'vitest';
import { indexPost, indexSite, read } from '../../routes/test/site.js';

const megabyte = 1024 * 1024;
const yaml = (data) => `---\n${data}\n---\n`;
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

test('10 MB of Markdown', () => {
  expect(read('a'.repeat(10 * megabyte))).toEqual({});
  expect(read('a'.repeat(10 * megabyte + 1))).toEqual([
    'a.md:1:1: error: This file is over the limit of 10 MB of Markdown. Split it.',
  ]);
});

test('1 MB of frontmatter', () => {
  expect(read(yaml(`a: ${'b'.repeat(megabyte - 4)}`)).a).toHaveLength(megabyte - 4);
  expect(read(yaml(`a: ${'b'.repeat(megabyte - 3)}`))).toEqual([
    'a.md:2:1: error: This frontmatter is over the limit of 1 MB. Move its bulk to a file of its own.',
  ]);
});

test.each([
  ['YAML brackets', (depth) => yaml(`a: ${nested(depth)}`), 100_000],
  ['YAML dashes', (depth) => yaml(`a:\n${'- '.repeat(depth)}b`), 100_000],
  ['YAML indents', (depth) => yaml(lines(depth, (index) => `${' '.repeat(index)}a:`)), 1400],
  ['TOML brackets', (depth) => `+++\na = ${nested(depth)}\n+++\n`, 100_000],
  ['TOML dots', (depth) => `+++\n${'a.'.repeat(depth)}a = 1\n+++\n`, 100_000],
  ['JSON', (depth) => `{"a": ${nested(depth)}}`, 100_000],
])('200 levels of %s', (_name, file, most) => {
  expect(Object.keys(read(file(199)))).toEqual(['a']);
  for (const depth of [202, most]) {
    expect(read(file(depth)).map((message) => message.replace(/:\d+:\d+/, ''))).toEqual([
      'a.md: error: This nests more than 200 deep, which is the limit. Flatten it.',
    ]);
  }
});

test('200 levels in settings', () => {
  expect(indexSite({ 'site/site.json': `\n${nested(100_000)}` }).messages).toEqual([
    'site/site.json:2:1: error: This nests more than 200 deep, which is the limit. Flatten it.',
  ]);
});

test('YAML aliases', () => {
  const tooMany =
    'error: YAML aliases expand more than 100 times here, which is the limit. Write the values out.';
  const doubling = lines(30, (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`);
  expect(read(yaml('a: &a [b]\nc: *a'))).toEqual({ a: ['b'], c: ['b'] });
  expect(read(yaml(`a0: &a0 [b]\n${doubling}`))).toEqual([`a.md:2:1: ${tooMany}`]);
  expect(read(yaml(`a: &a b\nc:\n${lines(101, () => '- *a')}`))).toEqual([
    `a.md:104:3: ${tooMany}`,
  ]);
  expect(read(yaml(`a: &a ${'b'.repeat(600_000)}\nc: [*a, *a, *a]`))).toEqual([
    'a.md:3:1: error: YAML aliases add more than 1 MB here, which is the limit. Use fewer of them.',
  ]);
  expect(read(yaml('a: &a [*a, *a]'))).toEqual([
    'a.md:2:1: error: This nests more than 200 deep, which is the limit. Flatten it.',
  ]);
});

// A pattern that took quadratic time would run for many minutes on any of these.
const runs = [' ', '-', '/', '.', 'a/', ':a[', '%41', '# ', '*a', '&a', '<a', '1'];

test.each(runs)('a megabyte of %j in a body, or in any field, is read', (run) => {
  const long = `a${run.repeat(1_000_000 / run.length)}a`;
  for (const start of ['', '# ', '--']) expect(read(start + long.slice(1))).toEqual({});
  for (const key of ['title', 'tags', 'slug', 'url', 'aliases', 'date']) {
    expect(indexPost(`${key}: "${long}"`).fields.get(key).value).toHaveLength(long.length);
  }
});
