import { expect, test } from 'vitest';
import { createComparer } from './compare.js';

const compare = createComparer();

test.each([
  'Café 日本語 😀 *a*\n\n> naïve `b`',
  'Tea is $3, cake $5.\n\n$$ meta\nx^2\n$$',
  '- [x] **Done**\n- [ ] not yet',
  '> [!NOTE]\n> **Mind** the gap',
  'See https://example.org/a_b, (www.example.org) or editors@example.org.',
  'A note[^1].\n\n[^1]: With *emphasis*.\n\n    And more.\n[^2]: Another.',
  '1. Run:\n\n   ```sh\n   make\n   ```\n2. **_Done_** 🎉',
  '_**Note**: a word._ And `_*a*_`.',
  'A\u2028line, `a\vb` and\ufeff more.',
  '    code\n> A quote.\n\n    code\n   \nText',
  '[a]: #\n<!-- A comment -->\n\nText',
  '<div>\n\n- a\n</div>',
  '这是**重点**，见（[链接](/a/)）。“引号”与 https://example.org 。',
  '# Title\r\n\r\n- a\r\n  b\r\n',
])('stays native on %j', (document) => {
  expect(compare(document)).toEqual({ name: 'satteri' });
});

// On each of these, satteri alone gives another tree than remark-parse.
test.each([
  ...['\0', '\ud800', '\ufeff_a_', '+     a\r\n\n      ', '---\n-', '[\\\n]()'],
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

test('only the blocks around a difference go to remark-parse', () => {
  const long = 'Some words. '.repeat(40);
  const document = `${long}\n\nBefore.\n\nSee "www.example.org", [a] and[^b].\n\nAfter.\n\n${long}\n\n[a]: /a\n\n[^b]: Note.`;
  expect(compare(document)).toEqual({
    name: 'satteri',
    partly: 'a bare address in an unusual place',
  });
});
