import fs from 'node:fs';
import path from 'node:path';
import { fileMemo, openCache } from '@stampwork/cache';
import { hash, writeAtomic } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { expect, test, vi } from 'vitest';
import { fingerprint } from '../../cache/src/file-memo.js';
import { fillDisk, folderWith, settle, snapshot } from './site.js';

test('a hash tells apart every way of cutting a text', () => {
  const cuts = [[], [''], ['', ''], ['ab'], ['a', 'b'], ['ab', ''], ['', 'ab'], ['1:a1:b']];
  expect(new Set(cuts.map((parts) => hash(...parts))).size).toBe(cuts.length);
  expect(hash('abc')).toBe('ba7816bf8f01cfea414140de');
  expect(hash('é', 'b')).toBe(hash(Buffer.from('é'), 'b'));
});

test('an atomic write keeps the mode and goes through a link', () => {
  const folder = folderWith({ 'real/a.md': 'old' });
  fs.chmodSync(path.join(folder, 'real/a.md'), 0o664);
  fs.symlinkSync('real/a.md', path.join(folder, 'link.md'));
  writeAtomic(path.join(folder, 'link.md'), 'new');
  expect(snapshot(folder)).toEqual({ 'link.md': 'a link', 'real/a.md': 'new' });
  expect(fs.statSync(path.join(folder, 'real/a.md')).mode & 0o777).toBe(0o664);
});

test('an atomic write makes a missing file, also behind a link', () => {
  const folder = folderWith();
  fs.symlinkSync('new/a.md', path.join(folder, 'link.md'));
  writeAtomic(path.join(folder, 'link.md'), Buffer.from('text'));
  expect(snapshot(folder)).toEqual({ 'link.md': 'a link', 'new/a.md': 'text' });
});

test('an atomic write to a full disk changes nothing', () => {
  const folder = folderWith({ 'a.md': 'old' });
  fillDisk();
  expect(() => writeAtomic(path.join(folder, 'a.md'), 'new')).toThrow(ProblemError);
  expect(snapshot(folder)).toEqual({ 'a.md': 'old' });
});

test('a memo reads a file again only after an edit, even one that keeps its size and time', async () => {
  const file = path.join(folderWith({ a: 'one' }), 'a');
  const store = openCache(undefined, '1').store('texts');
  const compute = vi.fn(String);
  const read = async () => settle().then(() => fileMemo(store, file, compute));

  fs.utimesSync(file, 1000, 1000);
  expect([await read(), await read()]).toEqual(['one', 'one']);
  expect(compute).toHaveBeenCalledOnce();
  fs.writeFileSync(file, 'two');
  fs.utimesSync(file, 1000, 1000);
  expect(await read()).toBe('two');
});

test('a memo sees two edits within one tick of the clock', () => {
  const file = path.join(folderWith({ a: 'one' }), 'a');
  const store = openCache(undefined, '1').store('texts');
  const state = fs.statSync(file);
  vi.spyOn(fs, 'statSync').mockReturnValue(state);
  vi.spyOn(Date, 'now').mockReturnValue(state.ctimeMs + 1);
  fileMemo(store, file, String);
  fs.writeFileSync(file, 'two');
  expect(fileMemo(store, file, String)).toBe('two');
});

test('times in whole seconds are trusted only after two seconds', () => {
  const state = { size: 1, ino: 1, mtimeMs: 4000, ctimeMs: 4000 };
  expect(fingerprint(state, 5900)).toBeUndefined();
  expect(fingerprint(state, 6100)).toBeDefined();
});
