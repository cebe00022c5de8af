import type { Element } from 'hast';
import { h } from 'hastscript';
import { labelOf, rankOf } from './content/headings.js';
import type { BookContext, Section } from './sections.js';
import { elementsIn } from './tree.js';

/** A line of a book's contents. */
export interface ContentsItem {
  kind: 'chapter' | 'heading';
  label: string;
  href: string;
  /** How deep it is nested, from 0. */
  depth: number;
}

/** The contents as nested lists. `lineOf` gives the content of each link. */
export function createContents(
  title: string,
  items: readonly ContentsItem[],
  lineOf: (item: ContentsItem) => string | Element[],
): Element {
  const top = h('ol');
  const open: { depth: number; item: Element; list?: Element }[] = [];
  for (const one of items) {
    while ((open.at(-1)?.depth ?? -1) >= one.depth) open.pop();
    const parent = open.at(-1);
    if (parent && !parent.list) {
      parent.list = h('ol');
      parent.item.children.push(parent.list);
    }
    const item = h(`li.contents-${one.kind}`, h('a', { href: one.href }, lineOf(one)));
    (parent?.list ?? top).children.push(item);
    open.push({ depth: one.depth, item });
  }
  return h('nav#contents.contents', { role: 'doc-toc' }, h('h1', title), top);
}

/** A section's line in the contents, and those of its headings down to `lowestRank`. */
export function contentsOf(
  { id, title, depth, element }: Section,
  lowestRank: number,
  { hrefOf }: BookContext,
): ContentsItem[] {
  const headings = elementsIn(element).flatMap((node) => {
    const rank = rankOf(node) ?? 0;
    const label = rank > 1 && rank <= lowestRank && node.properties.id && labelOf(node);
    if (!label) return [];
    const href = hrefOf(id, String(node.properties.id));
    return { kind: 'heading' as const, label, href, depth: depth + rank - 1 };
  });
  return [{ kind: 'chapter', label: title, href: hrefOf(id, id), depth }, ...headings];
}
