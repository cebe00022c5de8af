import fs from 'node:fs';
import { join, resolve } from 'node:path';
import type { Entry } from '@stampwork/content';
import { count } from '@stampwork/problems';
import type { Change } from './changes.js';
import { type Git, nulSeparated } from './git.js';
import type { Repository } from './repository.js';

/**
 * The next commit, in an index of its own. It holds the files as they were when they were added,
 * and leaves alone whatever else the author has staged.
 */
export interface PendingCommit {
  /** Sees the pending index in place of the author's. */
  git: Git;
  add(changes: readonly Change[]): void;
  /** The paths that differ from the last commit. */
  paths(): string[];
  /** Commits, with the author's hooks. Gives whether they left the commit as it was. */
  commit(message: string): boolean;
}

/** Keeps its files in the folder `scratch`. In a dry run, so does git with the objects it makes. */
export function startCommit(
  { git: real, head }: Repository,
  scratch: string,
  isDryRun: boolean,
): PendingCommit {
  const inGitFolder = (name: string): string =>
    resolve(real.folder, real.ask('rev-parse', '--git-path', name) ?? '');
  const index = join(scratch, 'index');
  let git = real.with({ GIT_INDEX_FILE: index });
  if (isDryRun) {
    const objects = join(scratch, 'objects');
    fs.mkdirSync(join(objects, 'info'), { recursive: true });
    fs.writeFileSync(join(objects, 'info/alternates'), `${inGitFolder('objects')}\n`);
    git = git.with({ GIT_OBJECT_DIRECTORY: objects });
  }
  // The author's index knows which files are unchanged, which spares git from hashing them all.
  if (head && fs.existsSync(inGitFolder('index'))) {
    fs.cpSync(inGitFolder('index'), index, { preserveTimestamps: true });
  }
  git.run(['read-tree', ...(head ? ['--reset', head] : ['--empty'])]);

  const added = new Set<string>();
  const paths = (): string[] =>
    git.list(['diff', '--cached', '--name-only', '--no-renames', '--ignore-submodules=none', '-z']);

  function add(changes: readonly Change[]): void {
    const update = (flags: string[], some: Change[]): unknown =>
      git.run(
        ['update-index', ...flags, '-z', '--stdin'],
        nulSeparated(some.map(({ path }) => path)),
      );
    update(
      ['--force-remove'],
      changes.filter(({ state }) => state === 'removed'),
    );
    update(
      ['--add', '--replace', '--remove'],
      changes.filter(({ state }) => state === 'untracked' || state === 'modified'),
    );
    for (const { path, state } of changes) if (state !== 'ignored') added.add(path);
  }

  function commit(message: string): boolean {
    const tree = git.ask('write-tree');
    git.run(['commit', '--cleanup=whitespace', `--message=${message}`]);

    // The author's index must follow, also for the files that a hook has added.
    const committed = real.list([
      ...['diff-tree', '-r', '-z', '--root', '--name-only', '--no-commit-id'],
      'HEAD',
    ]);
    real.run(
      ['--literal-pathspecs', 'reset', '--quiet', '--pathspec-from-file=-', '--pathspec-file-nul'],
      nulSeparated([...new Set([...added, ...committed])]),
    );
    return real.ask('rev-parse', 'HEAD^{tree}') === tree;
  }

  return { git, add, paths, commit };
}

/** A commit message from titles. It names only listed pages, so no draft's title is in the log. */
export function commitMessage(changed: readonly Entry[], recorded: readonly string[]): string {
  const listed = changed.filter((entry) => entry.listed);
  const urls = new Set(recorded);
  const fresh = listed.filter(({ url, aliases }) =>
    [url, ...aliases].every((one) => urls.has(one)),
  );
  const verb = fresh.length > 0 ? 'Publish' : 'Update';
  const titles = (fresh.length > 0 ? fresh : listed).map(({ title, url }) =>
    (title.text || url).replace(/\p{Cc}/gu, ' ').slice(0, 200),
  );
  if (titles.length === 0) return 'Update the site';
  if (titles.length === 1) return `${verb} "${titles[0]}"`;
  return [
    `${verb} ${count(titles.length, 'page')}\n`,
    ...titles.slice(0, 50).map((title) => `- ${title}`),
  ].join('\n');
}
