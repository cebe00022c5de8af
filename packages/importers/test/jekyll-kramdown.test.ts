import { describe, expect, test } from 'vitest';
import { kramdownHeadingIds } from '../src/jekyll/kramdown/heading-ids.js';
import { fromKramdown } from '../src/jekyll/kramdown/index.js';

describe('is rewritten', () => {
  test.each([
    ['an id below a heading', '## Tea\n{: #green}\n\nText.\n', '## Tea {#green}\n\nText.\n'],
    [
      'a box above its text',
      '{: .note .warning}\nHot\nwater.\n',
      '> [!WARNING]\n> Hot\n> water.\n',
    ],
    ['a box below its text', 'Hot.\n{: .notice--info}\n', '> [!INFO]\n> Hot.\n'],
    ['a quote that is a box', '> Hot.\n{: .prompt-tip }\n', '> [!TIP]\n> Hot.\n'],
    ['a class on a paragraph', 'Hot.\n{: .lead}\n', '<div class="lead">\n\nHot.\n\n</div>\n'],
    [
      'two lists on a link',
      '[a](/a/){: .big}{:target="_blank"}\n',
      '<a href="/a/" class="big" target="_blank">a</a>\n',
    ],
    [
      'a named list',
      '{:wide: width="9"}\n![a](a.png){:wide}\n',
      '<img src="a.png" alt="a" width="9">\n',
    ],
    [
      'a fence that touches a list item',
      '1. Boil\n```\n100\n```\n1. Pour\n',
      '1. Boil\n   ```\n   100\n   ```\n1. Pour\n',
    ],
    ['a link that is defined twice', '[a]\n\n[a]: /old\n[A]: /new\n', '[a]\n\n[A]: /new\n'],
    [
      'a heading within HTML',
      '<div markdown="1">\n## 1. Tea\n</div>\n',
      '<div>\n\n## 1. Tea {#tea}\n\n</div>\n',
    ],
    ['the table of contents', '* Contents\n{:toc}\n\n## Tea\n', '## Tea\n'],
    ['a comment', 'A {::comment}note{:/comment} b\n', 'A <!--note--> b\n'],
    ['text that is no Markdown', 'A {::nomarkdown}*b*{:/} c\n', 'A \\*b\\* c\n'],
    [
      'Markdown in a block',
      '<div class="a" markdown="1">\n    *Hot*\n</div>\n',
      '<div class="a">\n\n*Hot*\n\n</div>\n',
    ],
    [
      'Markdown in a line',
      '<p class="a" markdown="1">*Hot*</p>\n',
      '<p class="a"><em>Hot</em></p>\n',
    ],
    [
      'Markdown in all blocks',
      '{::options parse_block_html="true" /}\n<div>\n*Hot*\n</div>\n',
      '<div>\n\n*Hot*\n\n</div>\n',
    ],
    [
      'indented HTML after a blank line',
      '<div>\n\n    <p>Hot</p>\n</div>\n',
      '<div>\n    <p>Hot</p>\n</div>\n',
    ],
    ['Markdown right after HTML', '<div>a</div>\n## Tea\n', '<div>a</div>\n\n## Tea\n'],
    ['Markdown below an image', '<img src="a.png">\n*A cup*\n', '<img src="a.png"> *A cup*\n'],
    [
      'a table with no head',
      '| a | b |\n| c | d |\n',
      '|  |  |\n| --- | --- |\n| a | b |\n| c | d |\n',
    ],
    [
      'a table with a bar in code',
      'a | b\n--|--:\n`x|y` | z\n',
      '| a | b |\n| --- | ---: |\n| `x\\|y` | z |\n',
    ],
    [
      'a row that is longer than the head',
      '| a |\n|---|\n| b | c |\n',
      '| a |  |\n| --- | --- |\n| b | c |\n',
    ],
    [
      'an abbreviation',
      'An RSS feed, `RSS`.\n\n*[RSS]: Really Simple\n',
      'An <abbr title="Really Simple">RSS</abbr> feed, `RSS`.\n\n',
    ],
    ['a definition list', 'Tea\n: A drink\n', '<dl>\n<dt>Tea</dt>\n<dd>A drink</dd>\n</dl>\n'],
    ['an address with a space', '![a](/my cup.png "Cup")\n', '![a](</my cup.png> "Cup")\n'],
    ['a reference with a space', '[Tea] [t]\n\n[t]: /t/\n', '[Tea][t]\n\n[t]: /t/\n'],
    ['a line break', 'One\\\\\ntwo\n', 'One\\\ntwo\n'],
    ['inline maths', 'So $$ x_1 $$ and \\\\(y\\_2\\\\).\n', 'So $x_1$ and $y_2$.\n'],
  ])('%s', (_, kramdown, markdown) => {
    expect(fromKramdown(kramdown, { math: true })).toBe(markdown);
  });

  test('a heading with no space, for the parsers that read one', () => {
    expect(fromKramdown('#Tea\n', { tightHeadings: true })).toBe('# Tea\n');
    expect(fromKramdown('#Tea\n')).toBe('#Tea\n');
  });
});

test.each([
  [
    'a fenced sample',
    '```\n{: .a}\n<p markdown="1">\n| a | b |\n*[A]: b\n$$x$$ y\n[a](b c)\n```\n',
  ],
  ['a sample in a line', 'Write `{: .note}`, `{::comment}a{:/}` or `<p markdown="1">`.\n'],
  ['a sound table', '|a|b|\n|-|-|\n|c|d|\n'],
  ['a sentence with a bar', 'Tea | coffee\n'],
  ['HTML with blank lines', '<div>\n\n<p>Hot</p>\n\n</div>\n'],
  ['display maths', '$$\na \\\\\nb\n$$\n'],
  ['two references', '[Tea] [t]\n\n[tea]: /a/\n[t]: /t/\n'],
])('%s stays as typed', (_, body) => {
  expect(fromKramdown(body, { math: true })).toBe(body);
});

test('heading ids follow the parser that the site used', () => {
  const texts = ['1. Café -- open', 'Tea', 'Tea', '茶'];
  const idsOf = (id) => texts.map((text) => id(text, text));
  expect(idsOf(kramdownHeadingIds(true))).toEqual(['1-café--open', 'tea', 'tea-1', '茶']);
  expect(idsOf(kramdownHeadingIds(false))).toEqual(['caf----open', 'tea', 'tea-1', 'section']);
});
