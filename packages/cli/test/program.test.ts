import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import {
  article,
  createSite,
  readFiles,
  temporaryFolder,
  writeFiles,
} from '../../core/test/site.js';
import { spawned, stampwork } from './command.js';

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
  'query',
  'urls list',
  'urls record',
  'urls retire',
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
      err: `error: There is no \`site/site.json\` in ${root}. Run \`stampwork init\`, or name the site with \`--root\`.\n`,
    });
  },
);

test('with --json, a failure is JSON too', async () => {
  const failed = await stampwork(createSite({}), 'query', 'nothing', '--json');
  expect(failed).toMatchObject({ code: 1, err: '' });
  expect(failed.json()).toMatchObject({ ok: false, problems: [{ severity: 'error' }] });
});

test.each(['.', 'content'])('--out %s is refused, even with --force', (out) => {
  const root = createSite({ 'content/a.md': article({ title: 'A' }) });
  const before = readFiles(root);
  expect(spawned(root, ['build', '--out', out, '--force', '--no-cache'])).toMatchObject({
    code: 1,
    err: expect.stringMatching(/^error: [^\n]+\n$/),
  });
  expect(readFiles(root)).toEqual(before);
});

const real = fileURLToPath(new URL('../../../../shared/real/semantic-scroll', import.meta.url));
if (!fs.existsSync(real))
  console.log('Skipped: the check of a real blog, as ../shared/real is absent.');

test.skipIf(!fs.existsSync(real))(
  'check finds the five broken links of a real blog, and three aliases mend them',
  async () => {
    const root = temporaryFolder();
    const files = Object.entries(readFiles(real)).map(([name, text]) => [
      name,
      Buffer.from(text, 'latin1'),
    ]);
    writeFiles(root, Object.fromEntries(files));

    const checked = await stampwork(root, 'check', '--json');
    const links = checked.json().problems.map(({ message }) => message.match(/(?<=`)\/[^`]+/g));
    expect(checked.code).toBe(1);
    expect(links).toHaveLength(5);
    for (const [broken, suggested] of links)
      expect(suggested).toBe(broken.replace('/content/blog/', '/content/'));

    const aliases = new Map(links);
    expect(aliases.size).toBe(3);
    for (const [broken, url] of aliases) {
      const file = `${root}${url}article.md`;
      fs.writeFileSync(
        file,
        fs.readFileSync(file, 'utf8').replace('---\n', `---\naliases: [${broken}]\n`),
      );
    }
    expect(await stampwork(root, 'check')).toMatchObject({ code: 0, err: '' });
  },
);
