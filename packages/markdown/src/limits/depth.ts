import { maxDepth } from '@stampwork/files';
import type { Html, Parents, Root } from 'mdast';
import { tooDeep } from './budget.js';

/** Nodes that are not a level of their own: a list counts by its items. */
const flatNodes = new Set(['heading', 'list', 'paragraph', 'table', 'tableCell', 'tableRow']);

/** Elements that are empty, or that the next of their kind closes. */
const flatElement =
  /^(?:a|area|base|br|col|colgroup|d[dt]|embed|h[r1-6]|img|input|li|link|meta|optgroup|option|p|param|r[pt]|source|t[dhr]|tbody|tfoot|thead|track|wbr)$/;

/** Elements that stay open, or open again, after the paragraph that they start in. */
const lastingElement =
  /^(?:[bisu]|article|aside|big|blockquote|center|code|details|div|[dou]l|em|fieldset|figure|font|footer|header|main|nav|section|small|strike|strong|table|tt)$/;

const tags =
  /<!--.*?(?:-->|$)|<(script|style|textarea)\b.*?(?:<\/\1|$)|<(\/?)([a-z][^\s/<>]*)[^<>]*/gis;

/** Refuses a tree so deep, with its raw HTML, that walking it could overflow the stack. */
export function checkDepth(tree: Root): void {
  checkChildren(tree, 0, []);
}

function checkChildren(parent: Parents, depth: number, elements: string[]): void {
  const inherited = elements.length;
  for (const node of parent.children) {
    if (node.type === 'html') checkHtml(node, depth, elements);
    if (!('children' in node)) continue;
    const inner = flatNodes.has(node.type) ? depth : depth + 1;
    if (inner > maxDepth) throw tooDeep('Quotes, lists and emphasis', node.position?.start ?? {});
    checkChildren(node, inner, elements);
  }
  if (elements.length > inherited) {
    elements.push(...elements.splice(inherited).filter((name) => lastingElement.test(name)));
  }
}

/** Updates `elements`, the names of the open elements, for the tags in a node. */
function checkHtml(node: Html, depth: number, elements: string[]): void {
  for (const { 0: tag, 2: slash, 3: spelling, index } of node.value.matchAll(tags)) {
    const name = spelling?.toLowerCase();
    if (!name || flatElement.test(name)) continue;
    if (slash) {
      if (elements.includes(name)) elements.length = elements.lastIndexOf(name);
    } else if (!closesItself(tag, name, elements)) {
      elements.push(name);
      if (depth + elements.length <= maxDepth) continue;
      const { line = 1, column = 1 } = node.position?.start ?? {};
      const lines = node.value.slice(0, index).split('\n');
      throw tooDeep('HTML tags', {
        line: line + lines.length - 1,
        column: column + (lines.at(-1)?.length ?? 0),
      });
    }
  }
}

/** A final slash means nothing in HTML, only in SVG and MathML. */
function closesItself(tag: string, name: string, elements: string[]): boolean {
  return tag.endsWith('/') && [name, ...elements].some((open) => open === 'svg' || open === 'math');
}
