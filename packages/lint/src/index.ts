export {
  adviseOn,
  createLinter,
  findingsOf,
  gateProblems,
  gateProse,
  scribereLintFile,
} from './lint.js';
export type { LintReport } from './prose.js';
