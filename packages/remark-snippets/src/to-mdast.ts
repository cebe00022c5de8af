import type { Element, ElementContent } from 'hast';
import type { PhrasingContent } from 'mdast';
import { isBlock, splitParagraph } from './paragraph.js';
import { type Pending, pendingIn } from './template.js';
import type { Position, SnippetElement } from './types.js';

type Resolve = (pending: Pending) => PhrasingContent[];

/**
 * Turns a snippet's HTML into nodes that `remark-rehype` turns back. Markdown arguments stay
 * mdast, so that later remark plugins treat them like the rest of the file.
 */
export function toMdast(
  nodes: readonly ElementContent[],
  place: Position,
  resolve: Resolve,
): PhrasingContent[] {
  function all(children: readonly ElementContent[]): PhrasingContent[] {
    return children.flatMap((node): PhrasingContent[] => {
      const pending = pendingIn(node);
      if (pending) return resolve(pending);
      if (node.type === 'element') return one(node);
      return node.type === 'text' ? [{ type: 'text', value: node.value }] : [];
    });
  }

  function one(node: Element): PhrasingContent[] {
    const data = { hName: node.tagName, hProperties: node.properties };
    const result: SnippetElement = { type: 'snippetElement', data, children: [], position: place };
    // `remark-rehype` has no field for a template's content, but passes on a whole child.
    if (node.content) result.data = { hName: 'span', hChildren: [placed(node, place)] };
    else if (holdsPending(node)) result.children = all(node.children);
    else result.data.hChildren = placed(node, place).children;

    if (node.tagName === 'a') result.children = withoutLinks(result.children);
    return node.tagName === 'p' && result.children.some(isBlock)
      ? splitParagraph(result)
      : [result];
  }

  const result = all(nodes);
  const hasWords = result.some((node) => node.type === 'text' && node.value.trim() !== '');
  if (hasWords || !result.some(isBlock)) return result;
  // A script or an image beside a block would otherwise get a paragraph to itself.
  return result.map((node) => (node.type === 'snippetElement' ? { ...node, block: true } : node));
}

function holdsPending(node: ElementContent): boolean {
  return node.type === 'element' ? node.children.some(holdsPending) : pendingIn(node) !== undefined;
}

/** A copy that stands where the call does, so that a check of its URLs can name the line. */
function placed<T extends ElementContent>(node: T, position: Position): T {
  if (node.type !== 'element') return { ...node, position: undefined };
  const children = node.children.map((child) => placed(child, position));
  return { ...node, properties: structuredClone(node.properties), children, position };
}

/** HTML has no link within a link. */
function withoutLinks(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (!('children' in node)) return [node];
    const children = withoutLinks(node.children);
    return node.type === 'link' ? children : [{ ...node, children }];
  });
}
