export { groupItems, ungroup } from './groups.js';
export { entryIn, type Group, type Item, nameOf, nestHeadings } from './items.js';
export { createKeyTest, createQueries, type NamedQuery, type Queries, whyNot } from './queries.js';
export { select } from './select.js';
export { createTranslations } from './translations.js';
