export { createRenderer } from './renderer.js';
export { createSyntax, parseWithinLimits } from './syntax.js';
export { createRunner, type Job, type Setup, type Tallies } from './threads/jobs.js';
export { runJobs, workersFor } from './threads/pool.js';
export type * from './types.js';
export type { StoredBody } from './types.js';
