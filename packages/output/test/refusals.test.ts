import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '@stampwork/problems';
import { describe, expect, test } from 'vitest';
import { checkOutputFolder, checkOutputPath, guardedNames } from '../src/paths.js';
import { folderWith, put, site, snapshot } from './site.js';

test.each([
  '.',
  '..',
  'content',
  'Content/out',
  'site/static',
  '.stampwork',
  '.git',
  'node_modules/out',
  'public/.git',
  'link',
  'link/new',
  'posts',
])('the output folder `%s` is refused, even by force', async (name) => {
  const { open, root: parent } = site({ 'blog/site/site.json': '{}', 'blog/posts/real/a.md': '' });
  const root = path.join(parent, 'blog');
  fs.symlinkSync('site', path.join(root, 'link'));
  fs.symlinkSync('posts/real', path.join(root, 'content'));
  const before = snapshot(parent);
  await expect(open({ root, out: path.join(root, name), force: true })).rejects.toThrow(/overlap/);
  expect(snapshot(parent)).toEqual(before);
});

test('a file is no output folder', async () => {
  await expect(site({ build: '' }).open()).rejects.toThrow(/is a file/);
});

test('a folder of other files needs force, and they are then kept', async () => {
  const { build, published, root } = site({ 'build/notes': 'theirs', 'build/a': 'theirs' });
  const before = snapshot(root);
  await expect(build({ a: 'ours' })).rejects.toThrow(/did not write, such as `a`.*--force/);
  expect(snapshot(root)).toEqual(before);
  await build({ a: 'ours', b: 'ours' }, { force: true });
  await build({ a: 'ours' });
  expect(published()).toEqual({ a: 'ours', notes: 'theirs' });
});

test('a checkout with nothing else in it counts as empty', async () => {
  const { build, published } = site({ 'build/.git/HEAD': 'pages' });
  await build({ a: '' });
  await build({});
  expect(published()).toEqual({ '.git/HEAD': 'pages' });
});

test.each([
  ['a file at the same path', 'x', 'x', false],
  ['a file in place of a folder', 'x', 'x/a', true],
  ['a folder in place of a file', 'old/theirs', 'old', true],
])('%s stops the build before anything changes', async (_, theirs, ours, force) => {
  const { build, out } = site();
  await build({ a: 'old', 'old/a': 'old' });
  put(out, { [theirs]: 'theirs' });
  const before = snapshot(out);
  await expect(build({ a: 'new', [ours]: 'new' }, { force })).rejects.toThrow(/did not write/);
  expect(snapshot(out)).toEqual(before);
});

test('nothing is written or deleted through a link', async () => {
  const { build, out } = site();
  const outside = folderWith({ a: 'theirs' });
  await build({ 'docs/a': 'ours' });
  fs.rmSync(path.join(out, 'docs'), { recursive: true });
  fs.symlinkSync(outside, path.join(out, 'docs'));
  await expect(build({ 'docs/a': 'ours' }, { force: true })).rejects.toThrow(/symbolic link/);
  await build({});
  expect(snapshot(outside)).toEqual({ a: 'theirs' });
});

test.each([
  '',
  '/a',
  '../a',
  'a/../../b',
  'a//b',
  'a/',
  './a',
  'a\\b',
  '.GIT/x',
  '.stampwork-files',
])('the path `%s` is refused', async (file) => {
  const { build, root } = site();
  await expect(build({ [file]: '' })).rejects.toThrow(ProblemError);
  expect(snapshot(root)).toEqual({});
});

test('a path may be given twice only for the same file', async () => {
  const { build, open } = site();
  await expect(build({ a: '', 'a/b': '' })).rejects.toThrow(/both a file and a folder/);
  await expect(build({ 'a/b': '', a: '' })).rejects.toThrow(/both a file and a folder/);
  const output = await open();
  output.write('a', 'one');
  output.write('a', 'one');
  expect(() => output.write('a', 'two')).toThrow(/two different files/);
  await expect(output.commit()).rejects.toThrow(/two different files/);
});

test('a source that is missing, or no file, is a problem', async () => {
  const { open, root } = site();
  const output = await open();
  expect(() => output.put('a', { source: path.join(root, 'missing') })).toThrow(ProblemError);
  expect(() => output.put('b', { source: root })).toThrow(/not a file/);
  await output.discard();
});

describe('on Windows', () => {
  const { win32 } = path;
  const root = 'C:\\Sites\\blog';
  const guarded = guardedNames.map((name) => win32.join(root, name));
  const check = (out: string) => () => checkOutputFolder({ root, out, guarded }, win32);

  test.each(['c:\\sites\\BLOG\\', 'C:\\', 'C:/Sites/blog/Content/x', 'C:\\Sites\\blog\\a\\.git'])(
    'the folder %s is refused',
    (out) => expect(check(out)).toThrow(/overlap/),
  );

  test.each([
    'C:\\Sites\\blog\\build',
    'C:\\Sites\\blog\\contents',
    'C:\\Sites\\blog\\..out',
    'C:\\Sites\\blog2',
    'D:\\Sites',
    '\\\\server\\share\\www',
  ])('the folder %s is allowed', (out) => expect(check(out)).not.toThrow());

  test.each(['C:/a', 'a:stream', '.git./x', 'GIT~1/x', '.. /a'])(
    'the path `%s` is refused, though other systems allow it',
    (file) => {
      expect(() => checkOutputPath(file, win32)).toThrow(/Windows/);
      expect(() => checkOutputPath(file, path.posix)).not.toThrow();
    },
  );

  test.each(['tags/aux/index.html', 'NUL.txt', '.well-known/a', '日本語/a b.html'])(
    'the path `%s` is allowed',
    (file) => expect(() => checkOutputPath(file, win32)).not.toThrow(),
  );
});
