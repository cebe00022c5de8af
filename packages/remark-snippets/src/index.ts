export { remarkSnippets as default } from './plugin.js';
export type { ComputedSnippet, Options, Snippet } from './types.js';
