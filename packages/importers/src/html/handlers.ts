import { slug } from 'github-slugger';
import type { Element, ElementContent } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { toHtml } from 'hast-util-to-html';
import { defaultHandlers, type Handle, type Options, type State } from 'hast-util-to-mdast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { BlockContent, Html, RootContent } from 'mdast';
import { withoutBlankLines } from '../markdown/html-content.js';
import { attribute, isBlank, isBlock, isElement } from './tree.js';

/** Elements that Markdown has no form for, and whose content has to stay HTML with them. */
const keptBlocks = 'audio canvas embed form iframe object script style video';
const keptInline = 'math ruby select svg textarea';
/** Elements that Markdown has no form for, but that may hold Markdown. */
const keptAround = 'abbr acronym bdi bdo ins kbd mark small span sub sup u';

/**
 * How elements become Markdown, where `hast-util-to-mdast` would lose something. Readers may also use
 * the elements at the end of this table, from `snippet-call` on.
 */
export const handlers: NonNullable<Options['handlers']> = {
  ...forEach(keptBlocks, (_, node) => block(print(node))),
  ...forEach(keptInline, (_, node) => inline(print(node))),
  ...forEach(keptAround, around),
  ...forEach('h1 h2 h3 h4 h5 h6', heading),
  a: (state, node) => (node.properties.href ? defaultHandlers.a(state, node) : inline(print(node))),
  img: (_, node) => {
    if (!node.properties.src) return undefined;
    return node.data?.isStyled ? inline(print(node)) : image(node);
  },
  ol: (state, node) => {
    const isPlain = !node.properties.reversed && ['', '1'].includes(attribute(node, 'type'));
    return isPlain ? defaultHandlers.ol(state, node) : kept(state, node);
  },
  li: (state, node) => {
    const item = defaultHandlers.li(state, node);
    return node.data?.isStyled ? { ...item, data: { isLoose: true } } : item;
  },
  // `p` would put blocks, such as a video, inside its paragraph.
  p: flow,
  pre: (state, node) =>
    isOnlyText(node)
      ? { ...defaultHandlers.pre(state, node), meta: attribute(node, 'meta') || null }
      : block(print(node)),
  ...forEach('code samp tt var', (state, node) =>
    isOnlyText(node) ? defaultHandlers.code(state, node) : around(state, node),
  ),
  br: (state, node) => (state.inTable ? inline('<br>') : defaultHandlers.br(state, node)),
  menu: defaultHandlers.ul,
  details: (state, node) => wrapped(state, node, 'summary'),
  figure,
  table: (state, node) =>
    isPlainTable(node) ? defaultHandlers.table(state, node) : kept(state, node),
  dl: kept,
  'snippet-call': (_, node) => block(`{{${attribute(node, 'name')}|${attribute(node, 'value')}}}`),
  'inline-math': (_, node) => inline(`$${toText(node).trim()}$`),
  'display-math': (_, node) => block(`$$\n${attribute(node, 'value')}\n$$`),
  'callout-mark': (_, node) => inline(toText(node)),
  'kept-html': (_, node) => block(print(node.content?.children[0] as Element)),
  'footnote-reference': (_, node) => ({ type: 'footnoteReference', ...labelOf(node) }),
  'footnote-definition': (state, node) => ({
    type: 'footnoteDefinition',
    ...labelOf(node),
    children: flow(state, node) as BlockContent[],
  }),
};

export const nodeHandlers: NonNullable<Options['nodeHandlers']> = {
  comment: (_, { value }) => (/^\s*more\b/.test(value) ? block('<!--more-->') : undefined),
};

function forEach(tags: string, handle: Handle): Record<string, Handle> {
  return Object.fromEntries(tags.split(' ').map((tag) => [tag, handle]));
}

function block(value: string): Html {
  return { type: 'html', value };
}

/** The `hName` of an inline element keeps it within its paragraph. */
function inline(value: string): Html {
  return { type: 'html', value, data: { hName: 'span' } };
}

function print(node: Element): string {
  const html = toHtml(withRowsOnLines(withTex(node)), {
    characterReferences: { useNamedReferences: true },
  });
  return withoutBlankLines(html);
}

/** Formulas are typeset in HTML too, so there they stand between dollars as well. */
function withTex(node: Element): Element {
  const children = node.children.map((child): ElementContent => {
    if (child.type !== 'element') return child;
    const sign = { 'inline-math': '$', 'display-math': '$$' }[child.tagName];
    return sign ? { type: 'text', value: sign + toText(child) + sign } : withTex(child);
  });
  return { ...node, children };
}

/** An element as HTML. If it holds what only Markdown can say, its cells or items hold Markdown. */
function kept(state: State, node: Element): RootContent[] {
  if (!select('footnote-reference, snippet-call, callout-mark, kept-html', node)) {
    return [block(print(node))];
  }
  const [open, close] = tagsOf(node);
  const inner = isElement(node, 'td', 'th', 'dt', 'dd', 'li', 'caption')
    ? flow(state, node)
    : node.children.flatMap((child) => (child.type === 'element' ? kept(state, child) : []));
  return [block(open), ...inner, block(close)];
}

/** Gives each row of a table, and each item of a list, a line of its own. */
function withRowsOnLines(node: Element): Element {
  if (!isElement(node, 'table', 'thead', 'tbody', 'tfoot', 'dl', 'ol')) return node;
  const lineEnd = { type: 'text', value: '\n' } as const;
  const rows = node.children.flatMap((child) =>
    isBlank(child) ? [] : [child.type === 'element' ? withRowsOnLines(child) : child, lineEnd],
  );
  return { ...node, children: [lineEnd, ...rows] };
}

function tagsOf(node: Element): [open: string, close: string] {
  const close = `</${node.tagName}>`;
  return [print({ ...node, children: [] }).slice(0, -close.length), close];
}

function flow(state: State, node: Element): RootContent[] {
  return state.toFlow(state.all(node));
}

function labelOf(node: Element): { identifier: string; label: string } {
  return { identifier: attribute(node, 'name'), label: attribute(node, 'name') };
}

function around(state: State, node: Element): RootContent[] {
  const children = state.all(node);
  if (node.children.some(isBlock) || node.children.every(isBlank)) return children;
  const [open, close] = tagsOf(node);
  return [inline(open), ...children, inline(close)];
}

function heading(state: State, node: Element): RootContent {
  const result = defaultHandlers.h1(state, node);
  const id = attribute(node, 'id');
  if (!id || (id === slug(toText(node).trim()) && !select('inline-math', node))) return result;
  const mark =
    /^(?:[\p{L}\p{N}.,:+?()（）：，？！、。“”《》-]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))+$/u.test(id)
      ? ` {#${id}}`
      : print(h('a', { id }));
  return { ...result, children: [...result.children, inline(mark)] };
}

/** A `title` is only given for a caption, since Stampwork shows it as one. */
function image(node: Element, title?: string): Extract<RootContent, { type: 'image' }> {
  return { type: 'image', url: attribute(node, 'src'), alt: attribute(node, 'alt'), title };
}

function figure(state: State, node: Element): RootContent | RootContent[] {
  const parts = node.children.filter((child) => !isBlank(child));
  const caption = parts.find((part) => isElement(part, 'figcaption')) as Element | undefined;
  if (!caption) return flow(state, node);
  const [subject, ...others] = parts.filter((part) => part !== caption);
  const isPlainImage =
    subject?.type === 'element' && subject.tagName === 'img' && others.length === 0;
  if (!isPlainImage || subject.data?.isStyled) return wrapped(state, node, 'figcaption');
  if (select('figcaption :not(br)', caption)) {
    const [line, ...more] = flow(state, caption);
    if (line?.type !== 'paragraph' || more.length > 0) return wrapped(state, node, 'figcaption');
    const words = line.children.map((one) => (one.type === 'break' ? inline(' ') : one));
    return { type: 'paragraph', children: [image(subject), inline('\n@@Caption: '), ...words] };
  }
  const text = caption.children
    .map((child) => (child.type === 'text' ? child.value : ' '))
    .join('');
  return { type: 'paragraph', children: [image(subject, text.replace(/\s+/g, ' ').trim())] };
}

/** An element's tags and its label as HTML, with the rest as Markdown between them. */
function wrapped(state: State, node: Element, labelTag: string): RootContent[] {
  const isLabel = (child: ElementContent): child is Element => isElement(child, labelTag);
  // A label stays HTML, in which a note has no form.
  if (node.children.some((one) => isLabel(one) && select('footnote-reference', one))) {
    return flow(state, node);
  }
  const labels = node.children.filter(isLabel).map(print);
  const body = flow(state, { ...node, children: node.children.filter((child) => !isLabel(child)) });
  const [open, close] = tagsOf(node);
  return labelTag === 'summary'
    ? [block([open, ...labels].join('\n')), ...body, block(close)]
    : [block(open), ...body, block([...labels, close].join('\n'))];
}

/** Markdown's code cannot hold an image or a link. One that shows its address loses nothing. */
function isOnlyText(code: Element): boolean {
  const isBare = (link: Element): boolean => toText(link).trim() === attribute(link, 'href');
  return !select('img, iframe, video, audio', code) && selectAll('a[href]', code).every(isBare);
}

/** A Markdown table has one row of headings, and a line of text in each cell. */
function isPlainTable(table: Element): boolean {
  const [head, ...rows] = selectAll('tr', table);
  if (!head || select('td', head) || rows.some((row) => select('th', row))) return false;
  const cells = selectAll('th, td', table);
  const isPlain = (cell: Element): boolean =>
    Number(cell.properties.colSpan ?? 1) * Number(cell.properties.rowSpan ?? 1) === 1 &&
    selectAll('*', cell).every((one) => one === cell || !isBlock(one));
  return !select('caption', table) && cells.every(isPlain);
}
