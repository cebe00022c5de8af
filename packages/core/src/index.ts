export type { Answer } from '@stampwork/pages';
export type { BuildOptions, BuildResult, Profile, Progress } from './api.js';
export { build, buildSite } from './build.js';
export { createPreview } from './preview.js';
export { openSession, type Session } from './session.js';
export { discoverSite, indexSite, renderSite, type Site } from './site.js';
