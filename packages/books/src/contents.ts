import type { Element } from 'hast';
import { h } from 'hastscript';

/** A line of a book's contents. */
export interface ContentsItem {
  kind: 'chapter' | 'heading';
  label: string;
  href: string;
  /** From 0. */
  depth: number;
}

/** The contents as nested lists. `lineOf` gives what a link holds. */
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
