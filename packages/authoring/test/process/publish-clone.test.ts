import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { stampwork } from '../../../cli/test/command.js';
import {
  article,
  markdown,
  readFiles,
  settings,
  temporaryFolder,
  writeFiles,
} from '../../../core/test/site.js';
import { addHook, addRemote, buildClone, git, repository, tree, useGit } from '../repository.js';

useGit();

async function publish(root) {
  const { code, err } = await stampwork(root, 'publish');
  expect(code, err).toBe(0);
}

/** Expects `publish` to stop with this text, and to leave both repositories as they were. */
async function expectRefusal({ root, remote }, text) {
  const state = () => [
    git(root, 'status', '-sbuall', '--', ':!.stampwork'),
    git(root, 'for-each-ref'),
    readFiles(remote),
  ];
  const before = state();
  for (const flags of [['--dry-run'], []]) {
    expect(await stampwork(root, 'publish', ...flags)).toMatchObject({
      code: 1,
      err: expect.stringContaining(text),
    });
  }
  expect(state()).toEqual(before);
}

describe('what git ignores', () => {
  const ignoring = { '.gitignore': '.stampwork/\ncontent/idea.md\n' };
  const [early, secret] = ['Early.', 'Secret.'].map((body) => ({
    'content/idea.md': markdown({ draft: true }, body),
  }));

  test('a draft that git was told to forget is committed as a deletion', async () => {
    const { root, remote } = repository(early);
    await publish(root);
    git(root, 'rm', '--cached', 'content/idea.md');
    writeFiles(root, { ...ignoring, ...secret });
    await publish(root);
    expect(git(remote, 'log', '-1', '--format=', '--name-status')).toBe(
      'M\t.gitignore\nD\tcontent/idea.md',
    );
    expect(git(remote, 'log', '-p')).not.toContain('Secret');
    expect([git(root, 'status', '-s'), readFiles(root)['content/idea.md']]).toEqual([
      '',
      secret['content/idea.md'],
    ]);
    expect((await buildClone(remote)).ok).toBe(true);
  });

  test('a draft that is ignored and still tracked stops it', async () => {
    const repo = repository(early);
    await publish(repo.root);
    writeFiles(repo.root, { ...ignoring, ...secret });
    await expectRefusal(repo, 'run `git rm --cached`');
  });

  test('so does one that an unpushed commit holds', async () => {
    const repo = repository(secret);
    git(repo.root, 'add', '.');
    git(repo.root, 'commit', '-m', 'All');
    git(repo.root, 'rm', '--cached', 'content/idea.md');
    writeFiles(repo.root, ignoring);
    await expectRefusal(repo, 'a commit that is not pushed yet holds its text');
  });

  test('mv does not take a draft out from under its ignore rule', async () => {
    const { root } = repository({ ...ignoring, ...secret });
    const before = readFiles(`${root}/content`);
    expect((await stampwork(root, 'mv', 'idea.md', 'plan.md')).err).toContain(
      'would not ignore `content/plan.md`',
    );
    expect(readFiles(`${root}/content`)).toEqual(before);
    writeFiles(root, { '.gitignore': 'content/idea.md\ncontent/plan.md\n' });
    expect((await stampwork(root, 'mv', 'idea.md', 'plan.md')).code).toBe(0);
  });

  test('an ignored file of the site that no page needs is pointed out', async () => {
    const { root } = repository({ '.gitignore': '.stampwork/\n*.pdf\n', 'site/static/cv.pdf': '' });
    expect(await stampwork(root, 'publish')).toMatchObject({
      code: 0,
      err: expect.stringMatching(/^site\/static\/cv.pdf:1:1: warning: Git ignores this/),
    });
  });
});

describe('a fresh clone builds, or nothing is pushed', () => {
  const plugin = (source) => `${source}
    export default { remarkPlugins: [() => (tree) => void tree.children.push({ type: 'text', value: word })] };`;

  test.each([
    ['a published page', { '.gitignore': 'content/a.md' }, 'This is published, but git ignores it'],
    [
      'a folder of pages',
      { '.gitignore': 'notes/', 'content/notes/b.md': 'B' },
      'content/notes/b.md:1:1: error',
    ],
    [
      'a linked file',
      { '.gitignore': '*.pdf', 'content/b.md': '[CV](cv.pdf)', 'content/cv.pdf': '' },
      'a fresh clone would have these problems',
    ],
    ['the settings', { '.gitignore': 'site.json' }, 'a fresh clone would have these problems'],
    [
      'the tarball to install',
      {
        '.gitignore': '*.tgz',
        'stampwork-0.1.0.tgz': '',
        'package.json': '{"devDependencies": {"stampwork": "file:stampwork-0.1.0.tgz"}}',
      },
      'a host cannot install it',
    ],
  ])('git ignores %s', (_, files, text) => expectRefusal(repository(files), text));

  test('a file that a plugin imports goes along, and installed packages are found', async () => {
    const { root, remote } = repository({
      '.gitignore': '.stampwork/\nnode_modules/\n',
      'site/plugins.mjs': plugin("import { word } from '../lib/p.mjs';"),
      'lib/p.mjs': "export const word = 'apples';",
      'lib/unrelated.mjs': '',
    });
    await publish(root);
    expect(tree(remote).filter((file) => file.startsWith('lib/'))).toEqual(['lib/p.mjs']);
    expect((await buildClone(remote)).text('/a/')).toContain('apples');

    writeFiles(root, {
      'node_modules/words/package.json': '{"name": "words", "version": "1.0.0"}',
      'node_modules/words/index.js': "exports.word = 'pears';",
      'lib/p.mjs': "export { word } from 'words';",
    });
    await publish(root);
    expect(git(remote, 'show', 'main:lib/p.mjs')).toContain("'words'");
  });

  test('so does one that a data module imports, but not a hidden one that it reads', async () => {
    const { root, remote } = repository({
      'site/data/menu.mjs': `import fs from 'node:fs';
        import { title } from '../../lib/title.mjs';
        try { fs.readFileSync(new URL('../../.env', import.meta.url)); } catch {}
        export default [{ title, url: '/a/' }];`,
      'lib/title.mjs': "export const title = 'Apples';",
      '.env': 'TOKEN=private',
    });
    await publish(root);
    expect(tree(remote)).not.toContain('.env');
    expect((await buildClone(remote)).text('/a/')).toContain('Apples');
  });

  test('a file that a plugin finds for itself must be committed', async () => {
    const repo = repository({
      'site/plugins.mjs': plugin(`import fs from 'node:fs';
        const word = fs.readFileSync(new URL(['..', 'word.txt'].join('/'), import.meta.url), 'utf8');`),
      'word.txt': 'apples',
    });
    await expectRefusal(repo, 'Not committed: `word.txt`.');
    git(repo.root, 'add', 'word.txt');
    git(repo.root, 'commit', '-m', 'Word');
    await publish(repo.root);
    expect((await buildClone(repo.remote)).text('/a/')).toContain('apples');
  });

  test('content that is a link out of the repository stops it', async () => {
    const [repo, vault] = [repository(), temporaryFolder()];
    fs.renameSync(`${repo.root}/content`, `${vault}/notes`);
    fs.symlinkSync(`${vault}/notes`, `${repo.root}/content`);
    await expectRefusal(repo, 'a fresh clone would have these problems');
  });

  test('a site in a subfolder gets its workflow at the top', async () => {
    const root = temporaryFolder();
    git(root, 'init');
    const remote = addRemote(root);
    await stampwork(root, 'init', 'my blog');
    await publish(`${root}/my blog`);
    expect(git(remote, 'show', 'main:.github/workflows/pages.yml')).toContain('SITE: "my blog"');
    expect((await buildClone(remote, 'my blog')).page('/').texts('.summary-title')).toEqual([
      'Hello, world',
    ]);
  });

  test('a workflow that GitHub would not see is pointed out', async () => {
    const { root } = repository({
      'blog/site/site.json': settings(),
      'blog/.github/workflows/pages.yml': '',
    });
    expect((await stampwork(`${root}/blog`, 'publish')).err).toContain('[misplaced-workflow]');
  });
});

describe('submodules', () => {
  function withContentModule() {
    const { root, remote } = repository({ content: null });
    const content = `${root}/content`;
    writeFiles(content, { 'a.md': article({ title: 'A' }, 'First.') });
    git(content, 'init');
    const address = `file://${addRemote(content)}`;
    git(content, 'add', '.');
    git(content, 'commit', '-m', 'First');
    git(content, 'push', '-u', 'origin', 'main');
    return {
      root,
      remote,
      content,
      register: () => git(root, 'submodule', 'add', address, 'content'),
    };
  }

  test('content in a submodule is published once that is committed and pushed', async () => {
    const repo = withContentModule();
    const { root, remote, content } = repo;
    await expectRefusal(repo, 'git submodule add');
    repo.register();
    await publish(root);
    expect((await buildClone(remote)).text('/a/')).toContain('First.');

    writeFiles(content, { 'b.md': 'Second.' });
    await expectRefusal(repo, 'The submodule `content` has changes');
    git(content, 'add', '.');
    git(content, 'commit', '-m', 'Second');
    await expectRefusal(repo, 'is at a commit that is not pushed');

    git(content, 'push');
    await publish(root);
    expect((await buildClone(remote)).text('/b/')).toContain('Second.');
  });

  test('the first commit of a site is held to that too', () => {
    const repo = withContentModule();
    repo.register();
    git(repo.content, 'commit', '--allow-empty', '-m', 'Second');
    return expectRefusal(repo, 'is at a commit that is not pushed');
  });

  test('with `push.recurseSubmodules`, git pushes the submodule too', async () => {
    const { root, remote, content, register } = withContentModule();
    register();
    await publish(root);
    git(root, 'config', 'push.recurseSubmodules', 'on-demand');
    writeFiles(content, { 'a.md': 'Second.' });
    git(content, 'commit', '-am', 'Second');
    await publish(root);
    expect((await buildClone(remote)).text('/a/')).toContain('Second.');
  });
});

test.each([
  ['its hook', false],
  ['no hook', true],
])('LFS objects are pushed, with %s', async (_, lacksHook) => {
  const { root, remote } = repository({
    'content/b.md': '[CV](cv.pdf)',
    'content/cv.pdf': '%PDF whole',
  });
  git(root, 'lfs', 'install');
  git(root, 'lfs', 'track', '*.pdf');
  if (lacksHook) git(root, 'config', 'core.hooksPath', '/dev/null');
  await publish(root);
  expect(git(remote, 'show', 'main:content/cv.pdf')).toMatch(/^version https:\/\/git-lfs/);
  const clone = await buildClone(remote);
  expect([clone.messages, clone.text('/cv.pdf')]).toEqual([[], '%PDF whole']);
});

describe('hooks', () => {
  test('one that formats a file and adds it works twice over', async () => {
    const { root, remote } = repository({ 'staged.txt': '' });
    git(root, 'add', 'staged.txt');
    addHook(
      root,
      'pre-commit',
      "sed -i.bak 's/Text/Tidy/' content/a.md && rm content/a.md.bak && git add content/a.md",
    );
    await publish(root);
    expect(git(root, 'status', '-s')).toBe('A  staged.txt');
    expect((await stampwork(root, 'publish')).out).toContain('Nothing to publish');
    writeFiles(root, { 'content/a.md': article({ title: 'A' }, 'Text again.') });
    await publish(root);
    expect((await buildClone(remote)).text('/a/')).toContain('Tidy again.');
  });

  test('a commit that one has broken is not pushed', async () => {
    const { root, remote } = repository();
    addHook(root, 'pre-commit', "echo '[x](/nowhere/)' >> content/a.md && git add content/a.md");
    expect(await stampwork(root, 'publish')).toMatchObject({
      code: 1,
      err: expect.stringContaining('A hook changed the commit'),
    });
    expect(git(remote, 'for-each-ref')).toBe('');
  });

  test('a save made while it commits stays, and waits for the next time', async () => {
    const { root, remote } = repository();
    addHook(root, 'pre-commit', 'echo Later. >> content/a.md');
    await publish(root);
    expect(git(remote, 'show', 'main:content/a.md')).not.toContain('Later.');
    expect(git(root, 'status', '-s')).toBe(' M content/a.md');
  });

  test('one that refuses the push is heard', async () => {
    const { root, remote } = repository();
    addHook(root, 'pre-push', 'echo Not today >&2; exit 1');
    expect((await stampwork(root, 'publish')).err).toContain('Not today');
    expect(git(remote, 'for-each-ref')).toBe('');
  });
});

test.each([
  [{ 'remote.pushDefault': 'host' }, 'host/main'],
  [{ 'branch.main.pushRemote': 'host' }, 'host/main'],
  [{ 'remote.pushDefault': 'host', 'branch.main.pushRemote': 'origin' }, 'origin/main'],
  [{ 'remote.origin.push': 'main:pages' }, 'origin/pages'],
  [{ 'remote.origin.push': 'HEAD:refs/heads/pages' }, 'origin/pages'],
  [{ 'remote.origin.push': 'refs/heads/*:refs/heads/site/*' }, 'origin/site/main'],
  [{ 'branch.main.merge': 'refs/heads/pages', 'push.default': 'upstream' }, 'origin/pages'],
  [{ 'branch.main.merge': 'refs/heads/pages', 'push.default': 'current' }, 'origin/main'],
  [{ 'branch.main.merge': 'refs/heads/pages', 'remote.pushDefault': 'host' }, 'host/main'],
])('with %j it pushes to %s, as git does', async (config, to) => {
  const { root } = repository();
  addRemote(root, 'host');
  const tracking = { 'branch.main.remote': 'origin', 'branch.main.merge': 'refs/heads/main' };
  for (const [key, value] of Object.entries({ ...tracking, ...config }))
    git(root, 'config', key, value);
  expect((await stampwork(root, 'publish', '--json')).json().pushed).toEqual({ to, commits: 1 });
  expect(git(root, 'push', '--dry-run', '--porcelain')).toContain('[up to date]');
  expect(git(root, 'config', 'branch.main.remote')).toBe('origin');
});
