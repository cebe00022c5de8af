import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import type { PluggableList } from 'unified';
import { expect, test } from 'vitest';
import { allSyntax, createComparer } from './compare.js';
import { createGenerator } from './generate.js';

const real = '../shared/real';
const absent = `${real} is absent`;
const compare = createComparer();

function nativeShare(documents: string[], comparer = compare) {
  const native = documents.filter((document) => comparer(document)?.name === 'satteri');
  return native.length / documents.length;
}

test.each([
  'Café 日本語 😀 *a*\n\n> naïve `b`',
  'Tea is $3, cake $5.\n\n$$ meta\nx^2\n$$',
  '- [x] **Done**\n- [ ] not yet',
  '> [!NOTE]\n> **Mind** the gap',
  'See https://example.org/a_b, (www.example.org) or editors@example.org.',
  'A note[^1].\n\n[^1]: With *emphasis*.\n\n    And more.\n[^2]: Another.',
  '1. Run:\n\n   ```sh\n   make\n   ```\n2. **_Done_** 🎉',
  '# Title\r\n\r\n- a\r\n  b\r\n',
])('stays native on %j', (document) => {
  expect(compare(document)).toEqual({ name: 'satteri' });
});

// On each of these, satteri alone gives another tree than remark-parse.
test.each([
  ...['\0', '\ud800', '_\ufeff_', '+     a\r\n\n      ', '---\n-', '[\\\n]()'],
  ...[
    'a**_**',
    '**\\***é',
    '_**😀*',
    '=~~~*~~*~~',
    '![$a$]()',
    '$\\|$\n|-',
    '- $\n  []()',
    '>$[=\n>]()',
  ],
  ...['www.', '[a@b.c', '/a@b.c', 'http://.o', '_a b@c.d_', 'www.a|\n-|', 'http://a.日_p'],
  ...['- [x]\n-', '|\n]\n- |', '- [a]:u\n[ ] -', '>>\n> ', '>-\n>\n>', '>>a\n>*', '\t-\n-'],
  ...['[^a]:[^a]:', '[^a]:\n ', '[^a]:-\n    -', '[^a]:a\n<a>\n', '[^a]:[[^a]]()'],
  ...['- ~~~\n-', '* $$\n*', '~~~a &nbsp;', '>     ;\n>     ', '[a]:\n:-', '>|\na\n>|-'],
  ...[
    '[\u00a0]:a',
    'a\n[^ b]:',
    'a@b.-c',
    '- >* a\n  >\n  >b',
    '[\u00a0a]:b',
    '>- *\n>\n>-',
    '[^&amp;]:a',
    '1. ` a\n\t`',
    '>1. *\n>\n>a',
    '-\n>     a\n>     b',
    '- <!-->\n-',
    '1. a\n <a>\n',
    '* <v>\n   ',
    '>a<!A\n>|',
    '<![CDATA[]]]>\n',
    'a||\n-|-\n<a>',
  ],
])('gives the tree of remark-parse for %j', (document) => {
  expect(compare(document)).toEqual({ name: 'remark-parse', reason: expect.any(String) });
});

test.each<[string, PluggableList]>([
  ['all syntax', allSyntax],
  ['CommonMark', []],
  [
    'options',
    [
      [remarkGfm, { singleTilde: false }],
      [remarkMath, { singleDollarTextMath: false }],
    ],
  ],
])('generated Markdown gets the same tree, with %s', (_, plugins) => {
  const { post, slip, soup } = createGenerator(1);
  const comparer = createComparer(plugins);
  expect(nativeShare(Array.from({ length: 100 }, post), comparer)).toBeGreaterThan(0.4);
  expect(nativeShare(Array.from({ length: 200 }, slip), comparer)).toBeGreaterThan(0.4);
  expect(nativeShare(Array.from({ length: 1000 }, soup), comparer)).toBeGreaterThan(0.7);
});

test('the CommonMark examples get the same tree', ({ skip }) => {
  skip(!existsSync(real), absent);
  const examples = JSON.parse(readFileSync(join(real, 'commonmark-examples.json'), 'utf8'));
  const documents = examples.map((example: { markdown: string }) => example.markdown);
  expect(nativeShare(documents)).toBeGreaterThan(0.95);
});

test('real posts get the same tree, natively', ({ skip }) => {
  skip(!existsSync(real), absent);
  const posts = readdirSync(real, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => readFileSync(join(real, path), 'utf8'));
  expect(nativeShare(posts)).toBe(1);
});
