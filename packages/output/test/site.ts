import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openCache } from '@stampwork/cache';
import { type OutputOptions, openOutput } from '@stampwork/output';
import { onTestFinished, vi } from 'vitest';

export type Files = Record<string, string>;

export const record = '.stampwork-files';

/** A folder with these files, which goes, as do all mocks, when the test ends. */
export function folderWith(files: Files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'output-test-')));
  onTestFinished(() => {
    vi.restoreAllMocks();
    fs.rmSync(folder, { recursive: true });
  });
  put(folder, files);
  return folder;
}

export function put(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Every file with its content, and every empty folder as `name/`. */
export function snapshot(folder: string, prefix = ''): Files {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  if (prefix && entries.length === 0) return { [prefix]: '' };
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return Object.entries(snapshot(file, `${prefix}${entry.name}/`));
      return [[prefix + entry.name, entry.isFile() ? fs.readFileSync(file, 'utf8') : 'a link']];
    }),
  );
}

export function site(files: Files = {}) {
  const root = folderWith(files);
  const out = path.join(root, 'build');
  const open = (options: Partial<OutputOptions> = {}) =>
    openOutput({ root, out, cache: openCache(undefined, '1'), ...options });

  async function build(pages: Files, options: Partial<OutputOptions> = {}) {
    const cache = options.cache ?? openCache(path.join(root, '.stampwork'), '1');
    const output = await open({ ...options, cache });
    try {
      for (const [name, content] of Object.entries(pages)) await output.write(name, content);
      const summary = await output.commit();
      cache.save({ prune: true });
      return summary;
    } finally {
      await output.discard();
    }
  }

  function published() {
    const { [record]: _, ...rest } = snapshot(out);
    return rest;
  }

  return { root, out, open, build, published };
}

/** What a first build of these pages leaves, record and all. */
export async function cleanBuild(pages: Files) {
  const { build, out } = site();
  await build(pages);
  return snapshot(out);
}

export function manyPages(count: number, text = 'page'): Files {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`p/${index}/index.html`, `${text} ${index}`]),
  );
}

/** Lets files grow old enough for their times to be trusted. */
export const settle = () => sleep(50);

export function systemError(code: string) {
  return Object.assign(new Error(`${code}: refused`), { code, syscall: 'write' });
}

/** From now on, after `room` more files, each write stores a few bytes and fails. */
export function fillDisk(room = 0) {
  const write = fs.writeFileSync;
  let left = room;
  return vi.spyOn(fs, 'writeFileSync').mockImplementation((file, data, options) => {
    if (left-- > 0) return write(file, data, options);
    write(file, 'ha');
    throw systemError('ENOSPC');
  });
}
