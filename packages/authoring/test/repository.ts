import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { beforeEach, vi } from 'vitest';
import { article, buildAt, createSite, temporaryFolder, writeFiles } from '../../core/test/site.js';

export const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

export const tree = (remote, branch = 'main') =>
  git(remote, 'ls-tree', '-rz', '--name-only', branch).split('\0').filter(Boolean);

/** Keeps the machine's own git settings out of each test. */
export function useGit() {
  beforeEach(() => {
    const home = temporaryFolder();
    writeFiles(home, {
      config: `[user]\nname = The editors\nemail = editors@example.org
[init]\ndefaultBranch = main\n[protocol "file"]\nallow = always\n`,
    });
    vi.stubEnv('GIT_CONFIG_GLOBAL', `${home}/config`);
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    return vi.unstubAllEnvs;
  });
}

/** Gives a repository a new bare one as a remote. */
export function addRemote(root, name = 'origin') {
  const remote = temporaryFolder();
  git(remote, 'init', '--bare');
  git(root, 'remote', 'add', name, `file://${remote}`);
  return remote;
}

export function repository(files = {}) {
  const root = createSite({
    '.gitignore': '.stampwork/\n',
    'content/a.md': article({ title: 'A' }),
    ...files,
  });
  git(root, 'init');
  return { root, remote: addRemote(root) };
}

export function addHook(root, name, script) {
  fs.mkdirSync(`${root}/.git/hooks`, { recursive: true });
  fs.writeFileSync(`${root}/.git/hooks/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

/** Clones a remote as a host does, and makes a strict build of it. */
export function buildClone(remote, folder = '.') {
  const clone = temporaryFolder();
  git(clone, 'clone', '--recurse-submodules', `file://${remote}`, '.');
  return buildAt(`${clone}/${folder}`, { strict: true });
}
