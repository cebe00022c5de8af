// The commands load the rest when they run, so that no other command waits for it.
export type { ImportOptions, ImportResult } from './import-site.js';
export { sourceKinds } from './source-kinds.js';
