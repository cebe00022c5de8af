import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { ProblemError } from '@stampwork/problems';

export interface Git {
  /** Gives the output, and throws what git said if it fails. */
  run(args: readonly string[], paths?: readonly string[]): string;
  /** For a question that may have no answer. */
  ask(...args: string[]): string | undefined;
  attempt(args: readonly string[], paths?: readonly string[]): SpawnSyncReturns<string>;
}

/** No shell is involved, and `paths` go through standard input, where each is only a name. */
export function createGit(cwd: string): Git {
  function attempt(args: readonly string[], paths?: readonly string[]): SpawnSyncReturns<string> {
    const fromInput = paths ? ['--pathspec-from-file=-', '--pathspec-file-nul'] : [];
    const result = spawnSync('git', ['--no-optional-locks', ...args, ...fromInput], {
      cwd,
      input: paths?.map(literal).join('\0'),
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (result.status === null && result.error) {
      throw new ProblemError(
        `\`git\` could not be run: ${result.error.message}. Install it, or put it on the PATH.`,
      );
    }
    return result;
  }

  return {
    attempt,
    run(args, paths) {
      const { status, stdout, stderr } = attempt(args, paths);
      if (status === 0) return stdout;
      throw new ProblemError(
        `\`git ${args[0]}\` failed. Mend what it reports, and publish again.\n${(stderr || stdout).trim()}`,
      );
    },
    ask(...args) {
      const { status, stdout } = attempt(args);
      return (status === 0 && stdout.replace(/\n$/, '')) || undefined;
    },
  };
}

/** Not `--literal-pathspecs`, which the author's hooks would inherit. */
function literal(path: string): string {
  return `:(literal)${path}`;
}
