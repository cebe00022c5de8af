export { type BookOptions, makeBook } from './make-book.js';
export { type Browser, withBrowser } from './pdf/browser.js';
export { findBrowser } from './pdf/find-browser.js';
export { type Paper, paperNames, parsePaper } from './pdf/paper.js';
export { openTab, type Served, type Tab } from './pdf/tab.js';
export { createBookProducer } from './publish.js';
