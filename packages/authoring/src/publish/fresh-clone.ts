import fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build } from '@stampwork/core';
import { isInside, writeAtomic } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import type { Git } from './git.js';
import { linksIn, type Repository, submoduleAt } from './repository.js';

interface CloneOptions {
  /** The commit or tree to check, and the `git` that can read it. */
  tree: string;
  git: Git;
  /** A folder to work in. */
  scratch: string;
  /** The text of a ledger that the tree does not hold yet. */
  ledger?: string;
  now: Date;
}

/**
 * Builds a tree as a host would, from what git holds and nothing else. Only the installed packages
 * are borrowed. Gives what would fail that build.
 */
export async function checkFreshClone(
  repository: Repository,
  { tree, git, scratch, ledger, now }: CloneOptions,
): Promise<Problem[]> {
  const top = join(fs.mkdtempSync(join(scratch, 'clone-')), 'files');
  const root = join(top, repository.pathOf('.'));
  const problems = checkOut(git, tree, top, top);
  fs.mkdirSync(root, { recursive: true });
  problems.push(...missingPackages(root, top));
  linkPackages(git.folder, top, repository.pathOf('.'));
  if (ledger !== undefined) writeAtomic(join(root, ledgerFile), ledger);

  const built = await build({ root, now, strict: true, write: false, cache: false });
  problems.push(...built.problems.filter(({ severity }) => severity !== 'info'));
  // The temporary folder means nothing to the author.
  return problems.map((problem) => ({
    ...problem,
    message: problem.message.replaceAll(top, git.folder),
  }));
}

/** Writes a tree and its submodules into `folder`, through git's filters, such as that of LFS. */
function checkOut(repository: Git, tree: string, folder: string, top: string): Problem[] {
  const index = join(fs.mkdtempSync(join(dirname(top), 'index-')), 'index');
  const git = repository.with({ GIT_INDEX_FILE: index });
  fs.mkdirSync(folder, { recursive: true });
  git.run(['read-tree', '--no-sparse-checkout', tree]);
  git.run(['checkout-index', '--all', `--prefix=${folder}/`]);

  const registered = git
    .ask('config', '--file', join(folder, '.gitmodules'), '--null', '--get-regexp', '\\.path$')
    ?.split('\0')
    .map((record) => record.split('\n')[1]);
  const problems = linksIn(git, 'submodule').flatMap(({ path, id }): Problem[] => {
    if (!registered?.includes(path)) {
      const message = `\`${path}\` is a repository of its own that \`.gitmodules\` does not name, so a clone gets none of it. Run \`git submodule add URL ${path}\`.`;
      return [{ severity: 'error', rule: 'not-in-clone', message }];
    }
    const submodule = submoduleAt(git, path);
    return submodule ? checkOut(submodule, id, join(folder, path), top) : [];
  });

  // A link that leaves the repository would find the author's files here, and nothing on a host.
  for (const { path } of linksIn(git, 'symlink')) {
    const link = join(folder, path);
    if (fs.existsSync(link) && !isInside(top, fs.realpathSync(link))) fs.rmSync(link);
  }
  return problems;
}

/** Reports each dependency on a file, such as Stampwork's own tarball, that the clone lacks. */
function missingPackages(root: string, top: string): Problem[] {
  let manifest: Record<string, object | undefined>;
  try {
    manifest = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
  } catch {
    return [];
  }
  return Object.values({ ...manifest.dependencies, ...manifest.devDependencies }).flatMap(
    (range): Problem[] => {
      const [, file] = /^file:(.+)/.exec(String(range)) ?? [];
      if (!file || (isInside(top, join(root, file)) && fs.existsSync(join(root, file)))) return [];
      const message = `The package \`${file}\` is not in the repository, so a host cannot install it. Keep it in the site's folder, and commit it.`;
      return [{ severity: 'error', rule: 'not-in-clone', file: 'package.json', message }];
    },
  );
}

/** Lends the clone each `node_modules` from the site's folder up to the top of the repository. */
function linkPackages(from: string, to: string, folder: string): void {
  const [installed, link] = [join(from, folder, 'node_modules'), join(to, folder, 'node_modules')];
  if (fs.existsSync(installed) && !fs.existsSync(link)) fs.symlinkSync(installed, link, 'junction');
  if (folder !== '.') linkPackages(from, to, posix.dirname(folder));
}
