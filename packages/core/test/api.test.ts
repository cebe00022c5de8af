import fs from 'node:fs';
import path from 'node:path';
import { build } from '@stampwork/core';
import { expect, test } from 'vitest';
import { png } from '../../pages/test/bare.js';
import { bundleUrl, node } from './bundle.js';
import { buildSite, createSite, markdown, readFiles, temporaryFolder } from './site.js';

const post = { 'content/a.md': markdown({ date: '2026-01-01' }) };

test('the package exports `build` alone', async () => {
  const script = `import('${bundleUrl}').then((all) => console.log(Object.keys(all).join()))`;
  expect(await node(['-e', script])).toBe('build\n');
});

test('`build` writes into `out`, and counts what it did', async () => {
  const root = createSite(post);
  const stages = new Set();
  const result = await build({ root, out: 'public', onProgress: ({ stage }) => stages.add(stage) });
  const written = Object.keys(readFiles(path.join(root, 'public'))).filter(
    (name) => name[0] !== '.',
  );
  expect(result).toMatchObject({ ok: true, problems: [], articles: 1, rendered: 1, removed: 0 });
  expect(result.written).toBe(written.length);
  expect([...stages]).toEqual(expect.arrayContaining(['index', 'render', 'stamp', 'write']));
});

test('with `write: false`, `read` gives what a build would write', async () => {
  const root = createSite({ ...post, 'site/static/café.txt': 'Crème' });
  const baseUrl = 'https://example.org/base/';
  const { ok, read } = await build({ root, baseUrl, write: false, cache: false });
  expect(ok).toBe(true);
  expect(fs.readdirSync(root).sort()).toEqual(['content', 'site']);
  expect(await read('/café.txt')).toBe('Crème');
  expect(await read('/missing/')).toBeUndefined();

  await build({ root, baseUrl });
  for (const [url, file] of [
    ['/a/', 'a/index.html'],
    ['/a', 'a/index.html'],
    ['/feed.xml', 'feed.xml'],
  ])
    expect(await read(url)).toBe(fs.readFileSync(path.join(root, 'build', file), 'utf8'));
});

test('a folder with no site gives a result, not a rejection', async () => {
  const result = await build({ root: temporaryFolder() });
  expect(result.ok).toBe(false);
  expect(result.problems).toMatchObject([{ message: expect.stringContaining('`site/site.json`') }]);
  expect(await result.read('/')).toBeUndefined();
});

test('`now` decides what `publishAt` withholds', async () => {
  const files = { 'content/a.md': markdown({ publishAt: '2030-01-01' }) };
  const early = await buildSite(files, { now: new Date('2029-12-31'), strict: true });
  expect(early).toMatchObject({ ok: true, articles: 0, problems: [{ severity: 'info' }] });
  const late = await early.rebuild({}, { now: new Date('2030-01-02') });
  expect(late.page('/').texts('.summary-title')).toEqual(['A']);
});

test.for([true, false])('`urls` has all that `read` answers, with `write: %s`', async (write) => {
  const files = { 'content/a/index.md': '![A](a.png)', 'content/a/a.png': png(600, 10) };
  const written = await buildSite(files);
  const { urls, read } = await build({ root: createSite(files), write });
  const paths = Object.keys(written.files()).filter((path) => path !== '.stampwork-files');
  expect(urls.map((url) => url.slice(1).replace(/(?<=^|\/)$/, 'index.html')).sort()).toEqual(
    paths.sort(),
  );
  expect(urls).toContain('/a/a.png.480w.webp');
  for (const url of urls) expect(await read(url), url).toBeTypeOf('string');
});
