export type { Options, ParserReport } from './plugin.js';
export { remarkParseNative as default } from './plugin.js';
