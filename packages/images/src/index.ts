export { withoutLocation } from './erase-location.js';
export { findLocation, type Location } from './find-location.js';
export { createImages, type Images, type Variant } from './images.js';
export type { Measured, Unusable } from './measure.js';
export { variantWidths } from './measure.js';
