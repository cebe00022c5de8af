import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import { elementsIn, isElement, rewrite } from '../tree.js';

/** Makes each footnote an `aside` that starts with its number, which a reading system can pop up. */
export function markFootnotes(body: Root): Root {
  return rewrite(body, (node) => {
    if (has(node, 'dataFootnoteRef')) {
      return { ...node, properties: { ...node.properties, role: 'doc-noteref' } };
    }
    const list = has(node, 'dataFootnotes') && node.children.find((one) => isElement(one, 'ol'));
    if (!list) return undefined;
    return h('div.footnotes', list.children.filter((one) => isElement(one, 'li')).map(toNote));
  });
}

function has({ properties }: Element, key: string): boolean {
  return properties[key] !== undefined;
}

function toNote(item: Element, index: number): Element {
  const isBacklink = (node: Element): boolean => has(node, 'dataFootnoteBackref');
  const href = elementsIn(item).find(isBacklink)?.properties.href;
  const number = h('a.footnote-number', { href, role: 'doc-backlink' }, `${index + 1}.`);
  const { children } = rewrite(item, (node) => (isBacklink(node) ? [] : undefined));
  const first = children.find((child) => child.type === 'element');
  const numbered: ElementContent[] = isElement(first, 'p')
    ? children.map((child) => (child === first ? h('p', number, ' ', first.children) : child))
    : [h('p', number), ...children];
  return h('aside.footnote', { id: item.properties.id, role: 'doc-footnote' }, numbered);
}
