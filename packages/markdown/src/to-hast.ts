import type { Root as Hast } from 'hast';
import type { List, Nodes, Root, RootContent } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';

type Handler = NonNullable<NonNullable<Options['handlers']>['root']>;
type Convert = (tree: Root, file: VFile) => Hast;

/** Runs `remark-rehype`, with the same result, but without two searches that take most of its time. */
export function remarkToHast(this: Processor, options: Options): Convert {
  const attach = remarkRehype as (this: Processor, options: Options) => Convert;
  const handleRoot = options.handlers?.root ?? (defaultHandlers.root as Handler);
  const root: Handler = (state, { whole }) => handleRoot(state, whole, undefined);
  const handlers = { listItem: createListItem(), ...options.handlers, root };
  const convert = attach.call(this, { ...options, handlers });
  // It searches the whole tree for definitions, so it is given a root that holds only those.
  return (whole, file) =>
    convert({ type: 'root', children: definitionsIn(whole, []), whole } as Root, file);
}

function definitionsIn(node: Nodes, found: RootContent[]): RootContent[] {
  if (node.type === 'definition' || node.type === 'footnoteDefinition') found.push(node);
  else if ('children' in node) for (const child of node.children) definitionsIn(child, found);
  return found;
}

/**
 * A handler for list items that works out once whether a list is loose. The default one looks at
 * every other item for each item.
 */
function createListItem(): Handler {
  const emptyLists = new WeakMap<List, List>();
  return (state, node, parent) => {
    if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent);
    const empty = emptyLists.get(parent) ?? { type: 'list', spread: isLoose(parent), children: [] };
    emptyLists.set(parent, empty);
    return defaultHandlers.listItem(state, node, empty);
  };
}

function isLoose({ spread, children }: List): boolean {
  return spread || children.some((item) => item.spread ?? item.children.length > 1);
}
