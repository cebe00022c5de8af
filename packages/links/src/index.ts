export { checkLinks, type PageFacts, type TemplateLink } from './check.js';
export { planEnclosures } from './enclosures.js';
export {
  allLinksOf,
  createLinker,
  type FieldLinks,
  isFound,
  type Linker,
  type ResolvedLink,
  urlInField,
} from './linker.js';
