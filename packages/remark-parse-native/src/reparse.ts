import type { Nodes, Root, RootContent } from 'mdast';
import { endOf, startOf } from './nodes.js';

/** Children of the root: the first, and the one after the last. */
type Range = [from: number, to: number];

/**
 * Replaces the suspect children of `tree`, and a few around them, by what `remark-parse` makes of
 * their source. Gives `false` if the whole document must go to `remark-parse` after all.
 */
export function reparseBlocks(
  tree: Root,
  suspects: ReadonlySet<number>,
  document: string,
  reference: (document: string) => Root,
): boolean {
  const { children } = tree;
  // A reference is a link only if its label is defined, which may be anywhere in the document.
  const preamble = `\n${labelsIn(children)
    .map((label) => `[${label}]: x\n\n`)
    .join('')}***\n\n`;
  let budget = document.length / 2;

  for (const [from, to] of rangesAround(suspects, children, document).reverse()) {
    const { offset, line } = sourceStart(children, from);
    const anchor = children[to];
    const source = preamble + document.slice(offset, anchor && endOf(anchor).offset);
    budget -= source.length;
    if (budget < 0) return false;

    const blocks = reference(source).children.filter(
      (node) => startOf(node).offset >= preamble.length,
    );
    for (const block of blocks) {
      shift(block, offset - preamble.length, line - preamble.split('\n').length);
    }
    // If both parsers start the same block there, they agree on all that follows it.
    if (anchor && !isSameStart(blocks.pop(), anchor)) return false;
    if (labelsIn(blocks).join('\n') !== labelsIn(children.slice(from, to)).join('\n')) return false;
    children.splice(from, to - from, ...blocks);
  }
  return true;
}

/** For each run of suspects, the range between the nearest boundaries on both sides. */
function rangesAround(
  suspects: ReadonlySet<number>,
  children: RootContent[],
  document: string,
): Range[] {
  const ranges: Range[] = [];
  let from = /^(?:yaml|toml)$/.test(children[0]?.type ?? '') ? 1 : 0;
  let hasSuspect = false;
  for (let index = from; index < children.length; index++) {
    if (suspects.has(index)) {
      hasSuspect = true;
    } else if (isBoundary(children[index] as RootContent, document)) {
      if (hasSuspect) ranges.push([from, index]);
      [from, hasSuspect] = [index, false];
    }
  }
  return hasSuspect ? [...ranges, [from, children.length]] : ranges;
}

/** Whether a block starts afresh: it is text at the margin, below an empty line. */
function isBoundary(node: RootContent, document: string): boolean {
  if (node.type !== 'paragraph' && node.type !== 'heading') return false;
  const { offset } = startOf(node);
  return /\n\r?\n[^\s\d*+>[-]$/.test(document.slice(Math.max(0, offset - 3), offset + 1));
}

/** Where the source of a range starts. That of the first takes in any empty lines before it. */
function sourceStart(children: RootContent[], index: number): { offset: number; line: number } {
  if (index === 0) return { offset: 0, line: 1 };
  const previous = children[index - 1] as RootContent;
  const isFirst = previous.type === 'yaml' || (previous.type as string) === 'toml';
  return isFirst ? endOf(previous) : startOf(children[index] as RootContent);
}

function isSameStart(node: RootContent | undefined, other: RootContent): boolean {
  return node?.type === other.type && startOf(node).offset === startOf(other).offset;
}

/** The labels that these nodes define, with `^` before those of footnotes. */
function labelsIn(nodes: Nodes[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type === 'definition') return node.identifier;
    if (!('children' in node) || node.type === 'paragraph') return [];
    const inner = labelsIn(node.children);
    return node.type === 'footnoteDefinition' ? [`^${node.identifier}`, ...inner] : inner;
  });
}

function shift(node: Nodes, offset: number, lines: number): void {
  if (node.position) {
    const [start, end] = [startOf(node), endOf(node)].map((point) => ({
      line: point.line + lines,
      column: point.column,
      offset: point.offset + offset,
    }));
    node.position = { start, end } as Nodes['position'];
  }
  if ('children' in node) for (const child of node.children) shift(child, offset, lines);
}
