export { createImages, type Images, type Variant } from './images.js';
export { withoutLocation } from './location.js';
export type { Measured, Unusable } from './measure.js';
export { variantWidths } from './widths.js';
