import type { Problem } from './problem.js';

export type Level = Problem['severity'] | 'off';

/** Gives each problem the level that `checks` sets for its rule. An error stays one. */
export function applyChecks(
  problems: readonly Problem[],
  checks: Readonly<Record<string, Level>>,
): Problem[] {
  return problems.flatMap((problem) => {
    const { severity, rule } = problem;
    const level = severity !== 'error' && Object.hasOwn(checks, rule) ? checks[rule] : undefined;
    if (level === 'off') return [];
    return level ? { ...problem, severity: level } : problem;
  });
}

/** Whether a build may be published: it has no error, nor with `strict` any warning. */
export function isSound(problems: readonly Problem[], { strict }: { strict?: boolean }): boolean {
  return !problems.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  );
}
