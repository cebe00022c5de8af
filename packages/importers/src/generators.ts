import { hugo } from './hugo/index.js';
import { jekyll } from './jekyll/index.js';
import type { SourceReader } from './plan.js';
import type { SourceKind } from './source-kinds.js';
import { zola } from './zola/index.js';

/** The readers of folders, in the order of detection. Zola's `config.toml` could pass for Hugo's. */
export const generators = new Map<SourceKind, SourceReader>([
  ['zola', zola],
  ['hugo', hugo],
  ['jekyll', jekyll],
]);
