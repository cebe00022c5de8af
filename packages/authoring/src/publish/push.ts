import fs from 'node:fs';
import { resolve } from 'node:path';
import { ProblemError } from '@stampwork/problems';
import type { Git } from './git.js';
import type { Repository } from './repository.js';

/** Where the current branch is pushed to. */
export interface PushTarget {
  remote: string;
  branch: string;
  /** Whether the push also makes it the branch's upstream. */
  setsUpstream: boolean;
}

/** Where `git push` would send the branch, by the rules in git-push(1) and git-config(1). */
export function findPushTarget({ git, branch: local }: Repository): PushTarget {
  const config = (key: string): string | undefined => git.ask('config', key);
  const refuse = (message: string): never => {
    throw new ProblemError(message, { rule: 'git-not-ready' });
  };
  const remotes = git.ask('remote')?.split('\n') ?? [];
  const tracked = config(`branch.${local}.remote`)?.replace(/^\.$/, '');
  const upstream = tracked && config(`branch.${local}.merge`)?.replace('refs/heads/', '');
  const chosen = config(`branch.${local}.pushRemote`) ?? config('remote.pushDefault');
  const usual = remotes.length === 1 ? remotes[0] : remotes.find((name) => name === 'origin');
  const remote =
    chosen ??
    (tracked || usual) ??
    refuse(
      remotes.length === 0
        ? 'The repository has no remote to push to. Run `git remote add origin URL`.'
        : `\`${local}\` has no upstream, and there are several remotes. Run \`git push --set-upstream REMOTE HEAD\` once.`,
    );

  const refspecs = git.ask('config', '--get-all', `remote.${remote}.push`)?.split('\n') ?? [];
  const [mapped] = refspecs.flatMap((refspec) => applyRefspec(refspec, local) ?? []);
  const to = (branch: string): PushTarget => ({
    remote,
    branch,
    setsUpstream: !upstream && !chosen && !mapped,
  });
  if (mapped) return to(mapped);
  const mode = config('push.default') ?? 'simple';
  if (!upstream || upstream === local || remote !== tracked) return to(local);
  if (mode === 'current' || mode === 'matching') return to(local);
  if (mode === 'upstream' || mode === 'tracking') return to(upstream);
  return refuse(
    `\`${local}\` tracks \`${tracked}/${upstream}\`, which has another name. Switch to \`${upstream}\`, or run \`git config push.default upstream\`.`,
  );
}

/** The branch to which a refspec sends `branch`, if it applies to it. */
function applyRefspec(refspec: string, branch: string): string | undefined {
  const [source = '', target = source] = refspec
    .replace(/^\+/, '')
    .split(':')
    .map((side) => side.replace(/^refs\/heads\//, '').replace(/^(?:HEAD|@)$/, () => branch));
  const [start = '', end] = source.split('*');
  if (end === undefined) return source === branch ? target : undefined;
  if (!branch.startsWith(start) || !branch.endsWith(end)) return undefined;
  return target.replace('*', () => branch.slice(start.length, branch.length - end.length));
}

/** The commit that the remote's branch was at when it was last heard from. */
export function lastPushed(git: Git, { remote, branch }: PushTarget): string | undefined {
  return git.ask('rev-parse', '--quiet', '--verify', `refs/remotes/${remote}/${branch}`);
}

export function pushesSubmodules(git: Git): boolean {
  return git.ask('config', 'push.recurseSubmodules') === 'on-demand';
}

/** Pushes the branch, with its LFS objects. Git refuses if a submodule's commit is not pushed. */
export function push(git: Git, { remote, branch, setsUpstream }: PushTarget): void {
  const failed = (said: string): ProblemError =>
    new ProblemError(
      `The push to \`${remote}\` failed. Your work is committed: mend what git reports, and publish again.\n${said.trim()}`,
      { rule: 'push-failed' },
    );
  if (lacksLfsHook(git)) {
    const { status, stderr } = git.attempt(['lfs', 'push', remote, 'HEAD']);
    if (status !== 0) throw failed(stderr);
  }

  const { status, stdout, stderr } = git.attempt([
    'push',
    '--porcelain',
    `--recurse-submodules=${pushesSubmodules(git) ? 'on-demand' : 'check'}`,
    ...(setsUpstream ? ['--set-upstream'] : []),
    '--',
    remote,
    // The refspec is spelled out, so that no setting can make it a forced one.
    `HEAD:${branch.startsWith('refs/') ? '' : 'refs/heads/'}${branch}`,
  ]);
  if (status === 0) return;
  if (!/^!\t.*\[rejected\]/m.test(stdout)) throw failed(stderr);
  const isUpstream = git.ask('rev-parse', '--abbrev-ref', '@{upstream}') === `${remote}/${branch}`;
  const pull = `git pull --rebase${isUpstream ? '' : ` ${remote} ${branch}`}`;
  throw new ProblemError(
    `\`${remote}/${branch}\` has commits that you lack, so it refused the push. Your work is committed: run \`${pull}\`, and publish again.`,
    { rule: 'push-failed' },
  );
}

/** LFS uploads from the `pre-push` hook. Where another tool has taken that over, nothing would. */
function lacksLfsHook(git: Git): boolean {
  if (!git.ask('config', 'filter.lfs.clean')) return false;
  if (!git.ask('ls-files', '--', ':(attr:filter=lfs)')) return false;
  const hook = resolve(git.folder, git.ask('rev-parse', '--git-path', 'hooks/pre-push') ?? '');
  return !fs.existsSync(hook) || !fs.readFileSync(hook, 'utf8').includes('lfs');
}
