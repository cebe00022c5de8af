import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { stampwork } from '../../../cli/test/command.js';
import {
  article,
  createSite,
  markdown,
  readFiles,
  settings,
  temporaryFolder,
  writeFiles,
} from '../../../core/test/site.js';

import { buildClone, git, repository, tree, useGit } from '../repository.js';

useGit();

test("the site's own files are recorded, committed and pushed, and no others", async () => {
  const title = '--amend $(date) "x"';
  const { root, remote } = repository({
    'content/a.md': article({ title }),
    'content/[x] *.md': markdown({ draft: true }),
    'content/.a.md.swp': '',
    'notes.txt': '',
    'staged.txt': '',
  });
  git(root, 'add', 'staged.txt');
  const { code, out, err } = await stampwork(root, 'publish');
  expect([code, out]).toEqual([
    0,
    `Recorded 2 new URLs.\nCommitted 5 files: Publish "${title}"\nPushed 1 commit to origin/main.\n`,
  ]);
  expect(err).toContain(
    'content/[x] *.md:1:1: warning: This is not published, but in a public repository',
  );
  expect(tree(remote)).toEqual([
    '.gitignore',
    'content/[x] *.md',
    'content/a.md',
    'site/site.json',
    'site/urls.json',
  ]);
  expect(git(remote, 'log', '--format=%s')).toBe(`Publish "${title}"`);
  expect(git(root, 'status', '-sb')).toBe(
    '## main...origin/main\nA  staged.txt\n?? content/.a.md.swp\n?? notes.txt',
  );
  expect((await stampwork(root, 'publish')).out).toBe(
    'Nothing to publish: all is committed and pushed.\n',
  );
});

test('a site in a subfolder publishes its moves and deletions', async () => {
  const { root, remote } = repository({
    'blog/site/site.json': settings(),
    'blog/content/a.md': 'A',
    'blog/site/static/x.txt': '',
  });
  const site = `${root}/blog`;
  await stampwork(site, 'publish');
  await stampwork(site, 'mv', '/a/', '/b/');
  git(site, 'rm', 'site/static/x.txt');
  expect((await stampwork(site, 'publish', '-m', '# Tidy')).code).toBe(0);
  expect(tree(remote)).toEqual(['blog/content/b.md', 'blog/site/site.json', 'blog/site/urls.json']);
  expect(git(remote, 'log', '-1', '--format=%s')).toBe('# Tidy');
  expect((await buildClone(remote, 'blog')).text('/a/')).toContain('/b/');
});

test('a dry run changes no file, in the repository either', async () => {
  const { root, remote } = repository();
  const before = [readFiles(root), readFiles(remote)];
  expect((await stampwork(root, 'publish', '--dry-run', '--json')).json()).toMatchObject({
    recorded: ['/a/', '/feed.xml'],
    files: ['.gitignore', 'content/a.md', 'site/site.json', 'site/urls.json'],
    pushed: { to: 'origin/main', commits: 1 },
  });
  expect([readFiles(root), readFiles(remote)]).toEqual(before);
});

test.each([
  ['a broken link', { 'content/b.md': '[x](/nowhere/)' }, 'leads nowhere'],
  [
    'the prose gate',
    { 'site/prose-lint.json': '{}', 'content/b.md': 'Readers delve into a testament to care.' },
    'more than the thresholds allow',
  ],
  ['a hook', { 'hooks/pre-commit': '#!/bin/sh\necho Not today; exit 1' }, 'Not today'],
])('%s stops it, with nothing recorded or staged', async (_, files, message) => {
  const { root } = repository(files);
  git(root, 'config', 'core.hooksPath', 'hooks');
  for (const name of Object.keys(files)) fs.chmodSync(`${root}/${name}`, 0o755);
  const before = git(root, 'status', '-sbuall');
  expect(await stampwork(root, 'publish')).toMatchObject({
    code: 1,
    err: expect.stringContaining(message),
  });
  expect(git(root, 'status', '-sbuall')).toBe(before);
});

test('a rejected push is never forced, and its commit goes out next time', async () => {
  const { root, remote } = repository();
  await stampwork(root, 'publish');
  const other = temporaryFolder();
  git(other, 'clone', remote, '.');
  git(other, 'commit', '--allow-empty', '-m', 'Theirs');
  git(other, 'push');
  git(root, 'config', 'remote.origin.push', '+refs/heads/*:refs/heads/*');
  writeFiles(root, { 'content/a.md': article({ title: 'A' }, 'More.') });

  expect(await stampwork(root, 'publish')).toMatchObject({
    code: 1,
    err: expect.stringContaining('run `git pull --rebase`, and publish again.'),
  });
  git(root, 'pull', '--rebase');
  expect((await stampwork(root, 'publish')).out).toBe(
    'Nothing new to commit.\nPushed 1 commit to origin/main.\n',
  );
  expect(git(remote, 'log', '--format=%s')).toBe('Update "A"\nTheirs\nPublish "A"');
});

test('what the repository lacks is said before anything is done', async () => {
  const root = createSite({});
  vi.stubEnv('GIT_CEILING_DIRECTORIES', fs.realpathSync(`${root}/..`));
  const said = async () => (await stampwork(root, 'publish')).err;
  expect(await said()).toContain('Run `git init`');
  git(root, 'init');
  expect(await said()).toContain('has no remote');
  for (const name of ['one', 'two']) git(root, 'remote', 'add', name, temporaryFolder());
  expect(await said()).toContain('`main` has no upstream');
  git(root, 'commit', '--allow-empty', '-m', 'First');
  git(root, 'switch', '--detach');
  expect(await said()).toContain('No branch is checked out.');
  expect(Object.keys(readFiles(`${root}/site`))).toEqual(['site.json']);
});

test('an accepted warning lets a site be published, and a new one does not', async () => {
  const { root, remote } = repository({ 'content/a.md': article({ title: 'A' }, '[b](/b/)') });
  await stampwork(root, 'check', '--accept');
  expect((await stampwork(root, 'publish')).code).toBe(0);
  expect(tree(remote)).toContain('site/accepted.json');
  writeFiles(root, { 'content/a.md': article({ title: 'A' }, '[b](/b/) [c](/c/)') });
  expect((await stampwork(root, 'publish')).code).toBe(1);
});
