import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder, writeFiles } from '../../../core/test/site.js';
import { startDev } from '../dev-server.js';
import { copyCheckout, pack, projectWith, run, runTyped } from './project.js';

function gitUrl() {
  const folder = copyCheckout(temporaryFolder());
  run(folder, 'git', 'init', '-q');
  run(folder, 'git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  run(folder, 'git', ...author, 'commit', '-qm', 'All');
  return `git+file://${folder}`;
}

test.each([
  ['a tarball', () => pack()],
  ['a git URL', gitUrl],
])('stampwork works when installed from %s', async (_name, source) => {
  const root = projectWith(await source());
  const bin = path.join(root, 'node_modules/.bin/stampwork');
  run(root, bin, 'init');
  const settings = JSON.parse(fs.readFileSync(path.join(root, 'site/site.json'), 'utf8'));
  expect(fs.existsSync(path.join(root, 'site', settings.$schema))).toBe(true);

  // Slow on the main thread alone, so that a worker is sure to get a share.
  const plugins = `import { isMainThread } from 'node:worker_threads';
    import { setTimeout } from 'node:timers/promises';
    export default { remarkPlugins: [() => async (tree) => {
      if (isMainThread) await setTimeout(200);
      else tree.children.push({ type: 'text', value: 'By a worker.' });
    }] };`;
  const notes = Array.from({ length: 40 }, (_, index) => [`content/notes/n${index}.md`, '# Note']);
  writeFiles(root, {
    ...Object.fromEntries(notes),
    'site/site.json': JSON.stringify({ ...settings, search: true }),
    'site/plugins.mjs': plugins,
  });
  run(root, bin, 'build', '--strict', '--workers', '1');
  const built = (file) => fs.readFileSync(path.join(root, 'build', file), 'utf8');
  expect(
    notes.some((_, index) => built(`notes/n${index}/index.html`).includes('By a worker.')),
  ).toBe(true);
  expect(built('assets/stampwork.css')).toContain('prefers-color-scheme');
  expect(JSON.parse(built('pagefind/pagefind-entry.json')).languages.en.page_count).toBeGreaterThan(
    40,
  );

  run(root, bin, 'init', 'second', '--theme', 'mosaic');
  run(root, bin, 'build', '--strict', '--root', 'second');
  expect(fs.existsSync(path.join(root, 'second/build/assets/mosaic-tiles.svg'))).toBe(true);

  expect(await (await startDev(root, bin)).text('/notes/n1/')).toContain('Note</h1>');

  const example = `import { build, type BuildResult } from 'stampwork';
    const result: BuildResult = await build({ write: false });
    console.log(result.ok, result.problems.map(({ message }) => message), (await result.read('/robots.txt'))?.slice(0, 10));
    // @ts-expect-error: the options have types.
    export const wrong = () => build({ strict: 'yes' });`;
  expect(runTyped(root, example)).toBe('true [] User-agent\n');
});
