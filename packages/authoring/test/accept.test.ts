import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { buildAt, createSite, markdown, settings, writeFiles } from '../../core/test/site.js';

const file = 'site/accepted.json';
const read = (root) => fs.readFileSync(join(root, file), 'utf8');
const page = (body, fields = {}) => markdown({ title: 'Tea', ...fields }, body);
const warnings = async (root) =>
  (await buildAt(root)).problems
    .filter(({ severity }) => severity === 'warning')
    .map(({ rule, line }) => `${rule} ${line}`);

const faults = [
  '[Pots](/pots/), [pots](/pots/), ![Cup](cup.png), [below](#brewing) and [soon](draft.md).',
  'A List<String> of $\\frac{$.',
  '| a | b |\n| - | - |\n| 1 | 2 | 3 |',
  '[^1]: Unused.',
].join('\n\n');
const faulty = { 'content/tea.md': page(faults), 'content/draft.md': page('', { draft: true }) };
const versionOne = fs.readFileSync(
  new URL('../../routes/test/fixtures/accepted-version-1.txt', import.meta.url),
  'utf8',
);

test('`check --accept` lists today’s warnings, and the check then passes', async () => {
  const root = createSite(faulty);
  const { code, out, err } = await stampwork(root, 'check', '--accept');
  expect([code, err]).toEqual([0, '']);
  expect(out).toMatch(/no problems, apart from 9 accepted warnings\.\n$/);
  expect(read(root)).toBe(versionOne);
  expect((await stampwork(root, 'build', '--strict')).code).toBe(0);
});

test('a list of version 1 holds when lines change', async () => {
  const files = { ...faulty, [file]: versionOne, 'content/tea.md': page(`New.\n\n${faults}`) };
  const { ok, problems } = await buildAt(createSite(files), { strict: true });
  expect(ok).toBe(true);
  expect(problems).toMatchObject(Array(9).fill({ severity: 'info', accepted: true }));
});

test.each([
  ['another subject', { 'content/tea.md': page('[a](/a/)\n\n[b](/b/)') }, ['broken-link 6']],
  ['once more', { 'content/tea.md': page('[a](/a/)\n\n[a](/a/)') }, ['broken-link 6']],
  ['another file', { 'content/b.md': page('[a](/a/)') }, ['broken-link 4']],
  ['another cure', { 'content/ab.md': page('Near.') }, []],
])('what is new still warns: %s', async (_, files, expected) => {
  const root = createSite({ 'content/tea.md': page('[a](/a/)') });
  await stampwork(root, 'check', '--accept');
  writeFiles(root, files);
  expect(await warnings(root)).toEqual(expected);
});

test('a mended warning drops out, and a sound site gets no file', async () => {
  const root = createSite({ 'content/tea.md': page('Sound.') });
  await stampwork(root, 'check', '--accept');
  expect(fs.existsSync(join(root, file))).toBe(false);
  writeFiles(root, { [file]: versionOne, 'content/tea.md': page('![Cup](cup.png)') });
  await stampwork(root, 'check', '--accept');
  expect(JSON.parse(read(root)).warnings).toEqual([
    { file: 'content/tea.md', rule: 'broken-link', subject: 'cup.png' },
  ]);
});

test.each([
  ['ignored-draft', 'stauts', page('[a](/a/)', { stauts: 'draft' })],
  ['unclosed-comment', '%%', page('[a](/a/)\n\nOpen %% private')],
  ['unknown-key', 'coments', page('[a](/a/)', { markdown: { coments: true } })],
])('%s cannot be accepted, not even by hand', async (rule, subject, text) => {
  const root = createSite({ 'content/tea.md': text });
  const { code, err } = await stampwork(root, 'check', '--accept');
  expect(code).toBe(1);
  expect(err).toContain('cannot be accepted');
  const list = JSON.parse(read(root));
  expect(list.warnings.map((one) => one.rule)).toEqual(['broken-link']);
  list.warnings.push({ file: 'content/tea.md', rule, subject });
  writeFiles(root, { [file]: JSON.stringify(list) });
  expect(await warnings(root)).toEqual([expect.stringContaining(rule)]);
});

test('a rule that `checks` makes an error stays one, and then nothing is accepted', async () => {
  const root = createSite({
    ...faulty,
    'site/site.json': settings({ checks: { 'broken-anchor': 'error' } }),
  });
  const { code, err } = await stampwork(root, 'check', '--accept');
  expect([code, fs.existsSync(join(root, file))]).toEqual([1, false]);
  expect(err).toContain('No warning was accepted, since the site has errors.');
});

test.each([
  ['', 'This file is empty'],
  ['<<<<<<< HEAD\n{}', 'This is not valid JSON'],
  [versionOne.slice(0, 90), 'This is not valid JSON'],
  ['{"version": 2, "warnings": []}', 'Upgrade it'],
  ['{"version": 1, "warnings": [{"file": "a.md"}]}', 'is missing'],
])('a damaged list is an error, and is never overwritten: %#', async (text, message) => {
  const root = createSite({ ...faulty, [file]: text });
  for (const args of [['check', '--accept'], ['build'], ['mv', 'content/tea.md', '/chai/']]) {
    const { code, err } = await stampwork(root, ...args);
    expect([code, read(root)]).toEqual([1, text]);
    expect(err).toMatch(new RegExp(`${file}:\\d+:\\d+: error: .*${message}`));
  }
});

test('`mv` keeps accepted warnings with their file, and with the links that it mends', async () => {
  const root = createSite({
    'content/tea/index.md': page('[a](../gone/#top), [b](../draft.md) and ![c](cup.png)'),
    'content/tea/cup.png': 'No picture.',
    'content/draft.md': page('', { draft: true }),
    'content/other.md': page('[a](/tea/#brewing)'),
  });
  await stampwork(root, 'check', '--accept');
  expect(JSON.parse(read(root)).warnings).toHaveLength(4);
  const before = read(root);
  await stampwork(root, 'mv', 'content/tea', 'content/drinks/hot/chai', '--dry-run');
  expect(read(root)).toBe(before);
  expect((await stampwork(root, 'mv', 'content/tea', 'content/drinks/hot/chai')).code).toBe(0);
  expect(read(root)).not.toContain('content/tea');
  expect((await stampwork(root, 'check')).err).toBe('');
});
