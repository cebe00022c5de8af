export { rehypeQuerySlots as default } from './plugin.js';
/** @internal */
export type { Printer } from './printers.js';
export { createStamper } from './stamper.js';
export type { Options, Source, Stamper, StamperOptions } from './types.js';
