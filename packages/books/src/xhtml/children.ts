/** Mends the elements that may hold only certain children, or only in a certain order. */

import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { isElement, rename } from '../tree.js';

/** The children that each element may have. Any other child is wrapped in the first one listed. */
const allowedChildren = new Map([
  ['ul', ['li']],
  ['ol', ['li']],
  ['dl', ['dd', 'dt']],
  ['table', ['tbody', 'thead', 'tfoot', 'caption']],
  ['thead', ['tr']],
  ['tbody', ['tr']],
  ['tfoot', ['tr']],
  ['tr', ['td', 'th']],
]);

const optionalChildren = new Map([
  ['figure', ['figcaption']],
  ['ruby', ['rt', 'rp']],
]);

const dependent = new Set([...allowedChildren.values(), ...optionalChildren.values()].flat());

/** Whether an element such as `li` stands outside the parent that it needs. */
export function isMisplaced(tagName: string, parent: string): boolean {
  const allowed = allowedChildren.get(parent) ?? optionalChildren.get(parent);
  return dependent.has(tagName) && !allowed?.includes(tagName);
}

const orders = new Map([
  ['dl', completeGroups],
  ['table', orderTable],
  ['figure', placeCaption],
  ['ruby', completeRuby],
]);

export function arrangeChildren(tagName: string, children: ElementContent[]): ElementContent[] {
  const allowed = allowedChildren.get(tagName);
  // A `dl` may group its terms in `div`s, which a book has no use for.
  const flat =
    tagName === 'dl'
      ? children.flatMap((child) => (isElement(child, 'div') ? child.children : child))
      : children;
  const held = allowed ? wrapMisplaced(flat, allowed) : flat;
  return orders.get(tagName)?.(held) ?? held;
}

function isBlank(node: ElementContent): boolean {
  if (node.type === 'text') return node.value.trim() === '';
  return node.type !== 'element' || (node.tagName !== 'img' && node.children.every(isBlank));
}

/** Moves each child that is not allowed into the child before it, or else into a new wrapper. */
function wrapMisplaced(children: readonly ElementContent[], allowed: string[]): Element[] {
  const [wrapper = ''] = allowed;
  const result: Element[] = [];
  for (const child of children) {
    const last = result.at(-1);
    if (isElement(child, ...allowed)) result.push({ ...child, children: [...child.children] });
    else if (last?.tagName === wrapper && child.type === 'text') last.children.push(child);
    else if (isBlank(child)) continue;
    else if (last?.tagName === wrapper) last.children.push(child);
    else result.push(h(wrapper, [child]));
  }
  return result;
}

function completeGroups(children: ElementContent[]): ElementContent[] {
  const before = isElement(children[0], 'dd') ? [h('dt')] : [];
  const after = isElement(children.at(-1), 'dt') ? [h('dd')] : [];
  return [...before, ...children, ...after];
}

function orderTable(children: ElementContent[]): ElementContent[] {
  const all = (name: string): Element[] => children.filter((child) => isElement(child, name));
  const [[head], [foot], captions] = [all('thead'), all('tfoot'), all('caption')];
  const [caption] = captions;
  const bodies = children
    .filter((child) => isElement(child, 'thead', 'tbody', 'tfoot'))
    .filter((child) => child !== head && child !== foot)
    .map((child) => rename(child, 'tbody'));
  const joined = caption && { ...caption, children: captions.flatMap((one) => one.children) };
  return [joined, head, ...bodies, foot].filter((child) => child !== undefined);
}

/** Keeps the `figcaption` that is first or last, as XHTML allows no other, and renames the rest. */
function placeCaption(children: ElementContent[]): ElementContent[] {
  const shown = children.filter((child) => child.type === 'element' || !isBlank(child));
  const caption = [shown.at(-1), shown[0]].find((child) => isElement(child, 'figcaption'));
  return children.map((child) =>
    isElement(child, 'figcaption') && child !== caption
      ? rename(child, 'div', 'figcaption')
      : child,
  );
}

function completeRuby(children: ElementContent[]): ElementContent[] {
  const last = children.findLast((child) => !isBlank(child));
  return isElement(last, 'rt', 'rp') ? children : [...children, h('rt')];
}
