import type { Place } from '@stampwork/problems';
import type { Element, ElementContent, Root } from 'hast';

/** Gives an element's replacement, or `undefined` to keep the element. */
export type Rewrite = (node: Element) => ElementContent | ElementContent[] | undefined;

/**
 * A copy of a tree with its elements rewritten, children first. The inside of an `svg` is left
 * alone.
 */
export function rewrite<Parent extends Root | Element>(parent: Parent, change: Rewrite): Parent {
  const children = parent.children.flatMap((child) => {
    if (child.type !== 'element') return child;
    const node = child.tagName === 'svg' ? child : rewrite(child, change);
    return change(node) ?? node;
  });
  return { ...parent, children };
}

/** The elements below a node, in the order of the document. */
export function elementsIn(parent: Root | Element, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

export function isElement(node: ElementContent | undefined, ...names: string[]): node is Element {
  return node?.type === 'element' && names.includes(node.tagName);
}

export function classesOf({ properties: { className } }: Element): string[] {
  return [className ?? []].flat().flatMap((name) => String(name).match(/\S+/g) ?? []);
}

/** The same content under another tag name, with these classes added. */
export function rename(node: Element, tagName: string, ...classes: string[]): Element {
  const className = [...classesOf(node), ...classes];
  return { ...node, tagName, properties: { ...node.properties, className } };
}

export function placeOf({ position }: Element): Place {
  return { line: position?.start.line, column: position?.start.column };
}

/** The set of the names in a list that is separated by white space. */
export function names(list: string): ReadonlySet<string> {
  return new Set(list.match(/\S+/g));
}
