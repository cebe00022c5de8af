import type { Nodes, Parents, RootContent, Text } from 'mdast';

/**
 * Visits each node below `parent` before its children; `false` skips those. As with `eachElement`,
 * this is many times quicker than `unist-util-visit`.
 */
export function eachNode(
  parent: Parents,
  visitor: (node: RootContent, parent: Parents, index: number) => unknown,
): void {
  const { children } = parent;
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as RootContent;
    if (visitor(node, parent, index) !== false && 'children' in node) eachNode(node, visitor);
  }
}

/** Whether a node is a block that holds text, rather than other blocks. */
export function holdsPhrasing({ type }: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableCell';
}

/** A text node, or none for an empty string. */
export function text(value: string): Text[] {
  return value ? [{ type: 'text', value }] : [];
}
