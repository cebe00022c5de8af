import Slugger, { slug } from 'github-slugger';
import type { Element, Root } from 'hast';
import type { VFile } from 'vfile';
import { eachElement, element, labelOf } from './tree.js';
import type { Heading } from './types.js';

declare module 'vfile' {
  interface DataMap {
    bodyOutline: { headings: Heading[]; ids: string[] };
  }
}

const depths = new Map([1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, depth]));

/** Gives each heading an id and a link to itself, and lists the headings and all ids. */
export function rehypeHeadings(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const ids = new Set<string>();
    const found: [Element, number][] = [];

    eachElement(tree, (node) => {
      const { id, name } = node.properties;
      if (id) ids.add(String(id));
      if (name && node.tagName === 'a') ids.add(String(name));
      const depth = depths.get(node.tagName);
      if (depth && id !== 'footnote-label') found.push([node, depth]);
    });

    // The author's own ids come first, wherever they stand.
    const slugger = new Slugger();
    for (const id of ids) slugger.occurrences[id] = 0;

    const headings = found.map(([node, depth]): Heading => {
      const text = labelOf(node.children) || altOf(node);
      const id = String(node.properties.id || slugger.slug(slug(text) ? text : 'section'));
      node.properties.id = id;
      ids.add(id);
      if (depth > 1 && text && !isInteractive(node)) linkToSelf(node, id);
      return { depth, id, text };
    });

    file.data.bodyOutline = { headings, ids: [...ids] };
  };
}

/** The heading's own words are the link, so there is no symbol to read out or to litter a feed. */
function linkToSelf(node: Element, id: string): void {
  const href = `#${encodeURIComponent(id)}`;
  node.children = [element('a', { className: ['heading-link'], href }, node.children)];
}

function altOf(heading: Element): string {
  let alt = '';
  eachElement(heading, ({ properties }) => {
    alt ||= String(properties.alt ?? '');
  });
  return alt;
}

function isInteractive({ tagName, children }: Element): boolean {
  if (tagName === 'a' || tagName === 'button') return true;
  return children.some((node) => node.type === 'element' && isInteractive(node));
}
