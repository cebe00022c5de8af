import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { checkBlocks } from './blocks.js';
import { checkDefinitions } from './definitions.js';
import { checkHtml } from './html.js';
import { checkMathAsText } from './math.js';
import { checkReferences } from './references.js';
import { checkTemplateTags } from './template-tags.js';

/** A check of a whole body. Each starts with a quick test of the source, and most end there. */
type Check = (tree: Root, source: string, file: VFile) => void;

const checks: Check[] = [
  checkBlocks,
  checkDefinitions,
  checkHtml,
  checkMathAsText,
  checkReferences,
  checkTemplateTags,
];

/**
 * Reports Markdown that does not come out as its author meant. It runs after the site's remark
 * plugins, which may have given such text a meaning.
 */
export function remarkChecks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    for (const check of checks) check(tree, source, file);
  };
}
