import type {
  FootnoteDefinition,
  Literal,
  Node,
  Paragraph,
  Parent,
  Parents,
  RootContent,
} from 'mdast';
import { endOf, mathData, sourceOf, startOf } from './nodes.js';
import { reviewPhrasing } from './review-phrasing.js';
import type { FallbackReason } from './source-differences.js';

/** A node's surroundings. */
interface Context {
  document: string;
  gfm: boolean;
  parent: Parents;
  next: RootContent | undefined;
}

type Branch = Parent & RootContent;
type Leaf = Literal & RootContent;

/** Mends a node, or gives the reason why it may not be what `remark-parse` would make. */
interface Reviewer {
  // As a method, it lets each entry of the table take its own kind of node.
  review(node: Node, context: Context): FallbackReason;
}

const reviews: Record<string, Reviewer['review']> = {
  blockquote,
  code,
  definition,
  footnoteDefinition,
  heading: phrasing,
  html,
  list,
  listItem,
  math,
  paragraph,
  table,
  tableCell: phrasing,
  tableRow,
};

const containers = new Set(['blockquote', 'footnoteDefinition', 'list']);
const branches = new Set([...containers, 'listItem', 'table', 'tableRow']);
const delimiterRow = /\n[ \t>:|]*-[-:| \t]*$/m;
/** The commonest tags that start an HTML block even within a paragraph. */
const blockTag = /^ *<\/?(?:center|details|div|figure|h[1-6]|iframe|[ou]l|p|section|table)[ \n>]/;
const strayDelimiterRow = 'a delimiter row outside a table';
const adjoiningHtml = 'HTML with no blank line before it';
const intricateQuote = 'intricate nesting in a quote';
const strayIndent = 'an indented empty line';

/** Mends one child of a node in satteri's tree, or gives the reason not to trust it. */
export function reviewBlock(
  parent: Parents,
  index: number,
  document: string,
  gfm: boolean,
): FallbackReason {
  const node = parent.children[index] as RootContent;
  const next = parent.children[index + 1];
  let reason = reviews[node.type]?.(node, { document, gfm, parent, next });
  if (!branches.has(node.type)) return reason;
  const branch = node as Parents;
  for (let inner = 0; !reason && inner < branch.children.length; inner++) {
    reason = reviewBlock(branch, inner, document, gfm);
  }
  return reason;
}

function phrasing(node: Parents, { document, gfm }: Context): FallbackReason {
  return reviewPhrasing(node, document, gfm);
}

/** Only in a container can a line be lazy, and the parsers differ on what such a line may start. */
function paragraph(node: Paragraph, context: Context): FallbackReason {
  const { document, parent, next } = context;
  if (parent.type !== 'root') {
    if (delimiterRow.test(sourceOf(node, document))) return strayDelimiterRow;
    if (isTagBelow(node, next)) return adjoiningHtml;
  }
  return phrasing(node, context);
}

function definition(node: RootContent, { document, parent, next }: Context): FallbackReason {
  if (parent.type === 'listItem') return 'a definition in a list';
  const below = next && next.type !== 'definition' && adjoins(node, next) ? next : undefined;
  if (below && below.type !== 'paragraph') {
    // micromark goes on thinking that a paragraph is open, and lets fewer lists start next.
    const isApart = isFollowedBy(below, /\s*(?:$|(?!\[\^)[^\s\d>*+-])/y, document);
    const isCertain = parent.type === 'root' && isApart && interruptsParagraph(below, document);
    return isCertain ? undefined : 'a block just after a definition';
  }
  const end = endOf(below ?? node);
  return delimiterRow.test(document.slice(startOf(node).offset, end.offset))
    ? strayDelimiterRow
    : undefined;
}

function container(node: Branch, { document, parent, next }: Context): FallbackReason {
  if (isTagBelow(node, next)) return adjoiningHtml;
  const emptyQuoteLine = /(?<=\n[ \t]*>[ \t>]*)|[ \t]*\r?\n[ \t]*>[ \t>]*$/my;
  if (parent.type === 'listItem' && isFollowedBy(node, emptyQuoteLine, document)) {
    return intricateQuote;
  }
  if (parent.type === 'blockquote' && next) {
    const plain = startOf(parent).column === 1 && startOf(next).line <= endOf(node).line + 2;
    if (!plain || next.type === 'definition' || !endsInText(node)) return intricateQuote;
  }
  if (next?.type === 'table' && adjoins(node, next)) return 'a table just after a list or quote';
  const crowded =
    parent.type !== 'root' && next && containers.has(next.type) && adjoins(node, next);
  return crowded ? 'nested lists or quotes with no blank line between them' : undefined;
}

function list(node: Branch, context: Context): FallbackReason {
  const ambiguous = /^-[ \t]+[-:|][-:| \t]*(?:[\r\n]|$)/.test(sourceOf(node, context.document));
  return ambiguous ? strayDelimiterRow : container(node, context);
}

function blockquote(node: Branch, context: Context): FallbackReason {
  const last = node.children.at(-1);
  const source = sourceOf(node, context.document);
  const trailing = !last || (containers.has(last.type) && /\n[ \t>]*$/.test(source));
  return trailing ? 'a quote that ends in an empty line' : container(node, context);
}

function footnoteDefinition(node: FootnoteDefinition, context: Context): FallbackReason {
  if (/[&\\]/.test(node.identifier)) return 'an escape in the label of a footnote';
  const last = node.children.at(-1);
  const nested =
    context.parent.type !== 'root' || node.children.some(({ type }) => containers.has(type));
  const { next } = context;
  // satteri lifts a nested footnote out of its parent.
  const crowded = next?.type === 'footnoteDefinition' && startOf(next).column > 1;
  if (!last || nested || crowded) return 'a footnote that is empty or has nested blocks';
  return hasStrayIndent(last, context) ? strayIndent : container(node, context);
}

/** With `remark-gfm`, a paragraph that does not open with text starts at its task box. */
function listItem(
  node: Branch & { checked: boolean | null },
  { document }: Context,
): FallbackReason {
  if (node.checked === null) return undefined;
  const [first] = node.children;
  if (first?.type !== 'paragraph') return 'a task box apart from its text';
  const start = startOf(first);
  const width = '[x] '.length;
  const box = document.slice(start.offset - width, start.offset);
  if (/^\[.\][ \t]$/.test(box) && first.children[0]?.type !== 'text') {
    start.offset -= width;
    start.column -= width;
  }
  return undefined;
}

function code(node: Leaf, context: Context): FallbackReason {
  if (isFenced(node, context.document)) return fenced(node, context);
  const { document, next } = context;
  if (next?.type === 'code' && !isFenced(next, document)) return 'indented code in two parts';
  // For micromark, indented code is like a paragraph: not every list may interrupt it.
  if (next && containers.has(next.type) && !interruptsParagraph(next, document)) {
    return 'a list or quote just after indented code';
  }
  return context.parent.type !== 'root' && hasStrayIndent(node, context) ? strayIndent : undefined;
}

function math(node: Leaf, context: Context): FallbackReason {
  node.data = mathData('math', node.value);
  return fenced(node, context);
}

function fenced(node: Leaf, { document, parent }: Context): FallbackReason {
  const source = sourceOf(node, document);
  if (/^.*(?:[^\S \t\r\n]|&#?\w+;)/.test(source)) return 'an unusual space or entity on a fence';
  if (parent.type === 'root') return undefined;
  const inner = endOf(node).line - startOf(node).line - 1;
  const lines = node.value ? node.value.split('\n').length : 0;
  const closed = inner === lines && /\n[ \t>]*(?:`{3,}|~{3,}|\${2,})[ \t]*$/.test(source);
  return closed ? undefined : 'an unclosed fence in a list or quote';
}

function html(node: Leaf, context: Context): FallbackReason {
  const { value } = node;
  if (value.includes(']]]>')) return 'an unusual end to a CDATA section';
  if (context.parent.type === 'root') return undefined;
  const needsEnd = /^\s*<(?:[?!]|pre|script|style|textarea)/i.test(value);
  if (needsEnd && !/^\s*(?:<!--.*-->|<(pre|script|style|textarea)\b.*<\/\1>)$/is.test(value)) {
    return 'unclosed HTML in a list or quote';
  }
  return hasStrayIndent(node, context) ? strayIndent : undefined;
}

function table(node: Branch, { next }: Context): FallbackReason {
  return isTagBelow(node, next) ? adjoiningHtml : undefined;
}

function tableRow(node: Branch, { document }: Context): FallbackReason {
  return /^<[^|]*$/.test(sourceOf(node, document)) ? adjoiningHtml : undefined;
}

function endsInText(node: Branch): boolean {
  const last = node.children.at(-1);
  return (last?.type === 'listItem' ? last.children.at(-1) : last)?.type === 'paragraph';
}

function isFenced(node: RootContent, document: string): boolean {
  return /^(?:```|~~~)/.test(sourceOf(node, document));
}

/** Whether a block's first line would start that block even just below a paragraph. */
function interruptsParagraph(node: RootContent, document: string): boolean {
  const source = sourceOf(node, document);
  if (node.type === 'html') return source.startsWith('<!--') || blockTag.test(source);
  if (node.type === 'code') return isFenced(node, document);
  if (node.type === 'heading') return /^#{1,6} /.test(source);
  return containers.has(node.type) && /^(?:> ?|[-+*] |1\. )+(?:[^\s\d>*+-]|\*+[^\s*])/.test(source);
}

function adjoins(node: RootContent, next: RootContent): boolean {
  return startOf(next).line <= endOf(node).line + 1;
}

/** Whether the next line opens with a lone tag: the one HTML block that interrupts nothing. */
function isTagBelow(node: RootContent, next: RootContent | undefined): boolean {
  return (
    next?.type === 'html' &&
    adjoins(node, next) &&
    /^\s*<[^!]/.test(next.value) &&
    !blockTag.test(next.value)
  );
}

/** Whether the empty lines after a node hold spaces, which one parser counts as part of it. */
function hasStrayIndent(node: RootContent, { document }: Context): boolean {
  return isFollowedBy(node, /(?:\r?\n[ \t>]*)+?(?<=[ \t])(?:[\r\n]|$)|(?<=\n[ \t>]*)/y, document);
}

function isFollowedBy(node: RootContent, sticky: RegExp, document: string): boolean {
  sticky.lastIndex = endOf(node).offset;
  return sticky.test(document);
}
