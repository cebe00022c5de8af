import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { examples } from '../../../core/test/examples.js';
import { createSite, temporaryFolder, writeFiles } from '../../../core/test/site.js';
import { spawned } from '../command.js';

const checkout = fileURLToPath(new URL('../../../..', import.meta.url));

test('the steps of "Getting started" publish an article, and move it', () => {
  const [root, remote] = [temporaryFolder(), temporaryFolder()];
  const git = (cwd, ...args) => String(execFileSync('git', args, { cwd }));
  git(remote, 'init', '-q', '--bare');
  git(root, 'init', '-q');
  git(root, 'remote', 'add', 'origin', remote);
  git(root, 'config', 'user.name', 'Test');
  git(root, 'config', 'user.email', 'test@example.org');

  const lines = examples('start', 'sh').join('').split('\n');
  for (const line of lines.filter((one) => /^stampwork (?!dev)/.test(one))) {
    const [, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { code, out, err } = spawned(root, args);
    expect(code, `${line}\n${err}`).toBe(0);
    if (args[0] !== 'new') continue;
    expect([out]).toEqual(examples('start', 'text'));
    writeFiles(root, {
      'site/queries.json': examples('start', 'json')[0],
      'site/pages/recipes/index.html': examples('start', 'html')[0],
    });
  }
  expect(fs.readFileSync(`${root}/build/recipes/index.html`, 'utf8')).toContain(
    '>Tea, properly</a>',
  );
  expect(git(remote, 'log', '--all', '--name-only')).toContain('site/urls.json');
  expect(fs.existsSync(`${root}/content/2026/01/09/01-tea/article.md`)).toBe(true);
});

test('the example of a snapshot test passes', () => {
  const root = createSite({
    'site.test.js': examples('plugins', 'js').find((code) => code.includes('vitest')),
  });
  fs.mkdirSync(`${root}/node_modules`);
  fs.symlinkSync(checkout, `${root}/node_modules/stampwork`, 'junction');
  fs.symlinkSync(
    fs.realpathSync(`${checkout}/node_modules/vitest`),
    `${root}/node_modules/vitest`,
    'junction',
  );
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--update'], {
    cwd: root,
  });
  expect(fs.readFileSync(`${root}/snapshots/home.html`, 'utf8')).toContain(
    '<title>Example</title>',
  );
});
