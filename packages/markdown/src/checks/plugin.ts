import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { eachNode, holdsPhrasing } from '../mdast.js';
import { checkDefinitions } from './definitions.js';
import { checkFence } from './fence.js';
import { checkHtml } from './html.js';
import { checkListNumbers } from './list.js';
import { checkMathAsText } from './math.js';
import { checkReferences } from './references.js';
import { checkTemplateTags } from './signs.js';
import { checkTable, checkTableAsText } from './table.js';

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

function checkBlocks(tree: Root, source: string, file: VFile): void {
  const hasBars = source.includes('|');
  eachNode(tree, (node) => {
    if (node.type === 'code') checkFence(node, source, file);
    else if (node.type === 'list') checkListNumbers(node, source, file);
    else if (node.type === 'table') checkTable(node, source, file);
    else if (node.type === 'paragraph' && hasBars) checkTableAsText(node, source, file);
    return !holdsPhrasing(node) && node.type !== 'table';
  });
}
