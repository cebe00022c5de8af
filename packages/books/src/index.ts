export { type BookOptions, makeBook } from './make-book.js';
export { findBrowser } from './pdf/find-browser.js';
export { type Paper, paperNames, parsePaper } from './pdf/paper.js';
export { createBookProducer } from './publish.js';
