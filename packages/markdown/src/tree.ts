import type { Element, ElementContent, Nodes, Properties, Root } from 'hast';

/**
 * Visits each element before its children; `false` skips those. An element that the visitor puts in
 * the visited one's place is not visited. This is many times quicker than `unist-util-visit`.
 */
export function eachElement(
  parent: Root | Element,
  visitor: (node: Element, parent: Root | Element, index: number) => unknown,
): void {
  const { children } = parent;
  for (let index = 0; index < children.length; index++) {
    const node = children[index];
    if (node?.type === 'element' && visitor(node, parent, index) !== false) {
      eachElement(node, visitor);
    }
  }
}

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[],
): Element {
  return { type: 'element', tagName, properties, children };
}

export function classesOf({ properties: { className } }: Element): string[] {
  if (Array.isArray(className)) return className.map(String);
  return typeof className === 'string' ? (className as string).split(/\s+/) : [];
}

/** The `<code>` of a code block. */
export function codeOf({ tagName, children }: Element): Element | undefined {
  const code = tagName === 'pre' && children.length === 1 ? children[0] : undefined;
  return code?.type === 'element' && code.tagName === 'code' ? code : undefined;
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}
