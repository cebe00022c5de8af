import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { publint } from 'publint';
import { afterAll, expect } from 'vitest';
import { temporaryFolder, writeFiles } from '../../../core/test/site.js';

export const checkout = fileURLToPath(new URL('../../../..', import.meta.url));

// What pnpm tells its scripts about this workspace must not reach a stranger's project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_(?:registry|cafile|proxy|https_proxy))|NODE_PATH)/.test(name),
  ),
);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A folder that lasts for one file of tests. */
export function sharedFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-')));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Fills a folder with what a clone would have, committed or not. */
export function copyCheckout(folder) {
  const files = run(checkout, 'git', 'ls-files', '-co', '--exclude-standard', '-z').split('\0');
  for (const file of files) {
    const source = path.join(checkout, file);
    if (file && fs.existsSync(source)) fs.cpSync(source, path.join(folder, file));
  }
  return folder;
}

export async function expectSoundTarball(file) {
  const tarball = new Uint8Array(fs.readFileSync(file)).buffer;
  expect((await publint({ pack: { tarball } })).messages).toEqual([]);
}

/** Packs Stampwork, and gives the tarball's path. */
export async function pack(out = temporaryFolder()) {
  const { packageManager } = JSON.parse(
    fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'),
  );
  run(checkout, 'npx', '-y', packageManager, 'pack', '--pack-destination', out);
  const file = path.join(out, fs.readdirSync(out)[0]);
  await expectSoundTarball(file);
  return file;
}

/** A new project outside the checkout, with these packages installed by npm. */
export function projectWith(...packages) {
  return installIn(temporaryFolder(), ...packages);
}

export function installIn(root, ...packages) {
  writeFiles(root, { 'package.json': '{ "private": true, "type": "module" }' });
  run(root, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return root;
}

/** Checks `code` as strict TypeScript, with the declarations that it reaches, and gives what it prints. */
export function runTyped(root, code) {
  writeFiles(root, { 'example.ts': code });
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  run(
    root,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'example.ts',
  );
  return run(root, process.execPath, 'example.js');
}
