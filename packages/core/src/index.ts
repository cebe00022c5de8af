export type { BuildOptions, BuildResult, Profile, Progress } from './api.js';
export { build } from './build.js';
export { type Answer, createPreview } from './preview.js';
export { openSession, type Session } from './session.js';
export { discoverSite, type Index, indexSite, renderSite, type Site } from './site.js';
