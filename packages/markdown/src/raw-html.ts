import type { Element, ElementData, Parents, Root } from 'hast';
import type { Options } from 'rehype-raw';
import type { VFile } from 'vfile';
import { eachElement } from './tree.js';

/** `rehype-raw` for the bodies that need it: it takes longer than all the other steps together. */
export function rehypeRawHtml(
  options: Options,
): (tree: Root, file: VFile) => Promise<Root> | undefined {
  return (tree, file) => (holdsRaw(tree) ? parseRaw(tree, file, options) : undefined);
}

function holdsRaw(parent: Parents): boolean {
  for (const node of parent.children) {
    if (node.type === 'raw' || (node.type === 'element' && holdsRaw(node))) return true;
  }
  return false;
}

async function parseRaw(tree: Root, file: VFile, options: Options): Promise<Root> {
  const { default: rehypeRaw } = await import('rehype-raw');

  // Parsing drops `data`, where highlighters look for what followed a fence's language.
  const fences = new Map<number | undefined, ElementData>();
  eachElement(tree, ({ tagName, data, position }) => {
    if (tagName === 'code' && data && position) fences.set(position.start.offset, data);
  });

  const result = rehypeRaw(options)(tree, file);
  eachElement(result, (node) => {
    const data = node.tagName === 'code' && fences.get(node.position?.start.offset);
    if (data) node.data = data;
    keepFirstLine(node);
  });
  return result;
}

/** HTML drops a line end that opens these elements. That has happened once, and must not again. */
function keepFirstLine({ tagName, children: [first] }: Element): void {
  if (tagName !== 'pre' && tagName !== 'textarea') return;
  if (first?.type === 'text' && first.value.startsWith('\n')) first.value = `\n${first.value}`;
}
