import type { Element, ElementContent, Nodes, Parents, Root } from 'hast';
import { select } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';

const parser = unified().use(rehypeParse, { fragment: true });

const blockTags = new Set(
  'address article aside blockquote caption center col colgroup dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul footnote-definition display-math kept-html'.split(
    ' ',
  ),
);

export function parseHtml(html: string): Root {
  return parser.parse(html);
}

/** The text of some HTML, on one line. */
export function plainText(html: string): string {
  const text = /[<&]/.test(html) ? toText(parseHtml(html)) : html;
  return text.replace(/[\t-\r ]+/g, ' ').trim();
}

/** The text of the first element that matches, if any does. */
export function textIn(selector: string, parent: Element): string {
  const element = select(selector, parent);
  return element ? toText(element).trim() : '';
}

export function isElement(node: Nodes | undefined, ...tags: string[]): boolean {
  return node?.type === 'element' && tags.includes(node.tagName);
}

export function isBlock(node: Nodes | undefined): boolean {
  return node?.type === 'element' && blockTags.has(node.tagName);
}

/** Whether a node is only white space, line breaks or a comment. */
export function isBlank(node: Nodes): boolean {
  if (node.type === 'element') return node.tagName === 'br';
  return node.type !== 'text' || node.value.trim() === '';
}

export function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}

export function attribute(element: Element | undefined, name: string): string {
  return String(element?.properties[name] ?? '');
}

/** Replaces elements, inner ones first. One for which `replace` gives nothing stays. */
export function replaceElements(
  parent: Parents,
  replace: (element: Element, parent: Parents) => ElementContent | ElementContent[] | undefined,
): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) => {
    if (child.type !== 'element') return child;
    replaceElements(child, replace);
    return replace(child, parent) ?? child;
  });
}

/** A node's classes, with spaces between them. */
export function classesOf(node: Nodes | undefined): string {
  const className = node?.type === 'element' ? node.properties.className : undefined;
  return Array.isArray(className) ? className.join(' ') : '';
}

export function isHeading(node: Nodes | undefined): boolean {
  return node?.type === 'element' && /^h[1-6]$/.test(node.tagName);
}

/** All the elements within a node, in the order of the document. */
export function elementsIn(parent: Parents, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}
