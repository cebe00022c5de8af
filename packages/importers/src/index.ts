export { type ImportOptions, type ImportResult, importSite } from './import-site.js';
export { describeImport } from './report.js';
export { sourceKinds } from './source-kinds.js';
