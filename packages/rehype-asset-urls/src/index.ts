export { rewriteUrls } from './attributes.js';
export type { AssetUrl, Options } from './plugin.js';
export { default } from './plugin.js';
