export type { EditOptions } from './edit.js';
export { filesMeant, findEntry } from './locate.js';
export type { NewOptions } from './new/create.js';
export type { Published, PublishOptions } from './publish/publish.js';
export { errorsIn, Refusal } from './refusal.js';
export { type OpenSite, openSite } from './site.js';
export { readSource } from './source/source.js';
