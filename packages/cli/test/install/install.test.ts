import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder, writeFiles } from '../../../core/test/site.js';
import { startDev } from '../dev-server.js';
import { checkout, pack, projectWith, run, runTyped } from './project.js';

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const folder = temporaryFolder();
  for (const file of run(checkout, 'git', 'ls-files', '-co', '--exclude-standard', '-z').split(
    '\0',
  )) {
    if (file && fs.existsSync(path.join(checkout, file)))
      fs.cpSync(path.join(checkout, file), path.join(folder, file));
  }
  run(folder, 'git', 'init', '-q');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-qm',
    'All',
  );
  return `git+file://${folder}`;
}

test.each([
  ['a tarball', () => pack('.')],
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

  expect(await (await startDev(root, bin)).text('/notes/n1/')).toContain('Note</h1>');

  const example = `import { build, type BuildResult } from 'stampwork';
    const result: BuildResult = await build({ write: false });
    console.log(result.ok, result.problems.map(({ message }) => message), (await result.read('/robots.txt'))?.slice(0, 10));
    // @ts-expect-error: the options have types.
    export const wrong = () => build({ strict: 'yes' });`;
  expect(runTyped(root, example)).toBe('true [] User-agent\n');
});

const plugins = fs
  .readdirSync(path.join(checkout, 'packages'))
  .filter((name) => /^re(?:mark|hype)-/.test(name));

test.each(plugins)('%s runs the example in its README, installed alone', async (name) => {
  const readme = fs.readFileSync(path.join(checkout, 'packages', name, 'README.md'), 'utf8');
  const [, , code, , printed] = /## Use\n.*?^(`{3,})js\n(.*?)^\1$.*?^(`{3,})\w*\n(.*?)^\3$/ms.exec(
    readme,
  );
  const others = [...code.matchAll(/ from '([^@][^']*)'/g)].map(([, other]) => other);
  const root = projectWith(await pack(`packages/${name}`), ...others);
  expect(runTyped(root, code).trim()).toBe(printed.trim());
});
