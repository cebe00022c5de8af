import * as exported from '@stampwork/remark-prose-lint';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { lint } from './lint.js';

const found = (...args) => lint(...args).messages.map((message) => message.actual);

test('exports the plugin alone', () => {
  expect(Object.keys(exported)).toEqual(['default']);
});

test('reports in the order of the file, and sums up', () => {
  const file = lint('Perhaps it was copied.\n\nI delve into it. A paradigm shift!');
  expect(file.messages.map((m) => [m.name, m.ruleId, m.severity, m.weight])).toEqual([
    ['1:1-1:8', 'hedge', 'low', 1],
    ['1:12-1:22', 'passive-voice', 'medium', 2],
    ['3:3-3:13', 'stock-phrase', 'high', 3],
    ['3:20-3:34', 'stock-phrase', 'high', 3],
  ]);
  expect(file.messages[0]).toMatchObject({
    source: 'remark-prose-lint',
    fatal: false,
    reason: 'Hedge `Perhaps`. Commit to the claim, or say what is uncertain.',
  });
  const counts = { high: 2, medium: 1, low: 1 };
  expect(file.data.proseLint).toEqual({ score: 9, counts, exceeded: ['high'] });
});

test('an empty file scores nothing', () => {
  const counts = { high: 0, medium: 0, low: 0 };
  expect(lint('', null).data.proseLint).toEqual({ score: 0, counts, exceeded: [] });
});

test('leaves the tree alone, and points at the block when it has no source', () => {
  const processor = unified().use(remarkParse).use(exported.default);
  const tree = processor.parse('Yes.\n\nIt is perhaps **so*.');
  const copy = structuredClone(tree);
  const file = new VFile();
  processor.runSync(tree, file);
  expect(tree).toEqual(copy);
  expect(file.messages.map((message) => message.name)).toEqual(['3:1-3:21']);
});

test('caps contrast framing in each paragraph, and samples the rest', () => {
  const paragraph = ['ink', 'tea', 'jam', 'oil'].map((x) => `It is not ${x} but air.`).join(' ');
  const file = lint(`${paragraph}\n\nIt is not ice but air.`);
  expect(file.data.proseLint.score).toBe(9);
  expect(file.messages[1].reason).toBe(
    'Contrast framing `not tea but air`. State the point directly. The paragraph has 2 more, such as `not jam but air`, `not oil but air`.',
  );
});

describe('reads prose only', () => {
  test.each([
    '`perhaps`\n\n    perhaps\n\n```\nperhaps\n```',
    '$perhaps$\n\n$$\nperhaps\n$$',
    '> perhaps\n>\n> - perhaps',
    'A "so *perhaps*" and “perhaps” and «perhaps» and „perhaps“.',
    "A 'perhaps it's so' and ‘it’s perhaps so’.",
    '“It opens, perhaps.\n\n“And perhaps it ends.”',
    'See https://example.com/perhaps, <https://example.com/maybe> or perhaps@example.com.',
    'A [link](/perhaps "perhaps") and ![perhaps](a.png).\n\n[x]: /perhaps',
    '---\n\ntitle: perhaps\n---\nYes.',
    '+++\nperhaps = 1\n+++\nYes.',
    '{\n  "a": "b\\" perhaps"\n}\nYes.',
    'A {{Note|a *perhaps* b}} and [[Perhaps|maybe]] and ![[perhaps.png]].',
    'Yes.\n@@Fold: perhaps\n\n@@Caption: so\nperhaps',
    'A <code>perhaps</code>, <q>*maybe*</q> <!-- perhaps --> <a title="perhaps">b</a>.',
    '<blockquote>\n\nperhaps\n\n</blockquote>',
    'It was `x` made.',
  ])('%j', (markdown) => {
    const text = `${markdown}\n\nProbably.`;
    expect(found(text)).toEqual(['Probably']);
    expect(found(text, {}, [])).toEqual(['Probably']);
  });

  test.each([
    "The authors' view is perhaps the readers' too.",
    "In the '90s it was perhaps the users' choice.",
    'A 5" disk is perhaps a 3" disk.',
    'Say "yes" or perhaps "no".',
    '@@Fold\nIt is perhaps so.',
    '| a |\n| - |\n| perhaps |',
    'A note.[^1]\n\n[^1]: So [perhaps](/a).',
  ])('but does read %j', (markdown) => {
    expect(found(markdown)).toEqual(['perhaps']);
  });
});

test.each([
  ['\\* \\[a\\] \\q perhaps', 'perhaps', '1:13'],
  ['&amp; &#x1F600; &NotEqualTilde; &nope; & perhaps', 'perhaps', '1:42'],
  ['Café 日本 😀 perhaps', 'perhaps', '1:12'],
  ['A p&#101;rhap&#115; b', 'p&#101;rhap&#115;', '1:3'],
  ['- a  \n  b \n\t  more\n  or&nbsp;less', 'more\n  or&nbsp;less', '3:4'],
  ['a\r\nb\r\n  more\r\nor less', 'more\r\nor less', '3:3'],
  ['## A **more** or _less_ b', 'more** or _less', '1:8'],
  ['| a |\n| - |\n| b \\| perhaps |', 'perhaps', '3:8'],
  ['- [x] perhaps', 'perhaps', '1:7'],
  ['a\0 perhaps', 'perhaps', '1:4'],
  ['**a:www.example.com &amp; perhaps**', 'perhaps', '1:27'],
  ['\uFEFFA perhaps', 'perhaps', '1:3'],
])('gives the exact place in %j', (markdown, written, start) => {
  const [{ place, line, column }] = lint(markdown).messages;
  expect(markdown.replace('\uFEFF', '').slice(place.start.offset, place.end.offset)).toBe(written);
  expect(`${line}:${column}`).toBe(start);
});

describe('comments', () => {
  test.each([
    ['<!-- prose-lint ignore -->\n- Perhaps.\n- Perhaps.\n\nMaybe.', ['Maybe']],
    ['Maybe <!-- prose-lint ignore --> perhaps.\n\nProbably.', ['Maybe', 'Probably']],
    ['<!--prose-lint disable-->\n\nPerhaps.\n\n<!--prose-lint enable-->\n\nMaybe.', ['Maybe']],
    ['A <!-- prose-lint disable -->perhaps<!-- prose-lint enable --> maybe.', ['maybe']],
    ['<!-- prose-lint disable hedge, spelling -->\n\nPerhaps it was made.', ['was made']],
    [
      '<!-- prose-lint disable -->\n<!-- prose-lint enable hedge -->\n\nMaybe it was made.',
      ['Maybe'],
    ],
    ['<!-- prose-lint disable -->\n\n<!-- prose-lint ignore -->\n\nMaybe.\n\nMaybe.', []],
    ['`<!-- prose-lint disable -->` maybe', ['maybe']],
    [`Yes.\n\n<!-- prose-lint disable -->\n\n${'It works.\n\n'.repeat(12)}`, []],
  ])('%j', (markdown, expected) => {
    expect(found(markdown)).toEqual(expected);
  });
});

describe('options', () => {
  const own = { name: 'very', weight: 2.5, message: 'Cut it.', patterns: [{ pattern: 'very' }] };

  test('a threshold is the most that a file may have', () => {
    const exceeded = (count, options) =>
      lint('Maybe '.repeat(count), options).data.proseLint.exceeded;
    expect([exceeded(6), exceeded(7)]).toEqual([[], ['low']]);
    expect(exceeded(1, { thresholds: { low: 0 } })).toEqual(['low']);
  });

  test('built-in rules take switches and weights', () => {
    const builtIn = { hedge: 3, 'passive-voice': false, 'stock-phrase': 0 };
    const { messages } = lint('Maybe a paradigm shift was made.', { builtIn });
    expect(messages.map((m) => [m.actual, m.severity])).toEqual([['Maybe', 'high']]);
  });

  test('spelling and first-person plural wait to be set', () => {
    const text = 'We like the colour and the flavor.';
    expect(found(text)).toEqual([]);
    expect(found(text, { spelling: 'british', firstPersonPlural: true })).toEqual(['We', 'flavor']);
    expect(lint(text, { spelling: 'american' }).messages).toMatchObject([{ expected: ['color'] }]);
  });

  test('own rules read prose, and count each stretch once', () => {
    const patterns = [{ pattern: 'very', flags: 'gi' }, { pattern: 'ery' }, { pattern: 'x*' }];
    const { messages } = lint('Very `very` "very" good.', { rules: [{ ...own, patterns }] });
    expect(messages).toMatchObject([
      { ruleId: 'very', severity: 'medium', reason: 'Found `Very`. Cut it.' },
    ]);
  });

  test('an own rule replaces the built-in one of its name', () => {
    expect(found('Maybe very.', { rules: [{ ...own, name: 'hedge' }] })).toEqual(['very']);
  });

  test('keys that mean nothing here are ignored', () => {
    const options = { scope: 'all', metrics: {}, rules: [{ ...own, category: 'tone' }] };
    expect(found('A very good one.', options)).toEqual(['very']);
  });

  test.each([
    [{ builtIn: { hedges: false } }, 'Unknown name `hedges` in `builtIn`. Did you mean `hedge`?'],
    [{ builtIn: { zzz: false } }, 'Unknown name `zzz` in `builtIn`. Use one of `stock-phrase`, '],
    [
      { builtIn: { hedge: 'off' } },
      'Cannot use `"off"` as `builtIn.hedge`. Use `true`, `false` or',
    ],
    [{ builtIn: { hedge: -1 } }, 'Cannot use `-1` as `builtIn.hedge`. Give a weight of 0 or more'],
    [
      { builtIn: { spelling: true } },
      'cannot turn on `spelling`. Set `spelling` at the top level.',
    ],
    [{ thresholds: { hihg: 1 } }, 'Unknown name `hihg` in `thresholds`. Did you mean `high`?'],
    [{ thresholds: { low: -1 } }, 'Cannot use `-1` as `thresholds.low`. Give the number of'],
    [{ spelling: 'uk' }, 'Cannot use `"uk"` as `spelling`. Use `"british"` or `"american"`.'],
    [{ rules: {} }, 'Cannot use `{}` as `rules`. Write a list of your own rules.'],
    [{ rules: [{ ...own, name: undefined }] }, 'Missing `rules[0].name`. Give the rule a name.'],
    [{ rules: [{ ...own, patterns: [] }] }, 'Cannot use `[]` as `rules[0].patterns`. List one or'],
    [
      { rules: [{ ...own, patterns: [{ pattern: '(' }] }] },
      'Cannot use `"("` as `rules[0].patterns[0].pattern`. Mend the regular expression: Unterminated group.',
    ],
    [
      { rules: [{ ...own, patterns: [{ pattern: 'a', flags: 'x' }] }] },
      'Cannot use `"x"` as `rules[0].patterns[0].flags`. Use flags of',
    ],
    [[], 'Cannot use `[]` as `options`. Write an object.'],
  ])('refuses %j', (options, message) => {
    expect(() => unified().use(exported.default, options).freeze()).toThrow(message);
  });
});

test('copes with a very long paragraph', () => {
  const { messages } = lint(`${'not a {{ [[ ‘b &amp;\n'.repeat(1000)}perhaps`, {}, []);
  expect(messages.map((message) => message.name)).toEqual(['1001:1-1001:8']);
});
