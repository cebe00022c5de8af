import { randomUUID } from 'node:crypto';
import type { Element, ElementContent, Properties, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { attributeOf, attributesOf, type Gap, gapFor, imageGapFor } from '../gaps.js';
import { printHtml } from './to-html.js';

/** A node that stands for a gap between elements. */
export function gapNode(gap: { type: string }): ElementContent {
  return { type: 'raw', value: '', data: { gap } as object };
}

export function gapOfNode<T>(node: RootContent): T | undefined {
  return node.type === 'raw' ? (node.data as { gap?: T } | undefined)?.gap : undefined;
}

/** Holds a gap's place while the rest is printed. No author can have typed it. */
const marker = `gap${randomUUID().slice(-12)}`;
const markers = new RegExp(` ${marker}(\\d+)_`);

/** Most elements are so, above all in highlighted code, and they hold no URL or id. */
function hasOnlyClasses({ properties }: Element): boolean {
  for (const key in properties) if (key !== 'className') return false;
  return true;
}

/**
 * Prints nodes, which stay as they are, to HTML with a gap for each URL, id and image. `adapt`
 * gives the part that stands in a gap's place.
 */
export function printParts<Part>(
  nodes: readonly RootContent[],
  space: 'html' | 'svg',
  adapt: (gap: Gap, node: Element) => Part,
): (string | Part)[] {
  const gaps: Part[] = [];
  const hold = (gap: Part): string => `${marker}${gaps.push(gap) - 1}_`;

  function markProperties(node: Element): Properties {
    if (node.tagName !== 'img' && hasOnlyClasses(node)) return node.properties;
    const marked: Properties = {};
    for (const key in node.properties) {
      const attribute = attributeOf(node, key);
      const gap = attribute && gapFor(node, attribute);
      if (gap) marked[hold(adapt(gap, node))] = true;
      else marked[key] = node.properties[key];
    }
    if (node.tagName === 'img') marked[hold(adapt(imageGapFor(attributesOf(node)), node))] = true;
    return marked;
  }

  function mark(node: RootContent): RootContent {
    if (node.type !== 'element') {
      const gap = gapOfNode<Part>(node);
      return gap ? { type: 'raw', value: ` ${hold(gap)}` } : node;
    }
    const properties = markProperties(node);
    const children = node.children.map(mark) as Element['children'];
    const content = node.content && { ...node.content, children: node.content.children.map(mark) };
    return { ...node, properties, children, content };
  }

  const text =
    space === 'html'
      ? printHtml(nodes, { properties: markProperties, node: mark })
      : toHtml(nodes.map(mark), { space, allowDangerousHtml: true });
  if (gaps.length === 0) return [text];
  return text
    .split(markers)
    .map((part, index) => (index % 2 ? (gaps[Number(part)] as Part) : part));
}
