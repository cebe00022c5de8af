import { placeInRows } from '@stampwork/content';
import { applyChecks, type Problem, sortProblems } from '@stampwork/problems';
import type { Archive } from './archive.js';

/** Problems as the author sees them: in the rows of data files, at the levels of `checks`, sorted. */
export function settleProblems(
  problems: readonly Problem[],
  archive: Archive | undefined,
): Problem[] {
  if (!archive) return sortProblems(problems);
  return sortProblems(applyChecks(placeInRows(problems, archive.entries), archive.settings.checks));
}
