import type { Parents, PhrasingContent, Root, RootContent } from 'mdast';
import { defaultHandlers, type Options } from 'remark-rehype';
import type { VFile } from 'vfile';
import { endOf, indexLines, type Lines, startOf } from '../lines.js';
import { text } from '../mdast.js';

/**
 * Deals with the nodes of plugins that `remark-rehype` has no handler for, and would make a `div`
 * of. A directive goes back to the text that was typed. Any other kind is reported once.
 */
export function remarkUnknownNodes(options: Options): (tree: Root, file: VFile) => undefined {
  const handled = new Set([
    ...Object.keys({ ...defaultHandlers, ...options.handlers }),
    ...(options.passThrough ?? []),
  ]);

  return (tree, file) => {
    const source = String(file);
    const lines = indexLines(source);
    const reported = new Set<string>();

    function settle(node: RootContent): RootContent[] {
      if (!('children' in node)) return [node];
      const { type, data, position } = node;
      settleChildren(node);
      if (handled.has(type) || data?.hName || data?.hChildren) return [node];
      if (type.endsWith('Directive') && position) return asTyped(node, source, lines);
      if (!reported.has(type)) {
        file.info(
          `A plugin made a \`${type}\` node that has no HTML of its own, so it became a \`div\`. Give that plugin's handlers as \`remarkRehype: { handlers }\`, or add a plugin that handles the node.`,
          { ancestors: [node], place: position, source: 'stampwork', ruleId: 'unknown-node' },
        );
      }
      reported.add(type);
      return [node];
    }

    function settleChildren(parent: Parents): void {
      // The handler of a plugin's own node decides what its children become.
      const isOpaque =
        !handled.has(parent.type) && !parent.data?.hName && !parent.type.endsWith('Directive');
      if (!isOpaque) parent.children = parent.children.flatMap(settle) as typeof parent.children;
    }

    settleChildren(tree);
  };
}

/** A directive's own signs as text, around its content. */
function asTyped(directive: Parents, source: string, lines: Lines): RootContent[] {
  const type: string = directive.type;
  if (type === 'textDirective') return lineOf(directive, source, lines);
  const paragraph = (children: PhrasingContent[]): RootContent => ({ type: 'paragraph', children });
  if (type === 'leafDirective') return [paragraph(lineOf(directive, source, lines))];

  const typed = source.slice(startOf(directive), endOf(directive)).split(/\r?\n/);
  const closing = typed.length > 1 && /^[\s>]*(:{3,})\s*$/.exec(typed.at(-1) ?? '')?.[1];
  // The label is part of the first line.
  const content = directive.children.filter(({ data }) => !(data && 'directiveLabel' in data));
  return [
    paragraph(text(typed[0] ?? '')),
    ...content,
    ...(closing ? [paragraph(text(closing))] : []),
  ];
}

/** A directive within one line. Its label keeps its markup. */
function lineOf(directive: Parents, source: string, lines: Lines): PhrasingContent[] {
  const typed = (start: number, end: number): PhrasingContent[] =>
    text(source.slice(start, end)).map((node) => ({
      ...node,
      position: lines.positionOf(start, end),
    }));
  const label = directive.children as PhrasingContent[];
  const [first, last] = [label[0], label.at(-1)];
  if (!first?.position || !last?.position) return typed(startOf(directive), endOf(directive));
  return [
    ...typed(startOf(directive), startOf(first)),
    ...label,
    ...typed(endOf(last), endOf(directive)),
  ];
}
