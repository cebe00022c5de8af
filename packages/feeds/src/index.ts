export { atom } from './atom.js';
export { jsonFeed } from './json-feed.js';
export { createFeedProducer } from './producer.js';
export { rss } from './rss.js';
export { branch, leaf, printDocument } from './xml.js';
