export { createPageProducer } from './producer.js';
export { planScribereAbout } from './scribere.js';
