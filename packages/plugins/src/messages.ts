import type { Node, Parent, Point } from 'unist';
import type { VFile } from 'vfile';

/** Gives a place to each message about a node that has no position, as one that a plugin made. */
export function placeMessages(messages: VFile['messages'], tree: Node): void {
  const unplaced = messages.filter(({ line, ancestors }) => !line && ancestors?.length);
  if (unplaced.length === 0) return;
  const points = new Map<Node | undefined, Point>();
  eachUnplaced(tree, (node, point) => points.set(node, point));
  for (const message of unplaced) {
    // The plugin may have taken the node out of the tree again.
    const point = message.ancestors
      ?.map((node) => points.get(node) ?? firstPoint(node))
      .findLast(Boolean);
    if (point) Object.assign(message, { place: point, line: point.line, column: point.column });
  }
}

/**
 * Calls `visitor` for each node without a position, with the nearest point of the source: that of
 * its content, else the end of what stands before it, else the start of its parent.
 */
export function eachUnplaced(
  parent: Node,
  visitor: (node: Node, point: Point) => void,
  start = parent.position?.start,
): void {
  let before = start;
  for (const node of (parent as Partial<Parent>).children ?? []) {
    const point = firstPoint(node) ?? before;
    if (!node.position && point) visitor(node, point);
    const end = node.position?.end;
    eachUnplaced(node, visitor, point);
    before = end ?? point;
  }
}

function firstPoint(node: Node): Point | undefined {
  if (node.position) return node.position.start;
  for (const child of (node as Partial<Parent>).children ?? []) {
    const point = firstPoint(child);
    if (point) return point;
  }
  return undefined;
}
