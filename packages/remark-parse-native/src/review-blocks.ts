import type {
  Blockquote,
  Code,
  FootnoteDefinition,
  Html,
  ListItem,
  Literal,
  Parents,
  RootContent,
} from 'mdast';
import { mathData } from './math-data.js';
import { endOf, sourceOf, startOf } from './place.js';
import { reviewPhrasing } from './review-phrasing.js';

/** A node's surroundings. */
interface Context {
  document: string;
  gfm: boolean;
  parent: Parents;
  previous: RootContent | undefined;
  next: RootContent | undefined;
}

/** Mends a node, or gives the reason why it may not be what `remark-parse` would make. */
type Review = (node: never, context: Context) => string | undefined;

const reviews: Record<string, Review> = {
  blockquote,
  code,
  footnoteDefinition,
  heading: phrasing,
  html,
  listItem,
  math,
  paragraph: phrasing,
  table,
  tableCell: phrasing,
  tableRow,
};

const containers = new Set([
  'blockquote',
  'footnoteDefinition',
  'list',
  'listItem',
  'table',
  'tableRow',
]);

/** Mends satteri's tree in place, or gives the reason not to trust it. */
export function reviewBlocks(root: Parents, document: string, gfm: boolean): string | undefined {
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    let previous: RootContent | undefined;
    let index = 0;
    for (const node of parent.children) {
      const next = parent.children[++index];
      const doubt = reviews[node.type]?.(node as never, { document, gfm, parent, previous, next });
      if (doubt) return doubt;
      if (containers.has(node.type)) pending.push(node as Parents);
      previous = node;
    }
  }
  return undefined;
}

function phrasing(node: Parents, { document, gfm }: Context): string | undefined {
  return reviewPhrasing(node, document, gfm);
}

function blockquote(node: Blockquote, { document }: Context): string | undefined {
  const last = node.children.at(-1);
  const trailing =
    !last || (containers.has(last.type) && /\n[ \t>]*$/.test(sourceOf(node, document)));
  return trailing ? 'a quote that ends in an empty line' : undefined;
}

function code(node: Code, context: Context): string | undefined {
  if (/^(?:```|~~~)/.test(sourceOf(node, context.document))) return fenced(node, context);
  // For micromark, indented code is like a paragraph: not every list may interrupt it.
  return context.next?.type === 'list' ? 'a list just after indented code' : undefined;
}

function math(node: Literal & RootContent, context: Context): string | undefined {
  node.data = mathData('math', node.value);
  return fenced(node, context);
}

function fenced(node: Literal & RootContent, { document, parent }: Context): string | undefined {
  const source = sourceOf(node, document);
  if (/^.*(?:[^\S \t\r\n]|&#?\w+;)/.test(source)) return 'an unusual space or entity on a fence';
  if (parent.type === 'root') return undefined;
  const inner = endOf(node).line - startOf(node).line - 1;
  const lines = node.value ? node.value.split('\n').length : 0;
  const closed = inner === lines && /\n[ \t>]*(?:`{3,}|~{3,}|\${2,})[ \t]*$/.test(source);
  return closed ? undefined : 'an unclosed fence in a list or quote';
}

function footnoteDefinition(
  node: FootnoteDefinition,
  { document, parent, next }: Context,
): string | undefined {
  const end = endOf(node);
  const last = node.children.at(-1);
  const plain =
    parent.type === 'root' &&
    last !== undefined &&
    !node.children.some((child) => containers.has(child.type)) &&
    !(next && startOf(next).line === end.line) &&
    !/\n[ \t]+(?:[\r\n]|$)/.test(document.slice(endOf(last).offset, next && startOf(next).offset));
  return plain ? undefined : 'a footnote with nested blocks or stray indents';
}

function html(node: Html, { parent, previous }: Context): string | undefined {
  if (parent.type === 'root') return undefined;
  if (/^\s*<(?:[?!]|pre|script|style|textarea)/i.test(node.value)) {
    const closed = /^\s*(?:<!--.*-->|<(pre|script|style|textarea)\b.*<\/\1>)$/is.test(node.value);
    if (!closed) return 'unclosed HTML in a list or quote';
  }
  // A lone tag cannot interrupt a paragraph, unless its line lacks the container's prefix.
  const interrupts =
    previous?.type === 'paragraph' && endOf(previous).line + 1 === startOf(node).line;
  return interrupts && /^\s*<[^!]/.test(node.value)
    ? 'HTML just after text in a list or quote'
    : undefined;
}

/** With `remark-gfm`, a paragraph that does not open with text starts at its task box. */
function listItem(node: ListItem, { document }: Context): string | undefined {
  if (node.checked === null) return undefined;
  const [paragraph] = node.children;
  if (paragraph?.type !== 'paragraph') return 'a task box apart from its text';
  const start = startOf(paragraph);
  const box = '[x] '.length;
  const adjoins = /^\[.\][ \t]$/.test(document.slice(start.offset - box, start.offset));
  if (adjoins && paragraph.children[0]?.type !== 'text') {
    start.offset -= box;
    start.column -= box;
  }
  return undefined;
}

function table(node: Parents, { next }: Context): string | undefined {
  const adjoins = next?.type === 'html' && startOf(next).line === endOf(node).line + 1;
  return adjoins ? 'HTML just after a table' : undefined;
}

function tableRow(node: Parents, { document }: Context): string | undefined {
  return /^<[^|]*$/.test(sourceOf(node, document)) ? 'HTML just after a table' : undefined;
}
