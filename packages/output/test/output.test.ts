import fs from 'node:fs';
import path from 'node:path';
import { openCache } from '@stampwork/cache';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { cleanBuild, type Files, manyPages, put, record, settle, site, snapshot } from './site.js';

test('nothing changes before the commit', async () => {
  const { build, open, out, published } = site();
  await build({ 'a.html': 'old', 'stale.html': 'stale' });
  const before = snapshot(out);
  const output = await open();
  output.write('a.html', 'new');
  output.write('b/c.html', Buffer.from('é'));
  expect(snapshot(out)).toEqual(before);
  expect(await output.commit()).toEqual({ written: 2, unchanged: 0, removed: 1 });
  expect(published()).toEqual({ 'a.html': 'new', 'b/c.html': 'é' });
});

test.each([2, 500])('discarding %i files leaves no trace', async (count) => {
  const { open, root } = site();
  const output = await open({ out: path.join(root, 'deep/build') });
  for (const [name, text] of Object.entries(manyPages(count))) await output.write(name, text);
  await output.discard();
  expect(snapshot(root)).toEqual({});
});

test('a large site is written whole, and a fast writer is asked to pause', async () => {
  const { open, published, root } = site({ 'source.txt': 'copied' });
  const pages = Object.fromEntries(
    Array.from({ length: 4600 }, (_, index) => [`${index % 20}/${index}`, `page ${index}`]),
  );
  const output = await open();
  const reused = Buffer.alloc(100);
  let pauses = 0;
  for (const [name, text] of Object.entries(pages)) {
    const pause = output.write(name, reused.subarray(0, reused.write(text)));
    if (pause) await pause.then(() => pauses++);
  }
  await output.put('copy.txt', { source: path.join(root, 'source.txt') });
  await output.commit();
  expect(published()).toEqual({ ...pages, 'copy.txt': 'copied' });
  expect(pauses).toBeGreaterThan(0);
});

test.each(['with', 'without'])('unchanged files keep their times %s a cache', async (mode) => {
  const { build, out } = site();
  const times = () => ['a/b', record].map((name) => fs.statSync(path.join(out, name)).ctimeMs);
  await build({ 'a/b': 'same', 'a/c': 'one' });
  const before = times();
  await settle();
  const cache = mode === 'with' ? undefined : openCache(undefined, '1');
  const summary = await build({ 'a/b': 'same', 'a/c': 'two' }, { cache });
  expect(summary).toEqual({ written: 1, unchanged: 1, removed: 0 });
  expect(times()).toEqual(before);
});

test('a file that was edited or deleted is restored', async () => {
  const { build, out, published } = site();
  const pages = { edited: 'right', 'gone/a': 'a', kept: 'kept' };
  await build(pages);
  await settle();
  await build(pages);
  put(out, { edited: 'wrong' });
  fs.rmSync(path.join(out, 'gone'), { recursive: true });
  expect(await build(pages)).toEqual({ written: 2, unchanged: 1, removed: 0 });
  expect(published()).toEqual(pages);
});

test('a copy is compared in pieces, and an unchanged one is not read', async () => {
  const { open, out, root } = site();
  const source = path.join(root, 'film.mp4');
  const bytes = Buffer.alloc(2_500_000, 'film');
  const cache = openCache(undefined, '1');
  async function copy() {
    await settle();
    const output = await open({ cache });
    await output.put('film.mp4', { source: source });
    return (await output.commit()).written;
  }

  fs.writeFileSync(source, bytes, { mode: 0o600 });
  expect([await copy(), await copy()]).toEqual([1, 0]);
  const opened = vi.spyOn(fs, 'openSync');
  expect(await copy()).toBe(0);
  expect(opened.mock.calls.filter(([file]) => String(file).endsWith('.mp4'))).toEqual([]);

  fs.writeFileSync(source, bytes.fill(0, bytes.length - 1));
  expect(await copy()).toBe(1);
  expect(fs.readFileSync(path.join(out, 'film.mp4')).equals(bytes)).toBe(true);
  const modeOf = (name: string) => fs.statSync(path.join(out, name)).mode;
  expect(modeOf('film.mp4')).toBe(modeOf(record));
});

test('stale files and their folders go, also without the cache, and no others', async () => {
  const { build, out, published, root } = site();
  await build({ 'draft/assets/secret.png': '', 'shared/old': '', 'emptied/old': '', a: 'a' });
  const theirs = { 'shared/theirs': 'x', 'own/notes': 'x', '.git/HEAD': 'x' };
  put(out, theirs);
  fs.mkdirSync(path.join(out, 'empty'));
  fs.rmSync(path.join(out, 'emptied/old'));
  fs.rmSync(path.join(root, '.stampwork'), { recursive: true, force: true });
  expect((await build({ a: 'a' })).removed).toBe(2);
  expect(published()).toEqual({ a: 'a', ...theirs, 'empty/': '' });
});

test('the record names no path, and depends on no order', async () => {
  const one = await cleanBuild({ 'unlisted/index.html': '', b: '' });
  const other = await cleanBuild({ b: '', 'unlisted/index.html': '' });
  expect(one[record]).toBe(other[record]);
  expect(one[record]).toMatch(/^#.*\n(?:[\da-f]{16}\n){3}$/);
});

/** Makes `out` ignore letter case, as folders on macOS and Windows do. */
function ignoreCase(out: string) {
  const find = (folder: string, name: string) =>
    (fs.existsSync(`${folder}/.`) ? fs.readdirSync(folder) : []).find(
      (entry) => entry.toLowerCase() === name.toLowerCase(),
    );
  const resolve = (file: string): string => {
    if (!file.startsWith(`${out}/`)) return file;
    const [folder, name] = [resolve(path.dirname(file)), path.basename(file)];
    return path.join(folder, find(folder, name) ?? name);
  };
  const { lstatSync, renameSync } = fs;
  vi.spyOn(fs, 'lstatSync').mockImplementation((file, how) => lstatSync(resolve(`${file}`), how));
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    const [source, target] = [resolve(`${from}`), resolve(`${to}`)];
    renameSync(source, source === target ? to : target);
  });
}

test('a path can change in case alone where case is ignored', async () => {
  const { build, out, published } = site();
  await build({ 'A.html': 'a', 'Docs/b': 'b', 'Shared/c': 'c' });
  put(out, { 'Shared/.DS_Store': '' });
  ignoreCase(out);
  const pages = { 'a.html': 'a', 'docs/b': 'b', 'shared/c': 'c' };
  await build(pages);
  expect(published()).toEqual({ ...pages, 'shared/.DS_Store': '' });
});

test('any run of builds ends as a clean build does', async () => {
  const name = fc.array(fc.constantFrom('a', 'A', 'b'), { minLength: 1, maxLength: 3 });
  const pages = fc
    .dictionary(
      name.map((parts) => parts.join('/')),
      fc.constantFrom('', 'one', 'two'),
    )
    .map((files): Files => {
      const isFolder = (file: string) =>
        Object.keys(files).some((other) => other.toLowerCase().startsWith(`${file}/`));
      const lastOfEach = new Map(
        Object.entries(files).map((pair) => [pair[0].toLowerCase(), pair]),
      );
      return Object.fromEntries(
        [...lastOfEach].flatMap(([key, pair]) => (isFolder(key) ? [] : [pair])),
      );
    });
  const property = fc.asyncProperty(
    fc.array(pages, { minLength: 2, maxLength: 5 }),
    async (run) => {
      const { build, out, published } = site();
      for (const files of run) {
        await build(files);
        expect(published()).toEqual(files);
      }
      expect(snapshot(out)).toEqual(await cleanBuild(run[run.length - 1]));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 25 });
});

test('output on another mount is staged inside it, and that leaves no trace either', async () => {
  const { build, open, out, root } = site();
  const expected = await cleanBuild({ 'a/b': 'b' });
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (`${from}`.startsWith(out)) return rename(from, to);
    throw Object.assign(new Error('EXDEV'), { code: 'EXDEV', syscall: 'rename' });
  });

  const output = await open();
  output.write('a/b', 'b');
  await output.discard();
  expect(snapshot(root)).toEqual({});
  await build({ 'a/b': 'b' });
  expect(snapshot(out)).toEqual(expected);
});
