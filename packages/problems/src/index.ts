export { didYouMean, nearest } from './nearest.js';
export type { Place, Problem } from './problem.js';
export { formatProblem, fromMessage, ProblemError, sortProblems, toProblem } from './problem.js';
