import fs from 'node:fs';
import { expect, test } from 'vitest';
import {
  article,
  createSite,
  readFiles,
  temporaryFolder,
  writeFiles,
} from '../../core/test/site.js';
import { stampwork } from './command.js';

const commands = [
  'init',
  'new',
  'dev',
  'build',
  'check',
  'lint',
  'publish',
  'edit',
  'mv',
  'find',
  'book',
  'query',
  'urls list',
  'urls record',
  'urls retire',
  'import',
  'compare',
];

test.each(commands)('%s has help, and each of its options is in the manual', async (name) => {
  const { code, out } = await stampwork('.', ...name.split(' '), '--help');
  const manual = fs.readFileSync(new URL('../../../docs/commands.md', import.meta.url), 'utf8');
  expect(code).toBe(0);
  expect(out).toContain(`Usage: stampwork ${name} [options]`);
  expect(
    out.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm).filter((flag) => !manual.includes(flag)),
  ).toEqual([]);
});

test.each([
  ['biuld'],
  ['new'],
  ['new', ' '],
  ['new', 'A', '--date', '03/04/2024'],
  ['new', 'A', '--tags', '?!'],
  ['edit', 'a.md'],
  ['edit', 'a.md', '--status', 'x'],
  ['mv', 'a'],
  ['urls', 'retire'],
])('wrong usage exits with 2: %s %s %s', async (...args) => {
  expect(await stampwork(createSite({}), ...args)).toMatchObject({
    code: 2,
    out: '',
    err: expect.stringMatching(/^error: /),
  });
});

test.each([['new', 'A'], ['find', 'a'], ['lint'], ['mv', 'a', 'b'], ['urls', 'list'], ['publish']])(
  '%s outside a site says how to start one',
  async (...args) => {
    const root = temporaryFolder();
    expect(await stampwork(root, ...args)).toMatchObject({
      code: 1,
      err: expect.stringContaining(
        `error: There is no \`site/site.json\` in ${root}. Run \`stampwork init\`, or name the site with \`--root\`.`,
      ),
    });
  },
);

test('with --json, a failure is JSON too', async () => {
  const failed = await stampwork(createSite({}), 'query', 'nothing', '--json');
  expect(failed).toMatchObject({ code: 1, err: '' });
  expect(failed.json()).toMatchObject({ ok: false, problems: [{ severity: 'error' }] });
});

test.each(['.', 'content'])('--out %s is refused, even with --force', async (out) => {
  const root = createSite({ 'content/a.md': article({ title: 'A' }) });
  const before = readFiles(root);
  expect(
    await stampwork(root, 'build', '--out', `${root}/${out}`, '--force', '--no-cache'),
  ).toMatchObject({
    code: 1,
    err: expect.stringMatching(/^error: [^\n]+\n$/),
  });
  expect(readFiles(root)).toEqual(before);
});

test('check suggests the URL that a broken link meant, and an alias mends it', async () => {
  const file = 'content/2026/01/02/01-tea/article.md';
  const typed = '/content/blog/2026/01/02/01-tea/';
  const root = createSite({ [file]: article({}), 'content/a.md': `[Tea](${typed})` });
  expect(await stampwork(root, 'check')).toMatchObject({
    code: 1,
    err: expect.stringContaining('`/content/2026/01/02/01-tea/`'),
  });
  writeFiles(root, { [file]: article({ aliases: [typed] }) });
  expect(await stampwork(root, 'check')).toMatchObject({ code: 0, err: '' });
});
