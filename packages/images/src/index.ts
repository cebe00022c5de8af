export type { Images, Variant } from './images.js';
export { createImages } from './images.js';
export type { Measured, Unusable } from './measure.js';
export { variantWidths } from './widths.js';
