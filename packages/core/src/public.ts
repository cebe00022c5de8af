// The entry of the `stampwork` package. What stands here can never be taken back.

export type { Output, OutputPage, Plugins } from '@stampwork/plugins';
export type { Problem } from '@stampwork/problems';
export type { BuildOptions, BuildResult } from './api.js';
export { build } from './build.js';
