import type { Element, Root as Hast } from 'hast';
import type { Nodes, Root, RootContent } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';

type Convert = (tree: Root, file: VFile) => Hast;

/**
 * `remark-rehype`, spared its search of every node for definitions, which takes longer than the
 * conversion itself. It is shown a root of the definitions alone, and converts the real one.
 */
export function remarkToHast(this: Processor, options: Options): Convert {
  const convert = (remarkRehype as (this: Processor, options: Options) => Convert).call(this, {
    ...options,
    // The type of a handler leaves out roots, though the default one for a root gives one.
    handlers: { root: (state, { whole }) => defaultHandlers.root(state, whole) as Element },
  });
  return (whole, file) =>
    convert({ type: 'root', children: definitionsIn(whole, []), whole } as Root, file);
}

function definitionsIn(node: Nodes, found: RootContent[]): RootContent[] {
  if (node.type === 'definition' || node.type === 'footnoteDefinition') {
    found.push(node);
  } else if ('children' in node) {
    for (const child of node.children) definitionsIn(child, found);
  }
  return found;
}
