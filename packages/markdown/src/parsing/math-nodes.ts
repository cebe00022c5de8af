import type { Nodes, PhrasingContent, Root } from 'mdast';
import { eachNode, holdsPhrasing } from '../mdast.js';
import type { Mask } from './masks.js';
import { lineBefore, type Range } from './source-text.js';

/** A mask that makes a formula of a range, with the node that `remark-math` would give it. */
export function formulaMask(
  source: string,
  range: Range,
  tex: string,
  style: 'display' | 'inline',
): Mask {
  const value = withoutQuoteMarks(tex, source, range.start).trim();
  const hProperties = { className: ['language-math', `math-${style}`] };
  const data = { hName: 'code', hProperties, hChildren: [{ type: 'text', value }] };
  return { kind: 'node', ...range, node: { type: 'inlineMath', value, data } as PhrasingContent };
}

/** Removes from each line as many `>` as the first line has. Any more belong to the formula. */
function withoutQuoteMarks(tex: string, source: string, start: number): string {
  if (!tex.includes('\n')) return tex;
  const prefix = /^[ \t>\d.)*+-]*/.exec(lineBefore(source, start))?.[0] ?? '';
  const depth = prefix.split('>').length - 1;
  return tex.replace(new RegExp(String.raw`\r?\n(?:[ \t]*>){0,${depth}}[ \t]*`, 'g'), '\n');
}

/** Makes a block of each display formula from `formulaMask` that is alone in its paragraph. */
export function liftDisplayMath(tree: Root): void {
  eachNode(tree, (node, parent, index) => {
    const only = node.type === 'paragraph' && node.children.length === 1 && node.children[0];
    if (only && only.type === 'inlineMath' && isDisplay(only)) {
      const { hProperties: properties = {}, hChildren: children = [] } = only.data ?? {};
      const code = { type: 'element', tagName: 'code', properties, children } as const;
      const data = { hName: 'pre', hChildren: [code] };
      const { value, position } = only;
      parent.children[index] = { type: 'math', meta: null, value, data, position };
    }
    return !holdsPhrasing(node);
  });
}

function isDisplay({ data }: Nodes): boolean {
  return String(data?.hProperties?.className).includes('math-display');
}

/** Whether text has a TeX command, a power, an index or an equation. */
export function looksLikeTex(text: string): boolean {
  return /\\[a-z]{2}|(?<!\\)[\^_]|=/i.test(text);
}
