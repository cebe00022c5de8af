export { type Item, nestHeadings } from './items.js';
export { createQueries, type NamedQuery, type Queries } from './queries.js';
export { createTranslations } from './translations.js';
export { whyNot } from './why-not.js';
