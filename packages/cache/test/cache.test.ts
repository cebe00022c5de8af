import fs from 'node:fs';
import path from 'node:path';
import { createVersions, openCache, openResults } from '@stampwork/cache';
import { expect, test, vi } from 'vitest';
import { folderWith, put, snapshot, systemError } from '../../output/test/site.js';

function saved(entries: Record<string, unknown>, folder = folderWith()) {
  const cache = openCache(folder, '1');
  for (const [key, value] of Object.entries(entries)) cache.store('s').set(key, value);
  cache.save({ prune: true });
  return folder;
}

const get = (folder: string, key: string) => openCache(folder, '1').store('s').get(key);
const filesIn = (folder: string) => fs.readdirSync(folder).map((name) => path.join(folder, name));

test('plain data comes back as it went in, and Git ignores it', () => {
  const value = { html: new Uint8Array([9, 1, 2]).subarray(1), ids: ['é'], line: undefined };
  const folder = saved({ a: value, zero: 0 });
  expect(get(folder, 'a')).toStrictEqual(value);
  expect(get(folder, 'zero')).toBe(0);
  expect(snapshot(folder)['.gitignore']).toBe('*\n');
});

test('a cache without a folder remembers, and touches no disk', () => {
  folderWith();
  const spies = (['mkdirSync', 'readFileSync', 'readdirSync'] as const).map((name) =>
    vi.spyOn(fs, name),
  );
  const cache = openCache(undefined, '1');
  cache.store('s').set('a', 1);
  expect(cache.files('f').set('a', new Uint8Array(1))).toBeUndefined();
  cache.save({ prune: true });
  expect(cache.store('s').get('a')).toBe(1);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('saving drops unused entries, but only from stores that were opened', () => {
  const keys = Array.from({ length: 200 }, (_, index) => `key ${index}`);
  const folder = saved(Object.fromEntries(keys.map((key) => [key, key])));
  const other = openCache(folder, '1');
  other.store('other').set('a', 1);
  other.save({ prune: true });

  const cache = openCache(folder, '1');
  cache.store('s').get('key 7');
  cache.save({ prune: true });
  expect(keys.filter((key) => get(folder, key))).toEqual(['key 7']);
  expect(openCache(folder, '1').store('other').get('a')).toBe(1);
});

test('one change rewrites one file', () => {
  const keys = Array.from({ length: 500 }, (_, index) => String(index));
  const cache = openCache(saved(Object.fromEntries(keys.map((key) => [key, { key }]))), '1');
  for (const key of keys) cache.store('s').get(key);
  cache.store('s').set('7', 'new');
  const write = vi.spyOn(fs, 'writevSync');
  cache.save({ prune: true });
  cache.save({ prune: true });
  expect(write).toHaveBeenCalledOnce();
});

test('another version sees nothing, and clears the old files away', () => {
  const folder = saved({ a: 1 });
  put(folder, { [`s/.${'0'.repeat(24)}.tmp`]: 'left by a kill' });
  const cache = openCache(folder, '2');
  expect(cache.store('s').get('a')).toBeUndefined();
  cache.save({ prune: true });
  expect(filesIn(path.join(folder, 's'))).toEqual([]);
});

test('any changed byte or cut is noticed, and the next save mends it', () => {
  const folder = saved({ a: 'value' });
  const [file] = filesIn(path.join(folder, 's'));
  const whole = fs.readFileSync(file);
  for (const [index, byte] of whole.entries()) {
    for (const damaged of [whole.with(index, byte ^ 1), whole.subarray(0, index)]) {
      fs.writeFileSync(file, damaged);
      expect(get(folder, 'a')).toBeUndefined();
    }
  }
  expect(get(saved({ a: 'value' }, folder), 'a')).toBe('value');
});

test('a full disk, or a file where the folder should be, is no error', () => {
  const folder = saved({ a: 'old' });
  const blocked = path.join(folderWith({ file: '' }), 'file');
  expect(get(saved({ a: 1 }, blocked), 'a')).toBeUndefined();
  vi.spyOn(fs, 'writevSync').mockImplementation(() => {
    throw systemError('ENOSPC');
  });
  expect(get(saved({ a: 'new' }, folder), 'a')).toBe('old');
  expect(filesIn(path.join(folder, 's'))).toHaveLength(1);
});

test('a file store gives paths, drops unused files and notices damage', () => {
  const folder = folderWith();
  const first = openCache(folder, '1');
  const kept = first.files('f').set('kept', Buffer.from('one')) as string;
  first.files('f').set('unused', Buffer.from('two'));
  first.save({ prune: true });

  const second = openCache(folder, '1');
  expect(second.files('f').get('kept')).toBe(kept);
  second.save({ prune: true });
  expect(Object.values(snapshot(path.dirname(kept)))).toEqual(['one']);

  fs.writeFileSync(kept, 'eno');
  expect(openCache(folder, '1').files('f').get('kept')).toBeUndefined();
});

test('what an interrupted or partial build made is kept', () => {
  const folder = saved({ a: 1 });
  const file = openCache(folder, '1').files('f').set('image', Buffer.from('one'));
  const partial = openCache(folder, '1');
  partial.store('s').set('b', 2);
  partial.files('f').get('other');
  partial.save({ prune: false });
  expect([get(folder, 'a'), get(folder, 'b')]).toEqual([1, 2]);
  expect(openCache(folder, '1').files('f').get('image')).toBe(file);
});

test('a result is kept while its input and all that it read are unchanged', () => {
  const folder = folderWith({});
  /** Gives the results that are still good, and makes the others again. */
  function build(values, input = 'same') {
    const [cache, versions] = [openCache(folder, '1'), createVersions()];
    const read = versions.define('value', (key) => values[key]);
    const results = openResults(cache.store('results'), versions);
    const kept = ['ab', 'bc'].flatMap((key) => {
      const last = results.get(key, input);
      if (!last)
        results.set(
          key,
          input,
          [...key].map((one) => read(one)),
          { key },
        );
      return last?.key ?? [];
    });
    results.save();
    cache.save({ prune: true });
    return kept;
  }
  expect(build({ a: '1', b: '1', c: '1' })).toEqual([]);
  expect(build({ a: '1', b: '1', c: '1', d: '1' })).toEqual(['ab', 'bc']);
  expect(build({ a: '1', b: '1', c: '2' })).toEqual(['ab']);
  expect(build({ a: '2', b: '1', c: '2' })).toEqual(['bc']);
  expect(build({ a: '2', b: '2', c: '2' })).toEqual([]);
  expect(build({ a: '2', b: '2', c: '2' }, 'other')).toEqual([]);
});
