import { readMatter, toMarkdown } from '@stampwork/content';
import { readYaml, readYamlDocument } from '@stampwork/files';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readSimpleYaml, readSimpleYamlList } from '../../files/src/simple-yaml.js';
import { read } from '../../routes/test/site.js';

test.each([
  ['YAML', '---\ntitle: A\ntags:\n  - b\n  - c\ndraft: false\nweight: 2\nextra:\n  d: e\n---\n'],
  [
    'TOML',
    '+++\ntitle = "A"\ntags = ["b", "c"]\ndraft = false\nweight = 2\n[extra]\nd = "e"\n+++\n',
  ],
  [
    'TOML by name',
    '---toml\ntitle = "A"\ntags = ["b", "c"]\ndraft = false\nweight = 2\nextra.d = "e"\n---\n',
  ],
  [
    'JSON',
    '{"title": "A", "tags": ["b", "c"],\n// A note.\n"draft": false, "weight": 2, "extra": {"d": "e"},}\n',
  ],
])('%s', (_name, text) => {
  expect(read(`${text}Body`)).toEqual({
    title: 'A',
    tags: ['b', 'c'],
    draft: false,
    weight: '2',
    extra: { d: 'e' },
  });
  expect(toMarkdown(`${text}Body`).split('\n').indexOf('Body')).toBe(text.split('\n').length - 1);
});

test.each([
  '\n\n---\ndraft: true\n---\n',
  '---\n\n\ndraft: true\n---\n',
  '---  \ndraft: true\n--- \t\n',
  '---\ndraft: true\n...\n',
  '---\ndraft: true\n---',
  '---\nbase: &base {draft: true}\n<<: *base\n---\n',
])('%j is a draft’s frontmatter', (text) => {
  expect(read(text)).toMatchObject({ draft: true });
  expect(toMarkdown(text)).toMatch(/^---\n.*\n---(?:\n|$)/s);
});

test.each([
  'Text\n\n---\n\nMore',
  '---\n\nA rule came first.',
  '```\ndraft: true\n```',
  '{{Term|a}}',
  '',
  '---\n---\n',
])('%j has no fields', (text) => expect(read(text)).toEqual({}));

test.each([
  [
    '---\ndraft: true\n\nText',
    '1:1: error: This frontmatter is never closed. End it with a line of `---`.',
  ],
  [
    '\n+++\ndraft = true\n',
    '2:1: error: This frontmatter is never closed. End it with a line of `+++`.',
  ],
  ['{"draft": true\n\nText', '1:1: error: This frontmatter is never closed. End it with `}`.'],
  [
    '----\ndraft: true\n----\n',
    '1:1: error: `----` is not a frontmatter fence. Write exactly `---`.',
  ],
  [
    '---\ndraft: true\n----\n',
    '3:1: error: `----` is not a frontmatter fence. Write exactly `---`.',
  ],
  ['—\ndraft: true\n—\n', '1:1: error: `—` is not a frontmatter fence. Write exactly `---`.'],
  [
    'title: A\ndraft: true\n---\n',
    '2:1: error: `draft: true` is outside any frontmatter. Put it between lines of `---` at the very top.',
  ],
  ['---\na: 1\nb: 2\nA: 3\n---\n', '4:1: error: `a` is given twice, on lines 2 and 4. Keep one.'],
  [
    '---\ncascade:\n  draft: true\n  draft: false\n---\n',
    '4:1: error: `draft` is given twice, on lines 3 and 4. Keep one.',
  ],
  [
    '+++\na = 1\nb = 2\na = 3\n+++\n',
    '4:1: error: `a` is given twice, on lines 2 and 4. Keep one.',
  ],
  ['{\n"a": 1,\n"a": 3\n}\n', '3:1: error: `a` is given twice, on lines 2 and 3. Keep one.'],
  ['---\ntags:\n\t- a\n---\n', '3:1: error: YAML does not allow tabs here. Indent with spaces.'],
  [
    '---\nJust words\n---\n',
    '2:1: error: This is not a set of keys. Write each line as `key: value`.',
  ],
  [
    '---\n<<: a\n---\n',
    '2:1: error: `<<` takes a set of keys. Give it an alias of one, such as `*defaults`.',
  ],
])('%j is refused', (text, message) => {
  expect(read(text)).toEqual([`a.md:${message}`]);
});

test.each([
  'Cache: a story',
  'Wait:',
  '*Bold* move',
  '`code` first',
  '@home',
  '!Stop now',
  '[Draft] Notes',
  '"Hello" again',
])('`title: %s` must be quoted', (title) => {
  const cure = `title: ${JSON.stringify(title)}`;
  const [message] = read(`---\nweight: 1\ntitle: ${title}\ntags: [a]\n---\n`);
  expect(message.replace(/^a\.md:3:\d+: /, '')).toBe(
    `error: YAML cannot read this value as it stands. Quote it: \`${cure}\`.`,
  );
  expect(read(`---\n${cure}\n---\n`)).toEqual({ title });
});

test('YAML tags make nothing but text', () => {
  expect(read('---\na: [!!binary aGk=, !!timestamp 2024-03-01]\nb: {c}\n---\n')).toEqual({
    a: ['aGk=', '2024-03-01'],
    b: { c: '' },
  });
});

const pieces = [
  ...'ab1 :#-,[]{}"\'\\&*!|>?%@`~.=<\t\u00a0\u0085\u2003\u2028\u3000\ufeffé😀',
  'true',
  'false',
  'null',
  ': ',
  ' #',
  '---',
];
const scalar = fc
  .array(fc.oneof(fc.constantFrom('a', 'b c', '1'), fc.constantFrom(...pieces)), { maxLength: 4 })
  .map((parts) => parts.join(''));
const item = fc.oneof(
  scalar,
  scalar.map((text) => `"${text}"`),
  scalar.map((text) => `'${text}'`),
);
const value = fc.oneof(
  item,
  fc.array(item, { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
);
const key = fc.constantFrom('title', 'Title', 'tags', 'a-b', 'true', 'null', 'constructor');
const block = fc.oneof(
  fc.tuple(key, value).map(([name, text]) => `${name}: ${text}`),
  fc
    .tuple(key, fc.array(fc.tuple(fc.constantFrom('', '  ', '  ', '\n  '), item), { maxLength: 2 }))
    .map(([name, items]) =>
      [`${name}:`, ...items.map(([indent, text]) => `${indent}- ${text}`)].join('\n'),
    ),
);
const documents = fc
  .uniqueArray(block, { minLength: 1, maxLength: 2, selector: (text) => text.split(':')[0] })
  .map((blocks) => `${blocks.join('\n')}\n`);

test('whenever the quick YAML reader answers, the full one agrees', () => {
  let answered = 0;
  fc.assert(
    fc.property(documents, (data) => {
      const quick = readSimpleYaml(data, 2);
      if (!quick) return;
      answered++;
      expect(quick).toEqual(readYaml(data, 2));
    }),
    { seed: 1, numRuns: 10_000 },
  );
  expect(answered).toBeGreaterThan(2000);
});

test('so it does for a list of such documents', () => {
  let answered = 0;
  const toItem = (document) => `- ${document.trimEnd().replaceAll('\n', '\n  ')}\n`;
  fc.assert(
    fc.property(fc.array(documents, { minLength: 1, maxLength: 2 }), (items) => {
      const data = items.map(toItem).join('');
      const fields = readSimpleYamlList(data, 1);
      if (!fields) return;
      answered++;
      expect({ shape: 'list', fields }).toEqual(readYamlDocument(data, 1));
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(answered).toBeGreaterThan(300);
});

test('any file gives either fields or an error with a place', () => {
  const fence = fc.constantFrom('---\n', '+++\n', '{"a":', '}', '');
  fc.assert(
    fc.property(fence, fc.oneof(documents, scalar), fence, (open, data, close) => {
      const { fields, problems } = readMatter(Buffer.from(`${open}${data}\n${close}`), 'a.md');
      expect(problems.map(({ file, line }) => [file, line > 0])).toEqual(
        fields ? [] : [['a.md', true]],
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('text that a program wrote as YAML or JSON comes back', () => {
  const text = fc.oneof(scalar, fc.string());
  fc.assert(
    fc.property(fc.record({ title: text, tags: fc.array(text, { maxLength: 3 }) }), (fields) => {
      expect(read(`---\n${stringify(fields)}---\n`)).toEqual(fields);
      expect(read(JSON.stringify(fields))).toEqual(fields);
    }),
    { seed: 1, numRuns: 500 },
  );
});
