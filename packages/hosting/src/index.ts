export { hostFileProducer, planHostFiles } from './producer.js';
