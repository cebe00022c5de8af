export type { BuildOptions, BuildResult, Profile, Progress } from './api.js';
export { build, buildSite } from './build.js';
export { type Answer, createPreview } from './preview.js';
export { openFields } from './producers.js';
export { discoverSite, indexSite, openSession, renderSite, type Session } from './site.js';
