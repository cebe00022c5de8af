import { splitHeadingAttributes } from '@stampwork/content';
import type { Heading, PhrasingContent, Root } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, startOf } from '../lines.js';
import { eachNode, holdsPhrasing } from '../mdast.js';
import { slugTextOf } from '../rehype/label.js';

/** The text that a heading's id is made from, when a step has since changed what the heading says. */
export interface TypedHeading {
  text: string;
  /** Whether the text ends in `{#id}` or other attributes. */
  hasAttributes: boolean;
}

/** By the heading's offset. */
type TypedHeadings = Map<number, TypedHeading>;

declare module 'vfile' {
  interface DataMap {
    bodyTypedHeadings: TypedHeadings;
  }
}

/** Gives a heading the id and classes in the braces that end it. */
export function remarkHeadingAttributes(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('{')) return;
    eachHeading(tree, (heading) => {
      const [first, last] = [heading.children[0], heading.children.at(-1)];
      if (!first || last?.type !== 'text') return;
      const start = startOf(first.position ? first : heading);
      const typed = source.slice(start, endOf(last.position ? last : heading));
      const split = splitHeadingAttributes(typed);
      const children = split && withoutBraces(heading.children);
      if (!children) return;

      keepText(heading, file, true);
      heading.children = children;
      const { class: classes, ...others } = split.attributes;
      const hProperties = { ...others, ...(classes && { className: classes.split(' ') }) };
      heading.data = { ...heading.data, hProperties };
    });
  };
}

/** Keeps the text of each heading for its id. It goes before steps that change punctuation. */
export function remarkKeepHeadingText(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    eachHeading(tree, (heading) => keepText(heading, file, false));
  };
}

function eachHeading(tree: Root, visitor: (heading: Heading) => void): void {
  eachNode(tree, (node) => {
    if (node.type === 'heading' && node.position) visitor(node);
    return !holdsPhrasing(node);
  });
}

function keepText(heading: Heading, file: VFile, hasAttributes: boolean): void {
  file.data.bodyTypedHeadings ??= new Map();
  if (file.data.bodyTypedHeadings.has(startOf(heading))) return;
  const text = heading.children.map(textOf).join('').replace(/\s+/g, ' ').trim();
  file.data.bodyTypedHeadings.set(startOf(heading), { text, hasAttributes });
}

function textOf(node: PhrasingContent): string {
  if (node.data?.hChildren) return slugTextOf(node.data.hChildren);
  if ('children' in node) return node.children.map(textOf).join('');
  if (node.type === 'break') return ' ';
  return 'value' in node && node.type !== 'html' ? node.value : '';
}

/** The nodes before the last `{`. The parser may have made emphasis of `{#__init__}`. */
function withoutBraces(nodes: PhrasingContent[]): PhrasingContent[] | undefined {
  const index = nodes.findLastIndex((node) => node.type === 'text' && node.value.includes('{'));
  const node = nodes[index];
  if (node?.type !== 'text') return undefined;
  const before = node.value.slice(0, node.value.lastIndexOf('{')).trimEnd();
  const value = before.replace(/[ \t]#+$/, '').trimEnd();
  return [...nodes.slice(0, index), ...(value ? [{ ...node, value }] : [])];
}
