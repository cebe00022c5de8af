import { type BuildOptions, buildSite } from '@stampwork/core';
import { formatProblem, isError, type Problem, ProblemError } from '@stampwork/problems';
import { ledgerFile, type RouteTable, type SiteIndex } from '@stampwork/routes';

/** A build of the new site in memory. */
export interface Trial {
  index: SiteIndex;
  routes: RouteTable;
  errors: Problem[];
  warnings: Problem[];
  read(url: string): Promise<string | undefined>;
}

export async function tryBuild(
  options: Pick<BuildOptions, 'root' | 'now' | 'cache'>,
): Promise<Trial> {
  const made = await buildSite({ cache: false, ...options, write: false, lint: false });
  const { index, routes, result } = made;
  // The ledger's errors are lost URLs, which the report lists by themselves.
  const errors = result.problems.filter((one) => isError(one) && one.file !== ledgerFile);
  const warnings = result.problems.filter(({ severity }) => severity === 'warning');
  if (index && routes) return { index, routes, errors, warnings, read: result.read };
  const message = `The new site cannot be built, so nothing is known of what it would publish:\n  ${errors.map((one) => formatProblem(one)).join('\n  ')}`;
  throw new ProblemError(message, { rule: 'import-source' });
}
