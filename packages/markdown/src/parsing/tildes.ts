import type { Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import type { Mask } from './masks.js';

const single = /(?<![~\\])~(?!~)/g;
const beforeOpener = /^[\s\p{Ps}\p{Pi}*_"'>|：，。]?$/u;
const afterCloser = /^[\s\p{Pe}\p{Pf}\p{Po}_<|]?$/u;

/** Keeps the tildes of `80~90` and `H~2~O`. Single ones strike through only whole words. */
export function maskPlainTildes(source: string, tree: Root): Mask[] {
  if (!source.includes('~')) return [];
  const canOpen = (at: number): boolean =>
    beforeOpener.test(source.charAt(at - 1)) && /\S/.test(source.charAt(at + 1));
  const canClose = (at: number): boolean =>
    /\S/.test(source.charAt(at - 1)) && afterCloser.test(source.charAt(at + 1));

  const masks: Mask[] = [];
  let end = 0;
  eachNode(tree, (node, parent) => {
    if (node.type !== 'delete' || source[startOf(node) + 1] === '~' || startOf(node) < end) return;
    const [first, last] = [startOf(node), endOf(node) - 1];
    if (canOpen(first) && canClose(last)) return;
    // With this pair gone, those after it could pair anew.
    end = endOf(parent);
    for (const { index } of source.slice(first, end).matchAll(single)) {
      const start = first + index;
      const isFalse = start === first ? !canOpen(start) : !canOpen(start) && !canClose(start);
      if (isFalse || (start === last && !canOpen(start))) masks.push({ kind: 'symbol', start });
    }
  });
  return masks;
}
