export { createImages, type Images, type Variant } from './images.js';
export type { Measured } from './measure.js';
export { variantWidths } from './widths.js';
