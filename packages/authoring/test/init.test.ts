import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { stampwork } from '../../cli/test/command.js';
import { buildAt, readFiles, temporaryFolder, writeFiles } from '../../core/test/site.js';

test('a new site passes the check, and its templates are the ones in use', async () => {
  const root = `${temporaryFolder()}/field-notes`;
  expect(await stampwork(`${root}/..`, 'init', 'field-notes')).toMatchObject({ code: 0, err: '' });
  expect(await stampwork(root, 'check')).toMatchObject({ code: 0, err: '' });
  expect((await stampwork(root, 'lint', '--all', '--strict')).code).toBe(0);

  const layout = `${root}/site/partials/layout.html`;
  fs.writeFileSync(
    layout,
    fs.readFileSync(layout, 'utf8').replace('</main>', '<p id="own">Own</p></main>'),
  );
  const home = (await buildAt(root)).page('/');
  expect([home.texts('title'), home.texts('.summary-title'), home.texts('#own')]).toEqual([
    ['Field notes'],
    ['Hello, world'],
    ['Own'],
  ]);
});

test('the schemas are shipped, and the workflow fetches no package by name', async () => {
  const root = temporaryFolder();
  await stampwork(root, 'init');
  const files = readFiles(root);
  for (const name of ['site', 'queries']) {
    const path = JSON.parse(files[`site/${name}.json`]).$schema.replace(
      '../node_modules/stampwork',
      '../../..',
    );
    expect(fs.existsSync(new URL(path, import.meta.url))).toBe(true);
  }
  expect(Object.keys(JSON.parse(files['package.json']))).toEqual(['private', 'scripts']);
  expect(
    parse(files['.github/workflows/pages.yml']).jobs.deploy.steps.flatMap(({ run }) => run ?? []),
  ).toEqual(['npm ci', 'node_modules/.bin/stampwork build --strict --base-url "$BASE_URL"']);
});

test('nothing is overwritten, and a second init changes nothing', async () => {
  const root = temporaryFolder();
  const own = {
    '.gitignore': 'node_modules\n',
    'content/about.md': '# About\n',
    'content/queries.json': '{}',
  };
  writeFiles(root, own);
  expect((await stampwork(root, 'init')).err).toContain('Add `build/`, `.stampwork/` to it.');
  const files = readFiles(root);
  expect(files).toMatchObject(own);
  expect(Object.keys(files).filter((name) => name.endsWith('.md'))).toEqual(['content/about.md']);
  expect((await stampwork(root, 'init')).code).toBe(1);
  expect(readFiles(root)).toEqual(files);
  expect((await stampwork(root, 'check')).code).toBe(0);
});

test('the workflow checks out LFS files and submodules, and uploads hidden files', async () => {
  const root = temporaryFolder();
  await stampwork(root, 'init');
  const files = readFiles(root);
  const { env, jobs } = parse(files['.github/workflows/pages.yml']);
  const inputsOf = (action) => jobs.deploy.steps.find(({ uses }) => uses?.includes(action)).with;
  expect(env).toEqual({ SITE: '.' });
  expect(inputsOf('checkout')).toEqual({ lfs: true, submodules: 'recursive' });
  expect(inputsOf('upload-pages-artifact')['include-hidden-files']).toBe(true);
  expect(JSON.parse(files['site/site.json']).versionAssets).toBe(true);
});

test('after `npm install`, the missing scripts are added, and no second install is asked for', async () => {
  const root = temporaryFolder();
  writeFiles(root, {
    'package.json': '{\r\n\t"scripts": {\r\n\t\t"build": "make"\r\n\t},\r\n\t"x": [1, 2]\r\n}\r\n',
    'node_modules/stampwork/package.json': '{}',
  });
  const { out, err } = await stampwork(root, 'init');
  expect(readFiles(root)['package.json'].replaceAll('\r\n', '|')).toBe(
    '{|\t"scripts": {|\t\t"build": "make",|\t\t"dev": "stampwork dev",|\t\t"check": "stampwork check"|\t},|\t"x": [1, 2]|}|',
  );
  expect(err).toContain('The script `build` exists');
  expect(out).toContain('npm run dev');
  expect(out).not.toContain('npm install');
});

test.each(['{', '[]', '{"scripts": null}'])('a package.json of %s is left alone', async (text) => {
  const root = temporaryFolder();
  writeFiles(root, { 'package.json': text });
  expect((await stampwork(root, 'init')).err).toContain('no scripts were added');
  expect(readFiles(root)['package.json']).toBe(text);
});
