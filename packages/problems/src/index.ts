export { didYouMean, limitCalls, nearest } from './nearest.js';
export type { Place, Problem } from './problem.js';
export {
  count,
  formatProblem,
  fromMessage,
  isError,
  ProblemError,
  sortProblems,
  toProblem,
} from './problem.js';
export { adjustableRules, applyChecks, isAcceptable, isAdjustable, isSound } from './rules.js';
