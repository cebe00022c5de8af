import type { Node } from 'mdast';

type Point = { line: number; column: number; offset: number };

/** Where a node starts. Only for nodes known to have a position, as all blocks do. */
export function startOf(node: Node): Point {
  return node.position?.start as Point;
}

export function endOf(node: Node): Point {
  return node.position?.end as Point;
}

export function sourceOf(node: Node, document: string): string {
  return document.slice(startOf(node).offset, endOf(node).offset);
}

/** What `remark-math` adds to its nodes, so that `remark-rehype` knows how to print them. */
export function mathData(type: 'math' | 'inlineMath', value: string): object {
  const children = [{ type: 'text', value }];
  if (type === 'inlineMath') {
    const hProperties = { className: ['language-math', 'math-inline'] };
    return { hName: 'code', hProperties, hChildren: children };
  }
  const properties = { className: ['language-math', 'math-display'] };
  return { hName: 'pre', hChildren: [{ type: 'element', tagName: 'code', properties, children }] };
}
