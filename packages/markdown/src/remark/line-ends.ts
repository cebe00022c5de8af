import type { Nodes, PhrasingContent, Root, Text } from 'mdast';
import type { VFile } from 'vfile';
import { eachNode, text } from '../mdast.js';

/** Makes a line break of each line end in text, for the `breaks` setting. */
export function remarkBreaks(): (tree: Root) => undefined {
  return (tree) => {
    eachNode(tree, (node) => {
      // The white space between a snippet's tags is not the author's line end.
      if (!('children' in node) || node.type === 'snippetElement') return;
      if (!node.children.some(holdsLineEnd)) return;
      const nodes = node.children as PhrasingContent[];
      node.children = nodes.flatMap((child, index) =>
        holdsLineEnd(child) ? withBreaks(child, nodes[index - 1]) : child,
      );
    });
  };
}

function holdsLineEnd(node: Nodes): node is Text {
  return node.type === 'text' && node.value.includes('\n');
}

/** Splits a text at its line ends. Each part keeps the position of the whole. */
function withBreaks(
  { value, position }: Text,
  previous: PhrasingContent | undefined,
): PhrasingContent[] {
  const followsBreak = previous?.type === 'html' && /^<br\b/i.test(previous.value);
  return (followsBreak ? value.replace(/^\r?\n/, '') : value)
    .split(/\r?\n/)
    .flatMap((line, index) => [
      ...(index > 0 ? [{ type: 'break' } as const] : []),
      ...text(line).map((node) => ({ ...node, position })),
    ]);
}

// Korean is not here: it puts spaces between words.
const letter = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}ー・`;
const punctuation = '\u3001-\u303f\uff01-\uff65';
const sharedPunctuation = '“”‘’…—·';
const unspacedLineEnd = new RegExp(
  [
    `(?<=[${letter}])\n(?=[${letter}${sharedPunctuation}])`,
    `(?<=[${sharedPunctuation}])\n(?=[${letter}])`,
    `(?<=[${punctuation}])\n(?!\\p{sc=Hangul})`,
    `(?<!\\p{sc=Hangul})\n(?=[${punctuation}])`,
  ].join('|'),
  'gu',
);

/** Removes the line ends within Chinese and Japanese text, which a browser would show as spaces. */
export function remarkJoinCjkLines(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    if (!/[\u3001-\u9fff]/.test(String(file))) return;
    eachNode(tree, (node) => {
      if (node.type === 'paragraph' && hasLineEnds(node)) joinLines(leavesOf(node));
      return node.type !== 'paragraph' && node.type !== 'table';
    });
  };
}

function hasLineEnds(node: Nodes): boolean {
  return 'children' in node ? node.children.some(hasLineEnds) : holdsLineEnd(node);
}

/** The characters on either side of a line end may be in other nodes, as in `**温壶**⏎再放`. */
function joinLines(leaves: Nodes[]): void {
  for (const [index, node] of leaves.entries()) {
    if (!holdsLineEnd(node)) continue;
    const before = shownBy(leaves[index - 1]).slice(-2);
    const after = shownBy(leaves[index + 1]).slice(0, 2);
    const end = before.length + node.value.length;
    const joined = (before + node.value + after).replace(unspacedLineEnd, (found, at: number) =>
      at >= before.length && at < end ? '' : found,
    );
    node.value = joined.slice(before.length, joined.length - after.length);
  }
}

function leavesOf(node: Nodes): Nodes[] {
  return 'children' in node && node.children.length > 0 ? node.children.flatMap(leavesOf) : [node];
}

function shownBy(node: Nodes | undefined): string {
  return node?.type === 'text' ? node.value : ' ';
}
