export { findLocation, type Location } from './find-location.js';
export { createImages, type Images, type Variant } from './images.js';
export { withoutLocation } from './location.js';
export type { Measured, Unusable } from './measure.js';
export { variantWidths } from './widths.js';
