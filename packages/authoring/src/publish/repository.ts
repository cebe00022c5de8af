import { dirname, join, posix } from 'node:path';
import { entryAt } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { createGit, type Git, nulSeparated } from './git.js';

/** The repository that holds a site. A `path` starts at its top, and a `file` at the site's root. */
export interface Repository {
  /** Runs at the top of the work tree. */
  git: Git;
  branch: string;
  /** The last commit. A new repository has none. */
  head: string | undefined;
  pathOf(file: string): string;
  fileOf(path: string): string;
}

/** The top of the git repository that a folder lies in. */
export function findRepository(folder: string): string | undefined {
  if (entryAt(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}

/** Throws unless a commit can be made in the repository now. */
export function openRepository(root: string): Repository {
  const refuse = (message: string): never => {
    throw new ProblemError(message, { rule: 'git-not-ready' });
  };
  const inSite = createGit(root);
  const { status, stdout, stderr } = inSite.attempt(['rev-parse', '--show-toplevel']);
  if (status !== 0) {
    refuse(
      `The site is not in a git repository that can be used. Run \`git init\`, then \`git remote add origin URL\`.\n${stderr.trim()}`,
    );
  }
  const git = createGit(stdout.replace(/\n$/, ''));
  const commitAt = (name: string): string | undefined =>
    git.ask('rev-parse', '--quiet', '--verify', name);
  const branch =
    git.ask('symbolic-ref', '--quiet', 'HEAD')?.replace('refs/heads/', '') ??
    refuse('No branch is checked out. Finish any rebase, or run `git switch BRANCH`.');
  if (
    ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'].some(commitAt) ||
    git.ask('ls-files', '--unmerged')
  ) {
    refuse('A merge is unfinished. Complete or abort it, and publish again.');
  }

  const prefix = inSite.ask('rev-parse', '--show-prefix') ?? '';
  return {
    git,
    branch,
    head: commitAt('HEAD'),
    pathOf: (file) => posix.join(prefix, file),
    fileOf: (path) => posix.relative(`/${prefix}`, `/${path}`),
  };
}

/** Those of the paths that an ignore rule matches, whether git tracks them or not. */
export function ignoredAmong(git: Git, paths: readonly string[]): string[] {
  // `./` keeps a leading colon from being read as pathspec magic.
  const input = nulSeparated(paths.map((path) => `./${path}`));
  const { stdout } = git.attempt(['check-ignore', '--no-index', '-z', '--stdin'], input);
  return stdout.split('\0').flatMap((path) => path.slice(2) || []);
}

/** The submodules and symbolic links in an index, with the object that each points to. */
export function linksIn(git: Git, kind: 'submodule' | 'symlink'): { path: string; id: string }[] {
  const mode = kind === 'submodule' ? '160000 ' : '120000 ';
  return git
    .list(['ls-files', '--stage', '-z'])
    .filter((line) => line.startsWith(mode))
    .map((line) => ({ path: line.slice(line.indexOf('\t') + 1), id: line.split(' ')[1] ?? '' }));
}

/** The repository of a submodule, if it is checked out. */
export function submoduleAt({ folder }: Git, path: string): Git | undefined {
  return entryAt(join(folder, path, '.git')) && createGit(join(folder, path));
}
