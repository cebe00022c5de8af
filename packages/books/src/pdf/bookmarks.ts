import type { Element, ElementContent } from 'hast';
import { rankOf } from '../content/headings.js';
import { rewrite } from '../tree.js';

/**
 * Prepares a section's headings, of which Chromium makes the bookmarks. Those nest by level, so a
 * chapter within a part goes deeper. They hold only the text that is printed, which lacks the space
 * at the end of a line unless `pdf.css` preserves white space. So it is collapsed here.
 */
export function prepareBookmarks(section: Element, depth: number): Element {
  return rewrite(section, (node) => {
    const rank = rankOf(node);
    if (!rank) return undefined;
    const properties = { ...node.properties, ariaLevel: Math.min(rank + depth, 6) };
    const children = node.children.map(collapseSpace);
    const [first] = children;
    if (first?.type === 'text') children[0] = { ...first, value: first.value.trimStart() };
    return { ...node, properties, children };
  });
}

function collapseSpace(node: ElementContent): ElementContent {
  if (node.type === 'element') return { ...node, children: node.children.map(collapseSpace) };
  return node.type === 'text' ? { ...node, value: node.value.replace(/[ \t\n]+/g, ' ') } : node;
}
