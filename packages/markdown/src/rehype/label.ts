import type { Element, ElementContent } from 'hast';
import { mathToText } from '../math/to-text.js';
import { wikiFallback } from '../remark/wiki-links.js';

/** What a reader would call these nodes: their text on one line, without footnote numbers. */
export function labelOf(nodes: ElementContent[]): string {
  return flatten(nodes, (node) => (node.tagName === 'math' ? mathToText(node) : fallbackOf(node)));
}

/** The same, as an id is made from it: with each formula as its TeX. */
export function slugTextOf(nodes: ElementContent[]): string {
  return flatten(nodes, (node) => node.data?.tex);
}

/** For a link such as `x[[1]]`, the text with its brackets. */
export function fallbackOf({ tagName, properties }: Element): string | undefined {
  return tagName === 'a' ? wikiFallback(String(properties.href)) : undefined;
}

const silent = new Set(['annotation', 'script', 'style']);

function flatten(nodes: ElementContent[], replace: (node: Element) => string | undefined): string {
  function textOf(node: ElementContent): string {
    if (node.type !== 'element') return node.type === 'text' ? node.value : '';
    const { tagName, properties, children } = node;
    if (properties.dataFootnoteRef !== undefined || properties.ariaHidden === 'true') return '';
    if (silent.has(tagName)) return '';
    return tagName === 'br' ? ' ' : (replace(node) ?? textOfAll(children));
  }
  function textOfAll(children: ElementContent[]): string {
    return children.reduce((text, node) => text + textOf(node), '');
  }
  // Leaving single spaces alone makes this several times quicker on a whole paragraph.
  return textOfAll(nodes)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
