export type { BuildOptions, BuildResult, Profile, Progress } from './api.js';
export { build, buildSite } from './build.js';
export { type Answer, createPreview } from './preview.js';
export { openSession, type Session } from './session.js';
export { discoverSite, type Index, indexSite, matterOf, renderSite, type Site } from './site.js';
export { createStages } from './stages.js';
