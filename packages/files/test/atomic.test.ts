import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '@stampwork/files';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buildSite, temporaryFolder } from '../../core/test/site.js';

/** Makes the next renames of files that exist fail, as they do while a scanner holds a file. */
function holdFiles(platform, times) {
  const { renameSync } = fs;
  let left = times;
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (!fs.existsSync(to) || left-- <= 0) return renameSync(from, to);
    throw Object.assign(new Error('EPERM: not permitted'), { code: 'EPERM', syscall: 'rename' });
  });
  onTestFinished(() => vi.restoreAllMocks());
}

function existingFile() {
  const file = path.join(temporaryFolder(), 'a.md');
  fs.writeFileSync(file, 'old');
  return file;
}

test('on Windows, a held file is replaced once it is free, and checked before each try', () => {
  const file = existingFile();
  const beforeReplace = vi.fn();
  holdFiles('win32', 2);
  writeAtomic(file, 'new', beforeReplace);
  expect(fs.readFileSync(file, 'utf8')).toBe('new');
  expect(beforeReplace).toHaveBeenCalledTimes(3);
});

test('on Windows, a build waits for a held page', async () => {
  const site = await buildSite({ 'content/a.md': 'Old.' });
  holdFiles('win32', 2);
  const next = await site.rebuild({ 'content/a.md': 'New.' });
  expect(next.messages).toEqual([]);
  expect(next.text('/a/')).toContain('New.');
});

test('elsewhere, a refused rename fails at once', () => {
  const file = existingFile();
  holdFiles('linux', 1);
  expect(() => writeAtomic(file, 'new')).toThrow();
  expect(fs.readdirSync(path.dirname(file))).toEqual(['a.md']);
});
