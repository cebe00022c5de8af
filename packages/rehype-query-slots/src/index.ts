export { rehypeQuerySlots as default } from './plugin.js';
export { createStamper } from './stamper.js';
export type { Options, Source, Stamper, StamperOptions } from './types.js';
