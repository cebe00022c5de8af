import type { Entry } from '@stampwork/content';
import {
  attributeOf,
  attributesOf,
  gapFor,
  gapOfNode,
  imageGapFor,
  printAttributes,
} from '@stampwork/markdown';
import type { Element, Root, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { find, html } from 'property-information';
import type { Placement } from './placement.js';
import type { BodyGap, LoadingGap, Stamped } from './template-printer.js';

type EntryOf = (file: string) => Entry;

/** A stamped page as text, with each gap filled. */
export function fillText(part: Stamped, placement: Placement, entryOf: EntryOf): string {
  if (typeof part === 'string') return part;
  if (!('type' in part)) {
    let text = '';
    for (const inner of part) text += fillText(inner, placement, entryOf);
    return text;
  }
  if (part.type === 'body') return placement.body(entryOf(part.file));
  if (part.type !== 'loading') return printAttributes(placement.attributes(part));
  placement.setLoading(part.loading);
  return '';
}

/** Fills the same gaps in a page that was stamped as a tree, for page plugins. */
export function fillTree(tree: Root, placement: Placement, entryOf: EntryOf): Root {
  function fillNode(node: RootContent): RootContent[] {
    const gap = gapOfNode<BodyGap | LoadingGap>(node);
    if (gap?.type === 'loading') placement.setLoading(gap.loading);
    // The cache holds a body as text, which takes a small part of the room that its tree would.
    if (gap?.type === 'body')
      return fromHtml(placement.body(entryOf(gap.file)), { fragment: true }).children;
    if (gap) return [];
    if (node.type === 'raw') return fromHtml(node.value, { fragment: true }).children;
    if (node.type !== 'element') return [node];
    const properties = fillProperties(node);
    const children = node.children.flatMap(fillNode) as Element['children'];
    return [
      { ...node, properties, children, ...(node.content && { content: fillRoot(node.content) }) },
    ];
  }

  function fillProperties(node: Element): Element['properties'] {
    const properties = { ...node.properties };
    for (const key in properties) {
      const attribute = attributeOf(node, key);
      const gap = attribute && gapFor(node, attribute);
      if (gap?.type !== 'url') continue;
      properties[key] = placement.attributes({ ...gap, type: 'link', unchecked: [] })[0]?.[1];
    }
    const added =
      node.tagName === 'img' ? placement.attributes(imageGapFor(attributesOf(node))) : [];
    for (const [name, value] of added) {
      const { property, number } = find(html, name);
      properties[property] = number ? Number(value) : value;
    }
    return properties;
  }

  const fillRoot = (root: Root): Root => ({ ...root, children: root.children.flatMap(fillNode) });
  const filled = fillRoot(tree);
  const isDocument = filled.children.some(
    (node) => node.type === 'element' && node.tagName === 'html',
  );
  // Plugins count on `<html>`, `<head>` and `<body>`, which a browser would supply.
  return isDocument ? filled : fromHtml(toHtml(filled));
}
