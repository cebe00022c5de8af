import { expect, test } from 'vitest';
import { createSite } from '../../core/test/site.js';
import { stampwork } from './command.js';

/** A site whose plugin reports `many` so many times, and then `other` once. */
function siteWith(times) {
  return createSite({
    'content/a.md': 'A',
    'site/plugins.mjs': `export default { remarkPlugins: [() => (_, file) => {
      for (let line = 1; line <= ${times}; line++) file.message('Bad.', { line, column: 1 }, 'own:many');
      file.message('Odd.', { line: 99, column: 1 }, 'own:other');
    }] };`,
  });
}

test('many problems of one rule are the first few and a count, and --json has all', async () => {
  const root = siteWith(8);
  expect((await stampwork(root, 'check')).err.split('\n')).toEqual([
    ...[1, 2, 3, 4, 5].map((line) => `content/a.md:${line}:1: warning: Bad. [own:many]`),
    'warning: 3 more of this rule are not shown. `--json` lists them all. [own:many]',
    'content/a.md:99:1: warning: Odd. [own:other]',
    '',
  ]);
  const { problems } = (await stampwork(root, 'check', '--json')).json();
  expect(problems.map(({ rule }) => rule)).toEqual([...Array(8).fill('own:many'), 'own:other']);
});

test('one problem too many is shown, not counted', async () => {
  expect((await stampwork(siteWith(6), 'check')).err).toContain('content/a.md:6:1: warning: Bad.');
});
