export { type PatternValues, parsePattern } from './permalink.js';
export { casedSlug, slugify, termId, termSegment, toSegment, trimSlashes } from './slug.js';
export {
  closeUrl,
  decodePath,
  encodePath,
  folderUrlOf,
  hasScheme,
  invalidUrl,
  isRootPath,
  outputPathOf,
  pathOnly,
  resolveAgainst,
  splitUrl,
  toUgly,
  toUrl,
  withoutScheme,
  withPrefix,
} from './url.js';
