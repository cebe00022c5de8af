export type { Figure, Fold } from './nodes.js';
export type { Options } from './plugin.js';
export { default } from './plugin.js';
