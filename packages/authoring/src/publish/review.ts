import { contentFolders, type Entry, sourcePathOf } from '@stampwork/content';
import { count, type Problem } from '@stampwork/problems';
import { ledgerFile, type SiteIndex } from '@stampwork/routes';
import { workflowFile } from '../init/workflow.js';
import type { Change } from './changes.js';
import type { Git } from './git.js';
import { pushesSubmodules } from './push.js';
import { ignoredAmong, linksIn, type Repository, submoduleAt } from './repository.js';

/** Reports what git ignores and the site needs, and what git ignores and a commit would hold. */
export function checkIgnored(
  changes: readonly Change[],
  { git, fileOf }: Repository,
  { entries, settings }: SiteIndex,
): Problem[] {
  const ignored = changes
    .filter(({ state }) => state === 'ignored')
    .map(({ path }) => fileOf(path));
  const isIgnored = createMatcher(ignored);
  const isContent = createMatcher(contentFolders(settings));
  const published = entries.filter(({ live }) => live);
  const tracked = changes.filter(({ state, submodule }) => state === 'modified' && !submodule);

  return [
    ...sourcesOf(published)
      .filter(isIgnored)
      .map(
        (file): Problem => ({
          severity: 'error',
          rule: 'ignored-source',
          file,
          message:
            'This is published, but git ignores it, so the host will not get it. Take it out of `.gitignore`, or make it a draft.',
        }),
      ),
    ...ignored
      .filter((file) => !isContent(file))
      .map(
        (file): Problem => ({
          severity: 'warning',
          rule: 'ignored-source',
          file,
          message: 'Git ignores this, so the host will build the site without it.',
        }),
      ),
    ...ignoredAmong(
      git,
      tracked.map(({ path }) => path),
    ).map(
      (path): Problem => ({
        severity: 'error',
        rule: 'ignored-but-tracked',
        file: fileOf(path),
        message:
          'An ignore rule matches this file, but git tracks it, and would push your changes. To keep them private, run `git rm --cached` on it. To publish them, take it out of `.gitignore`.',
      }),
    ),
  ];
}

/** Reports content that git now ignores and no longer tracks, and that a commit to be pushed holds. */
export function checkHistory(
  range: string,
  changes: readonly Change[],
  { git, head, fileOf, pathOf }: Repository,
  { settings }: SiteIndex,
): Problem[] {
  if (!head) return [];
  const isIgnored = createMatcher(
    changes.filter(({ state }) => state === 'ignored').map(({ path }) => path),
  );
  const folders = contentFolders(settings).map((folder) => `:(literal)${pathOf(folder)}`);
  const written = git.list([
    ...['log', '-z', '--format=', '--name-only', '--no-renames', '--diff-filter=AM'],
    ...[range, '--not', '--remotes', '--', ...folders],
  ]);
  return [...new Set(written)].filter(isIgnored).map((path) => ({
    severity: 'error',
    rule: 'ignored-but-tracked',
    file: fileOf(path),
    message:
      'Git ignores this file now, but a commit that is not pushed yet holds its text. Take it out of that commit, or run `git push` yourself if it may be read.',
  }));
}

/** Reports each submodule with changes that its own repository must take first. */
export function checkSubmodules(
  changes: readonly Change[],
  recordsUrls: boolean,
  { git, fileOf, pathOf }: Repository,
): Problem[] {
  const steps = new Map<string, string>();
  for (const { submodule, state } of changes) {
    if (submodule && state !== 'ignored') steps.set(submodule, 'Commit');
  }
  for (const { path } of recordsUrls ? linksIn(git, 'submodule') : []) {
    if (pathOf(ledgerFile).startsWith(`${path}/`)) {
      steps.set(path, 'Run `stampwork urls record`, then commit');
    }
  }
  return [...steps].map(([path, step]) => ({
    severity: 'error',
    rule: 'not-in-clone',
    message: `The submodule \`${fileOf(path)}\` has changes that a clone would not get. ${step} and push them there, and publish again.`,
  }));
}

/**
 * Reports each submodule of the coming commit whose own commit no remote has. Git can check this
 * too, but only once ours is made, and it passes over a repository's first commit.
 */
export function checkSubmodulesPushed(
  git: Git,
  pushed: string | undefined,
  { fileOf }: Repository,
): Problem[] {
  if (pushed && pushesSubmodules(git)) return [];
  return linksIn(git, 'submodule')
    .filter(
      ({ path, id }) =>
        !pushed || git.ask('rev-parse', '--quiet', '--verify', `${pushed}:${path}`) !== id,
    )
    .filter(({ path, id }) =>
      submoduleAt(git, path)?.ask('rev-list', '-1', id, '--not', '--remotes'),
    )
    .map(({ path }) => ({
      severity: 'error',
      rule: 'not-in-clone',
      message: `The submodule \`${fileOf(path)}\` is at a commit that is not pushed. Run \`git push\` there, and publish again.`,
    }));
}

/** What the author should know of a commit that may go ahead. */
export function noticesFor(
  changed: readonly Entry[],
  others: readonly string[],
  changes: readonly Change[],
  { pathOf }: Repository,
): Problem[] {
  const drafts = changed.filter(({ live, status }) => !live && status !== 'archived');
  const problems = sourcesOf(drafts).map(
    (file): Problem => ({
      severity: 'warning',
      rule: 'draft-committed',
      file,
      message:
        'This is not published, but in a public repository anyone can read it once it is committed. To keep it private, add it to `.gitignore`.',
    }),
  );
  if (others.length > 0) {
    const names = others.slice(0, 3).map((file) => `\`${file}\``);
    const message = `Leaving out ${count(others.length, 'changed file')} beside the site's own: ${names.join(', ')}${others.length > 3 ? ', …' : '.'}`;
    problems.push({ severity: 'info', rule: 'not-committed', message });
  }
  const misplaced = pathOf(workflowFile);
  const isMisplaced = ({ path, state }: Change): boolean =>
    path === misplaced && path !== workflowFile && state !== 'removed';
  if (changes.some(isMisplaced)) {
    const message = `GitHub runs only the workflows at the top of a repository. Move this one there, and put \`${pathOf('.')}\` in its \`SITE\`.`;
    problems.push({ severity: 'warning', rule: 'misplaced-workflow', file: workflowFile, message });
  }
  return problems;
}

/** The files that entries were written in. Many rows share one. */
function sourcesOf(entries: readonly Entry[]): string[] {
  return [...new Set(entries.flatMap((entry) => sourcePathOf(entry) ?? []))];
}

/** Gives a test of whether a path is one of these, or lies below one. */
function createMatcher(paths: readonly string[]): (path: string) => boolean {
  const known = new Set(paths);
  return (path) =>
    path.split('/').some((_, index, parts) => known.has(parts.slice(0, index + 1).join('/')));
}
