import { ProblemError } from '@stampwork/problems';
import remarkParseNative from '@stampwork/remark-parse-native';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { checkDepth, checkLimits } from '../src/limits.js';

const many = (text: string, count = 10_000) => text.repeat(count);
const series = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const nest = (open: string, close: string, depth = 5000) =>
  `${many(open, depth)}a${many(close, depth)}`;
const noise = many(`${many('>', 300)} *a_ [b <c\n`, 500);

function problemOf(check: () => void) {
  try {
    check();
  } catch (error) {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  }
  return undefined;
}

const tooDeep = 'nested more than 200 deep';
const tooHard = 'limit on parsing effort';
const tooBig = 'more than 500,000';

describe('before parsing', () => {
  test.each([
    ['quotes', nest('>', ''), tooDeep],
    ['lists on one line', nest('- ', ''), tooDeep],
    ['numbered lists', nest('1. ', ''), tooDeep],
    ['indented lists', series(1000, (index) => `${many('  ', index)}- a\n`), tooDeep],
    ['lists indented with tabs', series(1000, (index) => `${many('\t', index)}- a\n`), tooDeep],
    ['footnotes', nest('[^a]: ', ''), tooDeep],
    ['a run of emphasis marks', nest('*', '*'), tooDeep],
    ['emphasis', nest('*a **a ', ' a** a*'), tooDeep],
    ['strikethrough', nest('~~a ', ' a~~'), tooDeep],
    ['brackets', nest('[', ']'), tooDeep],
    ['images', nest('![', '](b)'), tooDeep],
    ['quotes after a fence that its list ends', `- \`\`\`\n${nest('>', '')}`, tooDeep],
    ['quotes after a fence within HTML', `<div>\n\`\`\`\n\n${nest('>', '')}`, tooDeep],
    ['closers with no opener', many('a_ '), tooHard],
    ['mismatched marks', many('*a_ '), tooHard],
    ['unclosed links', many('[a](<b'), tooHard],
    ['unclosed titles', many('[ (]('), tooHard],
    ['unclosed comments', many('a <!--'), tooHard],
    ['runs of backticks', series(2000, (index) => `a${many('`', index)}`), tooHard],
    ['runs of dollars', series(2000, (index) => `a${many('$', index)}`), tooHard],
    ['dots after an address', `https://example.org/${many('.', 20_000)}a`, tooHard],
    ['endless text after a bracket', `[${many('a ', 50_000)}`, tooHard],
    ['lazy lines', `> a\n${many('a\n')}`, tooHard],
    ['empty lines in a deep list', many('- ', 190) + many('a\n') + many('\n'), tooHard],
    ['deep paragraphs, over and over', many(`${nest('![', '](b)', 190)}\n\n`, 100), tooHard],
    ['a table that is nearly all padding', `${many('|a')}\n${many('|-')}\n${many('a\n')}`, tooBig],
    ['empty lines', many('\n', 600_000), tooBig],
  ])('refuses %s', (_, text, limit) => {
    expect(problemOf(() => checkLimits(text))?.message).toContain(limit);
  });

  test.each([
    ['fenced code', `\`\`\`\n${noise}\`\`\``],
    ['fenced code with CRLF', `~~~~\n~~~\n${noise}~~~~`.replaceAll('\n', '\r\n')],
    ['fenced code in a list in a quote', `> - \`\`\`\n${noise.replace(/^>/gm, '>   >')}`],
    ['indented code', noise.replace(/^>/gm, '\t>')],
    ['display math', `$$\n${noise}$$`],
    ['a script', `<script>\n\n${noise}</script>`],
    ['an HTML table', `<table>\n${many('<tr><td>*a</td><td>[1]</td></tr>\n')}</table>`],
    ['a long code span', `\`${many('[*')}\``],
    ['long rules', ['-', '* ', '- ', '_', '='].map((mark) => many(mark)).join('\n\n')],
    ['a big table', `a | b\n-|-\n${many('[a](b) *c* | `d` $5\n', 20_000)}`],
    ['a long list', many('- [a](b) **c**\n  - [ ] d_e\n', 20_000)],
    ['many definitions', series(10_000, (index) => `[${index}]: /a_b/*\n`)],
    ['a paragraph of a thousand links', many('[Some page](https://example.org/a_b/)\n', 1000)],
    ['an embedded image', `![a](data:image/png;base64,${many('Ab+/', 500_000)})`],
    ['a long article', many(`## Part\n\n${many('Words, ', 60)}*a*, [b](c) and \`d\`.\n\n`, 20_000)],
  ])('accepts %s', (_, text) => {
    expect(problemOf(() => checkLimits(text))).toBeUndefined();
  });

  test('names the place, the limit and the cure', () => {
    expect(problemOf(() => checkLimits(`a\n\n${nest('> ', '')}`))).toEqual({
      severity: 'error',
      rule: 'over-limit',
      line: 3,
      column: 401,
      message:
        'Quotes and lists are nested more than 200 deep, which is the limit. Close or remove some levels, or put the text in a code fence.',
    });
  });
});

describe.each([true, false])('with the native parser enabled: %s', (enabled) => {
  const processor = unified().use([
    remarkParse,
    [remarkParseNative, { enabled }],
    remarkGfm,
    remarkMath,
  ]);
  const check = (text: string) =>
    problemOf(() => {
      checkLimits(text);
      checkDepth(processor.parse(text) as never);
    });

  test.each([
    ['>', ''],
    ['- ', ''],
    ['**', '**'],
    ['<div>', '</div>'],
    ['<div>\n\n', '\n\n</div>'],
    ['<span>', '</span>'],
    ['<div/>', ''],
  ])('%j nests 200 deep and no deeper', (open, close) => {
    expect(check(nest(open, close, 200))).toBeUndefined();
    expect(check(nest(open, close, 201))?.message).toContain(tooDeep);
  });

  test('Markdown and HTML levels add up', () => {
    const problem = check(`${many('>', 150)}<div>\n${many('>', 150)}${many('<i>', 60)}`);
    expect(problem).toMatchObject({ line: 2, column: 298 });
  });

  test.each([
    ['closed', many('<div><b>a</b></div>\n', 300)],
    ['empty', many('<br><img src="a">', 300)],
    ['closed by the next', `<ul>${many('<li><p>a', 300)}</ul>`],
    ['closed with their paragraph', many('A List<T>.\n\n', 300)],
    ['closed by a slash', `<svg>\n${many('<path d="M0 0"/>', 300)}</svg>`],
    ['in a comment or script', `<!--${many('<b>', 300)}-->\n<script>${many('<b>', 300)}</script>`],
  ])('tags that are %s do not nest', (_, text) => {
    expect(check(text)).toBeUndefined();
  });
});
