import { ProblemError } from '@stampwork/problems';
import type { Nodes, Root } from 'mdast';

const maxDepth = 200;

/** Refuses Markdown that a parser could not finish in reasonable time. */
export function checkLimits(text: string): void {
  const match = /^(?: {0,3}>){201}/m.exec(text);
  if (match) throw tooDeep(text.slice(0, match.index).split('\n').length, 1);
}

/** Refuses a tree so deep that walking it could overflow the stack. */
export function checkDepth(tree: Root): void {
  checkNode(tree, 0);
}

function checkNode(node: Nodes, depth: number): void {
  if (!('children' in node)) return;
  if (depth > maxDepth + 1) throw tooDeep(node.position?.start.line, node.position?.start.column);
  for (const child of node.children) checkNode(child, depth + 1);
}

function tooDeep(line?: number, column?: number): ProblemError {
  const message = `This is nested more than ${maxDepth} deep. Flatten it, or put it in a code fence.`;
  return new ProblemError(message, { line, column });
}
