export {
  adviseOn,
  createLinter,
  findingsOf,
  gateProblems,
  gateProse,
  type LintReport,
  scribereLintFile,
} from './lint.js';
