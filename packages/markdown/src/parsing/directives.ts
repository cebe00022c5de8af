import type { Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import type { Mask } from './masks.js';

/**
 * Keeps the colons in an image's `alt` and in a wiki link. Both are plain text, from which a
 * directive of `remark-directive` would take a word before any plugin could handle it.
 */
export function maskColonsInPlainText(source: string, tree: Root): Mask[] {
  const masks: Mask[] = [];
  function maskColons(text: string, start: number): void {
    for (const { index } of text.matchAll(/(?<!\\):(?=[\p{L}\p{N}])/gu)) {
      masks.push({ kind: 'symbol', start: start + index });
    }
  }
  eachNode(tree, (node) => {
    if (node.type !== 'image') return;
    const typed = source.slice(startOf(node), endOf(node));
    maskColons(typed.slice(0, typed.lastIndexOf('](')), startOf(node));
  });
  for (const { 0: typed, index } of source.matchAll(/\[\[[^[\]\n]+\]\]/g)) maskColons(typed, index);
  return masks;
}
