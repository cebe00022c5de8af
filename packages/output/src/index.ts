export { type Output, type OutputOptions, type OutputSummary, openOutput } from './output.js';
