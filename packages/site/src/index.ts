export type { LinkedBody } from './body-reads.js';
export type { Content, Producer, Product } from './producer.js';
export type { PageQueries } from './query-reads.js';
export { type Log, sortLog } from './recorder.js';
export { createSite, type Site } from './site.js';
export type { RenderedSite, Subject } from './subject-reads.js';
