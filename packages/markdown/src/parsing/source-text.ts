import type { Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';

/** A range of offsets in a source. */
export interface Range {
  start: number;
  end: number;
}

/**
 * Gives a function that finds the text node around an offset. There is none in code, maths, HTML
 * or a URL. Offsets must be asked for in order.
 */
export function createTextFinder(
  tree: Root,
  source: string,
): (offset: number) => Range | undefined {
  const ranges: Range[] = [];
  eachNode(tree, (node, parent, index) => {
    if (node.type === 'link' && node.position) return source[startOf(node)] === '[';
    if (node.type !== 'text') return true;
    // `remark-gfm` leaves no positions around some bare addresses.
    const previous = parent.children[index - 1];
    const start = previous?.position ? endOf(previous) : startOf(parent);
    const guess = { start, end: Math.min(endOf(parent), start + node.value.length) };
    ranges.push(node.position ? { start: startOf(node), end: endOf(node) } : guess);
    return true;
  });

  let index = 0;
  return (offset) => {
    while ((ranges[index]?.end ?? Infinity) <= offset) index++;
    const range = ranges[index];
    return range && range.start <= offset ? range : undefined;
  };
}

/** What comes before an offset on its line. */
export function lineBefore(source: string, offset: number): string {
  return source.slice(source.lastIndexOf('\n', offset) + 1, offset);
}

/** Whether text has an empty line, also within a quotation. */
export function hasEmptyLine(text: string): boolean {
  return /\n[ \t>]*\r?\n/.test(text);
}
