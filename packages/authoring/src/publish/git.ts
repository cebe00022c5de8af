import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { ProblemError } from '@stampwork/problems';

/** Runs git in one folder. No shell is involved. */
export interface Git {
  folder: string;
  /** Gives the output. If git fails, throws what it said. */
  run(args: readonly string[], input?: string): string;
  /** As `run`, for a command that prints records which end in NUL. */
  list(args: readonly string[], input?: string): string[];
  /** Gives the output without its last line end, or nothing if there is none or git fails. */
  ask(...args: string[]): string | undefined;
  attempt(args: readonly string[], input?: string): SpawnSyncReturns<string>;
  /** The same repository, with further environment variables. */
  with(variables: Record<string, string>): Git;
}

export function createGit(folder: string, env: NodeJS.ProcessEnv = process.env): Git {
  function attempt(args: readonly string[], input?: string): SpawnSyncReturns<string> {
    const options = { cwd: folder, env, input, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
    const result = spawnSync('git', ['--no-optional-locks', ...args], options);
    if (result.status === null && result.error) {
      throw new ProblemError(
        `\`git\` could not be run: ${result.error.message}. Install it, or put it on the PATH.`,
        { rule: 'git-failed' },
      );
    }
    return result;
  }

  function run(args: readonly string[], input?: string): string {
    const { status, stdout, stderr } = attempt(args, input);
    if (status === 0) return stdout;
    throw new ProblemError(
      `\`git ${args[0]}\` failed. Mend what it reports, and publish again.\n${(stderr || stdout).trim()}`,
      { rule: 'git-failed' },
    );
  }

  return {
    folder,
    attempt,
    run,
    list: (args, input) => run(args, input).split('\0').filter(Boolean),
    ask(...args) {
      const { status, stdout } = attempt(args);
      return (status === 0 && stdout.replace(/\n$/, '')) || undefined;
    },
    with: (variables) => createGit(folder, { ...env, ...variables }),
  };
}

/** Paths as input for git's `-z --stdin`. */
export function nulSeparated(paths: readonly string[]): string {
  return paths.map((path) => `${path}\0`).join('');
}
