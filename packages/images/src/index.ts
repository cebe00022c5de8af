export { withoutLocation } from './erase-location.js';
export { findLocation, type Location } from './find-location.js';
export { createImages, type Images, type Variant } from './images.js';
export type { Measured, Unusable } from './measure.js';
export { variantWidths } from './measure.js';
export {
  createPictures,
  type ImagePlace,
  type Loading,
  type Picture,
  type Pictures,
  type Resizing,
} from './pictures.js';
