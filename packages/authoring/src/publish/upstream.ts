import { ProblemError } from '@stampwork/problems';
import type { Git } from './git.js';

/** Where the current branch is pushed to. */
interface Upstream {
  remote: string;
  branch: string;
  /** If not, the first push sets it. */
  isSet: boolean;
}

export function findUpstream(git: Git): Upstream {
  const { status, stderr } = git.attempt(['rev-parse', '--show-toplevel']);
  if (status !== 0) {
    throw new ProblemError(
      `The site is not in a git repository that can be used. Run \`git init\`, then \`git remote add origin URL\`.\n${stderr.trim()}`,
    );
  }
  const local = git.ask('symbolic-ref', '--quiet', 'HEAD')?.replace('refs/heads/', '');
  if (!local) {
    throw new ProblemError(
      'No branch is checked out. Finish any rebase, or run `git switch BRANCH`.',
    );
  }
  if (
    git.ask('rev-parse', '--quiet', '--verify', 'MERGE_HEAD') ||
    git.ask('ls-files', '--unmerged')
  ) {
    throw new ProblemError('A merge is unfinished. Complete or abort it, and publish again.');
  }

  const remotes = git.ask('remote')?.split('\n') ?? [];
  const [tracked = '', merge] = ['remote', 'merge'].map((key) =>
    git.ask('config', `branch.${local}.${key}`),
  );
  if (merge && remotes.includes(tracked)) {
    const branch = merge.replace('refs/heads/', '');
    if (
      branch === local ||
      /^(?:upstream|tracking)$/.test(git.ask('config', 'push.default') ?? '')
    ) {
      return { remote: tracked, branch, isSet: true };
    }
    // A branch made from `origin/main` tracks it, but is seldom meant to go straight there.
    throw new ProblemError(
      `\`${local}\` tracks \`${tracked}/${branch}\`, which has another name. Switch to \`${branch}\`, or run \`git config push.default upstream\`.`,
    );
  }
  const remote = remotes.length === 1 ? remotes[0] : remotes.find((name) => name === 'origin');
  if (remote) return { remote, branch: local, isSet: false };
  throw new ProblemError(
    remotes.length === 0
      ? 'The repository has no remote to push to. Run `git remote add origin URL`.'
      : `\`${local}\` has no upstream, and there are several remotes. Run \`git push --set-upstream REMOTE HEAD\` once.`,
  );
}

/** The commits that the remote lacked when it was last heard from. */
export function countUnpushed(git: Git, { remote, branch }: Upstream): number {
  const count = (range: string): string | undefined => git.ask('rev-list', '--count', range, '--');
  return Number(count(`refs/remotes/${remote}/${branch}..HEAD`) ?? count('HEAD') ?? 0);
}

/** The refspec is spelled out, so that no setting can make it a forced one. */
export function push(git: Git, { remote, branch, isSet }: Upstream): void {
  const flags = ['--porcelain', ...(isSet ? [] : ['--set-upstream'])];
  const { status, stdout, stderr } = git.attempt([
    'push',
    ...flags,
    '--',
    remote,
    `HEAD:refs/heads/${branch}`,
  ]);
  if (status === 0) return;
  const pull = `git pull --rebase${isSet ? '' : ` ${remote} ${branch}`}`;
  throw new ProblemError(
    /^!\t.*\[rejected\]/m.test(stdout)
      ? `\`${remote}/${branch}\` has commits that you lack, so it refused the push. Your work is committed: run \`${pull}\`, and publish again.`
      : `The push to \`${remote}\` failed. Your work is committed: mend what git reports, and publish again.\n${stderr.trim()}`,
  );
}
