import { describe, expect, test } from 'vitest';
import { article, createSite, markdown } from '../../core/test/site.js';
import { stampwork } from './command.js';

const [one, two, draft] = ['01-one', '02-two', '03-draft'].map(
  (name) => `content/2026/01/02/${name}/article.md`,
);
const stock = 'Readers delve into a rich tapestry. It is a testament to care.';
const files = {
  [one]: article({ title: 'One', tags: ['z80'] }, 'A C++ line\nbreak.'),
  [two]: article({ title: 'Two' }, `[[One]] ${stock}`),
  [draft]: article({ title: 'Draft', status: 'draft' }, 'Perhaps c++ works.'),
  'site/queries.json':
    '{"chips": {"tag": "z80"}, "newest": {"limit": 1}, "grouped": {"groupBy": "tags"}}',
};

describe('find', () => {
  test('searches every status, in any case, and takes its text literally', async () => {
    const found = (await stampwork(createSite(files), 'find', 'C++', '--json')).json();
    expect(found).toMatchObject([
      { file: one, matches: [{ line: 6, column: 3, text: 'A C++ line' }] },
      { file: draft, status: 'draft' },
    ]);
  });

  test('finds a phrase across a line break', async () => {
    expect((await stampwork(createSite(files), 'find', 'line break')).out).toBe(
      `One (published) /content/2026/01/02/01-one/\n  ${one}:6:7: A C++ line break.\n\nFound in 1 file.\n`,
    );
  });
});

describe('query', () => {
  test.each([
    [['chips'], '2026-01-02  /content/2026/01/02/01-one/  One\n1 result.'],
    [['all-tags'], '/tags/z80/  z80\n1 result.'],
    [['backlinks', '--page', one], '2026-01-02  /content/2026/01/02/02-two/  Two\n1 result.'],
    [
      ['grouped'],
      [
        '            /tags/z80/                   z80 (1)',
        '2026-01-02  /content/2026/01/02/01-one/    One',
        '                                         (the rest) (1)',
        '2026-01-02  /content/2026/01/02/02-two/    Two',
        '2 groups.',
      ].join('\n'),
    ],
    [['grouped', '--why', two], `${two} is result 2 of \`grouped\`.`],
    [['chips', '--why', one], `${one} is result 1 of \`chips\`.`],
    [['chips', '--why', two], `${two} is not in \`chips\`: it fails the filter \`"tag": "z80"\`.`],
    [
      ['newest', '--why', draft],
      `${draft} is not in \`newest\`: its status is \`draft\`, which no list shows.`,
    ],
    [['newest', '--why', draft, '--drafts'], `${draft} is result 1 of \`newest\`.`],
  ])('%j', async (args, out) => {
    expect(await stampwork(createSite(files), 'query', ...args)).toMatchObject({
      code: 0,
      out: `${out}\n`,
    });
  });

  test.each([
    [['chisp'], 'No query is named `chisp`. Did you mean `chips`?'],
    [['related'], '`related` depends on the page that shows it. Name one with `--page`.'],
    [['chips', '--language', 'de'], 'The site has no language `de`. Did you mean `en`?'],
  ])('%j is refused', async (args, message) => {
    expect(await stampwork(createSite(files), 'query', ...args)).toMatchObject({
      code: 1,
      err: expect.stringContaining(`error: ${message} [`),
    });
  });
});

describe('lint', () => {
  test.each([
    [[], 0, [draft]],
    [['--gate'], 0, [draft]],
    [['--strict'], 1, [draft]],
    [['--all'], 0, [one, two, draft]],
    [['--all', '--gate'], 1, [one, two, draft]],
    [[one, '--strict'], 0, [one]],
    [['content/2026'], 0, [one, two, draft]],
  ])('%j exits with %i', async (args, code, read) => {
    const linted = await stampwork(createSite(files), 'lint', ...args, '--json');
    expect([linted.code, linted.json().reports.map(({ file }) => file)]).toEqual([code, read]);
  });

  test('gives places and scores', async () => {
    expect(await stampwork(createSite(files), 'lint')).toMatchObject({
      err: expect.stringMatching(/article\.md:5:1: info: .* \(hedge, low\)/),
      out: `score 1  0 high, 0 medium, 1 low  ${draft}\n1 finding in 1 file.\n`,
    });
  });

  test('says what it could not or would not read', async () => {
    const root = createSite({
      'content/bad.md': '---\ntitle: a: b\n---\n',
      'content/off.md': markdown({ prose_lint: false }, stock),
    });
    expect(await stampwork(root, 'lint')).toMatchObject({
      code: 1,
      err: expect.stringMatching(/^content\/bad.md:2/),
    });
    expect(await stampwork(root, 'lint', 'content/off.md', '--strict')).toMatchObject({
      code: 0,
      err: expect.stringContaining('is skipped'),
    });
  });
});
