import fs from 'node:fs';
import {
  adjustableRules,
  didYouMean,
  formatProblem,
  sortProblems,
  toProblem,
} from '@stampwork/problems';
import { expect, test } from 'vitest';

test('a slip gets the nearest name, anything else the whole list', () => {
  expect(didYouMean('publshed', ['draft', 'published'])).toBe('Did you mean `published`?');
  expect(didYouMean('live', ['draft', 'published'])).toBe('Use one of `draft`, `published`.');
});

test('problems come once each, by file and line', () => {
  const at = (file, line) => ({ severity: 'error', file, line, message: 'Bad.' });
  const sorted = sortProblems([at('b.md', 1), at('a.md', 10), at('a.md', 2), at('b.md', 1)]);
  expect(sorted.map(formatProblem)).toEqual([
    'a.md:2:1: error: Bad.',
    'a.md:10:1: error: Bad.',
    'b.md:1:1: error: Bad.',
  ]);
});

test('a bug is not passed off as a fault of the site', () => {
  expect(() => toProblem(new TypeError('bug'))).toThrow('bug');
});

test('the manual lists each rule that `checks` can set', () => {
  const manual = fs.readFileSync(new URL('../../../docs/checks.md', import.meta.url), 'utf8');
  const cells = manual.split('## Rules')[1].match(/^\| `[^|]*/gm);
  expect(
    cells
      .join()
      .match(/[\w-]+/g)
      .sort(),
  ).toEqual(adjustableRules);
});
