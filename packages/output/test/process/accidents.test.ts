import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import {
  cleanBuild,
  type Files,
  fillDisk,
  folderWith,
  manyPages,
  put,
  site,
  snapshot,
} from '../site.js';

const before = { same: 'same', changed: 'old', 'stale/a': 'old', turns: 'file', 'back/a': 'old' };
const after = { same: 'same', changed: 'new', 'new/a': 'new', 'turns/a': 'new', back: 'file' };

/** Gives a function that builds in a child process, and says whether that was killed. */
function childBuilder() {
  const folder = folderWith();
  // The writing thread is looked for in the installation around the running module.
  for (const name of ['dist', 'packages']) {
    fs.symlinkSync(path.join(import.meta.dirname, '../../../..', name), path.join(folder, name));
  }
  const outfile = path.join(folder, 'build.mjs');
  const entryPoints = [path.join(import.meta.dirname, 'doomed-build.ts')];
  const banner = {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  };
  buildSync({ entryPoints, outfile, banner, bundle: true, platform: 'node', format: 'esm' });
  return (root: string, pages: Files, steps = 1e9) =>
    new Promise<boolean>((resolve, reject) => {
      execFile(process.execPath, [outfile, JSON.stringify({ root, pages, steps })], (error) =>
        error && error.signal !== 'SIGKILL' ? reject(error) : resolve(error !== null),
      );
    });
}

test('after a kill at any step no file is half-written, and the next build is clean', async () => {
  const buildInChild = childBuilder();
  const next = { same: 'same', changed: 'old', other: 'other' };
  const expected = await cleanBuild(next);
  let steps = 0;
  for (let killed = true; killed; steps++) {
    const { build, out, published, root } = site();
    await build(before);
    killed = await buildInChild(root, after, steps);
    for (const [name, content] of Object.entries(published())) {
      if (!name.endsWith('/')) expect([before[name], after[name]]).toContain(content);
    }
    await build(next);
    expect(snapshot(out)).toEqual(expected);
    expect(Object.keys(snapshot(root)).join()).not.toContain('staging');
  }
  expect(steps).toBeGreaterThan(15);
});

test.each([0, 1, 2, 3, 4])('a disk that fills after %i files spoils nothing', async (room) => {
  const { build, out } = site();
  await build(before);
  const whole = snapshot(out);
  const disk = fillDisk(room);
  await expect(build(after)).rejects.toThrow(/ENOSPC.*free disk space/);
  expect(snapshot(out)).toEqual(whole);
  disk.mockRestore();
  await build(after);
  expect(snapshot(out)).toEqual(await cleanBuild(after));
});

test('a fault on the writing thread is a problem, and publishes nothing', async () => {
  const { build, root } = site();
  const failed = build({ ...manyPages(400), ['x'.repeat(300)]: '', ...manyPages(600) });
  await expect(failed).rejects.toThrow(ProblemError);
  await expect(failed).rejects.toThrow(/ENAMETOOLONG/);
  expect(snapshot(root)).toEqual({});
});

test.each(['the same', 'another'])('a second build from %s root waits', async (which) => {
  const { build, open, out, published } = site();
  const first = await open();
  const onWait = vi.fn();
  const second = (which === 'another' ? site().build : build)(after, { out, onWait });
  await vi.waitFor(() => expect(onWait).toHaveBeenCalled());
  for (const [name, content] of Object.entries(before)) first.write(name, content);
  await first.commit();
  expect(published()).toEqual(before);
  await second;
  expect(published()).toEqual(after);
});

test('builds in several processes at once do not mix', async () => {
  const buildInChild = childBuilder();
  const { published, root } = site();
  const sites = [40, 50, 60, 320].map((count) => manyPages(count, `of ${count}`));
  await Promise.all(sites.map((pages) => buildInChild(root, pages)));
  expect(sites).toContainEqual(published());
});

test.runIf(fs.existsSync('/proc/self/stat'))(
  'a lock is taken over when another process now has its id',
  async () => {
    const { build, out, root } = site();
    const claim = `.stampwork/staging-${hash(out)}/${process.pid}-1-${'0'.repeat(16)}`;
    put(root, { [`${claim}/draft.html`]: '' });
    await build(after);
    expect(fs.existsSync(path.join(root, claim))).toBe(false);
  },
);
