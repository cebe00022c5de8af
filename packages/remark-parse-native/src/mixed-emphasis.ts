import type { Nodes } from 'mdast';
import { endOf, sourceOf, startOf } from './nodes.js';

// A run of `*` between a word and another mark, as in `a**_` or `_**a`. To micromark the other mark
// is punctuation, so the run can only close, or only open. satteri lets it do both.
const afterWord = /_(?<=[^\s!-/:-@[-`{-~]\*+_)/;
const beforeWord = /(?:_|\\\*)\*+[^\s!-/:-@[-`{-~]/;
const opensAfterWord = /(?<=[^\s!-/:-@[-`{-~]\**)\*+_/y;
const closesBeforeWord = /(?<=(?:_|\\\*)\*+)\**[^\s!-/:-@[-`{-~]/y;

export function hasMixedEmphasis(text: string): boolean {
  const hasNeighbours = text.includes('*_') || text.includes('_*') || text.includes('\\**');
  return hasNeighbours && (afterWord.test(text) || beforeWord.test(text));
}

/** Whether every run of `*` in a node is paired whole, in a way that micromark allows too. */
export function isPlainlyPaired(node: Nodes, document: string): boolean {
  if (node.type === 'text') return !node.value.includes('*');
  if (!node.position || node.type === 'image' || node.type === 'imageReference') return false;
  if (!('children' in node)) return true;
  if ((node.type === 'emphasis' || node.type === 'strong') && sourceOf(node, document)[0] === '*') {
    opensAfterWord.lastIndex = startOf(node).offset;
    closesBeforeWord.lastIndex = endOf(node).offset;
    if (opensAfterWord.test(document) || closesBeforeWord.test(document)) return false;
    const width = node.type === 'strong' ? 2 : 1;
    const hasInnerRun = sourceOf(node, document).slice(width, -width).includes('*');
    if (hasInnerRun) return false;
  }
  return node.children.every((child) => isPlainlyPaired(child, document));
}
