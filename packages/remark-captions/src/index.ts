export type { Figure, FigureCaption, Fold, FoldLabel } from './nodes.js';
export type { Options } from './plugin.js';
export { default } from './plugin.js';
