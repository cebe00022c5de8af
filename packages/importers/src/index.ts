export { type CompareOptions, compareSite } from './compare/compare-site.js';
export { describeComparison } from './compare/report.js';
export { type Downloads, downloadFiles } from './download/download.js';
export { type ImportOptions, type ImportResult, importSite } from './import-site.js';
export { compareLook } from './look/compare/compare-look.js';
export { describeLook } from './look/compare/report.js';
export { isImportOf } from './receipt.js';
export { describeDownloads, describeImport } from './report.js';
export { sourceKinds } from './source-kinds.js';
