export { writeAtomic } from './atomic.js';
export type { Cache } from './cache.js';
export { openCache } from './cache.js';
export { fileMemo } from './file-memo.js';
export { hash } from './hash.js';
export type { Output, OutputOptions, OutputSummary } from './output.js';
export { openOutput } from './output.js';
export { type Survey, startSurvey } from './survey.js';
