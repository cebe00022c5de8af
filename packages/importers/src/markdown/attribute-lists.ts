import type { Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Nodes, Parents } from 'mdast';
import { visitParents } from 'unist-util-visit-parents';
import { applyEdits, containerPrefix, type Edit, insertion, lineStart } from './edits.js';
import { isWithin, nodesOf, parseBody, spanOf } from './parse.js';

export type Attributes = Record<string, string>;

/** One attribute list in a body. */
interface List {
  start: number;
  end: number;
  attributes: Attributes;
}

const attribute = /([.#])([^\s.#,{}]+)|([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,]+))/g;
const inlineTags: Partial<Record<Nodes['type'], string>> = {
  emphasis: 'em',
  strong: 'strong',
  link: 'a',
};
const blockTypes = new Set<Nodes['type']>(['paragraph', 'heading', 'table', 'list', 'blockquote']);

/** Reads a list such as `.wide #map title="A map"`. */
export function parseAttributes(list: string): Attributes {
  const attributes: Attributes = {};
  for (const [, mark, word, key, ...values] of list.matchAll(attribute)) {
    const name = key ?? (mark === '#' ? 'id' : 'class');
    const value = word ?? values.find((one) => one !== undefined) ?? '';
    attributes[name] =
      name === 'class' && attributes.class ? `${attributes.class} ${value}` : value;
  }
  return attributes;
}

/**
 * Turns attribute lists into HTML. `pattern` is global, and its first group is what stands between
 * the braces. A list on a line of its own belongs to the block that it touches, which gets a `<div>`
 * around it; any other belongs to the link, image or emphasis before it. A heading keeps only its id.
 */
export function applyAttributeLists(body: string, pattern: RegExp): string {
  const matches = [...body.matchAll(pattern)];
  if (matches.length === 0) return body;
  const tree = parseBody(body);
  const verbatim = nodesOf(tree, 'code', 'inlineCode', 'html');
  const edits = matches.flatMap(({ 0: typed, 1: inner = '', index }) => {
    const start = index + typed.indexOf('{');
    if (isWithin(verbatim, start)) return [];
    const list = { start, end: index + typed.trimEnd().length, attributes: parseAttributes(inner) };
    const isAlone = /^[ \t>]*$/.test(body.slice(lineStart(body, start), start));
    return isAlone && /^[ \t]*(?:\n|$)/.test(body.slice(list.end, list.end + 99))
      ? applyToBlock(body, tree, list)
      : applyInline(body, tree, list);
  });
  return applyEdits(body, edits);
}

/** The nodes that hold an offset, outermost first. */
function nodesAt(tree: Parents, offset: number): Nodes[] {
  let found: Nodes[] = [];
  visitParents(tree, (node, ancestors) => {
    if (!isWithin([node], offset)) return 'skip';
    found = [...ancestors, node].slice(1);
    return undefined;
  });
  return found;
}

function applyToBlock(body: string, tree: Parents, list: List): Edit[] {
  const ownLine = lineStart(body, list.start);
  const above = body.slice(lineStart(body, Math.max(0, ownLine - 1)), Math.max(0, ownLine - 1));
  const isAfter = /[^\s>]/.test(above);
  const removal = { start: ownLine, end: Math.min(body.length, list.end + 1), text: '' };
  const inside = isAfter ? body.slice(0, ownLine).trimEnd().length - 1 : list.end + 1;
  const column = list.start - ownLine;
  const block = nodesAt(tree, inside).find(
    (node) =>
      (blockTypes.has(node.type) || node.type === 'code') &&
      (node.position?.start.column ?? 1) > column - (column < 2 ? column : 0),
  );
  if (!block || Object.keys(list.attributes).length === 0) return [removal];
  if (block.type === 'heading') return [removal, ...headingId(block, list.attributes)];

  const prefix = containerPrefix(body, list.start);
  const gap = `\n${prefix.trimEnd()}\n${prefix}`;
  const open = startTag('div', list.attributes);
  const { start, end } = spanOf(block);
  return isAfter
    ? [insertion(start, open + gap), { start: ownLine - 1, end: list.end, text: close(list.end) }]
    : [{ ...list, text: `${open}\n${prefix.trimEnd()}` }, insertion(end, close(end))];

  function close(offset: number): string {
    const isFollowed = /^.*\n[ \t>]*[^\s>]/.test(body.slice(offset, offset + 999));
    return `${gap}</div>${isFollowed ? `\n${prefix.trimEnd()}` : ''}`;
  }
}

function headingId(heading: Parents, { id }: Attributes): Edit[] {
  const last = heading.children.at(-1);
  return id && last ? [insertion(spanOf(last).end, ` {#${id}}`)] : [];
}

function applyInline(body: string, tree: Parents, list: List): Edit[] {
  const { attributes } = list;
  const nodes = nodesAt(tree, list.start - 1);
  const target = nodes.findLast((node) => spanOf(node).end === list.start && node.type !== 'text');
  const removal = { start: body.slice(0, list.start).trimEnd().length, end: list.end, text: '' };
  if (!target) {
    const hasId = attributes.id && nodes.some(({ type }) => type === 'heading');
    if (hasId) return [{ ...removal, text: ` {#${attributes.id}}` }];
    const anchor = attributes.id ? toHtml(h('a', { id: attributes.id })) : '';
    return [
      { ...list, ...(nodes.some(({ type }) => type === 'heading') && removal), text: anchor },
    ];
  }

  const { start } = spanOf(target);
  const replace = (text: string): Edit[] => [{ start, end: list.end, text }];
  if (target.type === 'image') {
    const { url: src, alt, title } = target;
    return replace(toHtml(h('img', { src, alt, title, ...attributes })));
  }
  const tag = inlineTags[target.type];
  const [first, last] = 'children' in target ? [target.children[0], target.children.at(-1)] : [];
  const inner = tag && first && last ? { start: spanOf(first).start, end: spanOf(last).end } : null;
  const own = target.type === 'link' ? { href: target.url, title: target.title ?? undefined } : {};
  const name = inner && tag ? tag : 'span';
  return [
    { start, end: inner?.start ?? start, text: startTag(name, { ...own, ...attributes }) },
    { start: inner?.end ?? list.start, end: list.end, text: `</${name}>` },
  ];
}

function startTag(name: string, properties: Properties): string {
  return toHtml(h(name, properties)).slice(0, -`</${name}>`.length);
}
