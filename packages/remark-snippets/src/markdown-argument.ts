import type { PhrasingContent, Root } from 'mdast';
import { type CallHandler, replaceInBlock } from './replace-calls.js';
import type { Position } from './types.js';

export type Parse = (markdown: string) => Root;

/** Put first, so that a caption such as `1. Before` or `# of cores` does not start a block. */
const lead = '. ';

/** Parses an argument as inline Markdown, and replaces the calls in it. */
export function parseArgument(
  typed: string,
  place: Position,
  parse: Parse,
  handler: CallHandler,
): PhrasingContent[] {
  const source = lead + typed;
  const tree = parse(source);
  const [block] = tree.children;
  if (tree.children.length !== 1 || block?.type !== 'paragraph') {
    return [{ type: 'text', value: typed }];
  }
  const children = replaceInBlock(
    block.children,
    source,
    { line: 1, column: 1, offset: 0 },
    handler,
  );
  const [first] = children;
  if (first?.type === 'text') first.value = first.value.slice(lead.length);
  return adopt(children, place);
}

/** Moves nodes to the call's place, and takes from them whatever could run a script. */
function adopt(nodes: readonly PhrasingContent[], position: Position): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === 'text' || node.type === 'html') return text(node.value);
    if (node.type === 'image' && !isSafe(node.url)) return text(node.alt);
    if (!('children' in node)) return [{ ...node, position }];
    const children = adopt(node.children, position);
    return node.type === 'link' && !isSafe(node.url) ? children : [{ ...node, children, position }];
  });
}

function text(value: string | null | undefined): PhrasingContent[] {
  return value ? [{ type: 'text', value }] : [];
}

function isSafe(url: string): boolean {
  // Browsers skip spaces and control characters when they look for the scheme.
  return !/^(?:javascript|vbscript|data):/i.test(url.replace(/[\p{Cc} ]/gu, ''));
}
