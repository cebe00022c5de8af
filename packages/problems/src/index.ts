export { applyChecks, isSound } from './checks.js';
export { count } from './count.js';
export { didYouMean, nearest } from './nearest.js';
export type { Place, Problem } from './problem.js';
export {
  formatProblem,
  fromMessage,
  isError,
  ProblemError,
  sortProblems,
  toProblem,
} from './problem.js';
export { adjustableRules, isAdjustable } from './rules.js';
