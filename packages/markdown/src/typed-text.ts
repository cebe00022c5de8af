import type { Parents, Root, Text } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { endOf, indexLines, type Lines, type Position, startOf } from './lines.js';

/** A text node, with what only the source tells: where each character is, and if it was escaped. */
export interface TypedText {
  node: Text;
  /** Where a range of the node's value stands. */
  positionOf(start: number, end: number): Position;
  /** Whether the character at `index` was written with a backslash, or as an entity. */
  isEscaped(index: number): boolean;
  /** A part of the node, as a node with a position of its own; or none, if it is empty. */
  slice(start: number, end?: number): Text[];
}

/** Calls `visitor` on each text that includes `needle`. It may return nodes to take its place. */
export function eachTypedText(
  tree: Root,
  source: string,
  needle: string | RegExp,
  visitor: (text: TypedText, parent: Parents, inLink: boolean) => Parents['children'] | undefined,
): void {
  const lines = indexLines(source);
  const has = (value: string): boolean =>
    typeof needle === 'string' ? value.includes(needle) : needle.test(value);

  // A text that a transform made has no position, and is looked for after the node before it.
  function walk(parent: Parents, from: number, to: number, inLink: boolean): void {
    let replaced: Map<unknown, Parents['children']> | undefined;
    let cursor = from;
    for (const node of parent.children) {
      const start = node.position ? startOf(node) : cursor;
      const end = node.position ? endOf(node) : to;
      if (node.position) cursor = end;
      if ('children' in node) {
        walk(node, start, end, inLink || node.type === 'link' || node.type === 'linkReference');
      } else if (node.type === 'text' && has(node.value)) {
        const nodes = visitor(describe(node, source, start, end, lines), parent, inLink);
        if (nodes) replaced = (replaced ?? new Map()).set(node, nodes);
      }
    }
    if (!replaced) return;
    const children = parent.children.flatMap((node): unknown[] => replaced.get(node) ?? [node]);
    parent.children = children as typeof parent.children;
  }

  walk(tree, 0, source.length, false);
}

function describe(node: Text, source: string, from: number, to: number, lines: Lines): TypedText {
  const { value } = node;
  let offsets: number[] | undefined;

  function offsetOf(index: number): number {
    offsets ??= align(value, source, from, to);
    return offsets[index] ?? to;
  }

  const positionOf: TypedText['positionOf'] = (start, end) =>
    lines.positionOf(offsetOf(start), offsetOf(end));

  return {
    node,
    positionOf,
    isEscaped: (index) => offsetOf(index) < to && source[offsetOf(index)] !== value[index],
    slice: (start, end = value.length) =>
      start < end
        ? [{ type: 'text', value: value.slice(start, end), position: positionOf(start, end) }]
        : [],
  };
}

const escapeOrEntity = /\\[!-/:-@[-`{-~]|&#?\w{1,31};/y;

/** The offset in the source of each character of `value`. Indentation and `>` are passed over. */
function align(value: string, source: string, from: number, to: number): number[] {
  const offsets: number[] = [];
  for (let offset = from; offset < to && offsets.length < value.length; offset++) {
    escapeOrEntity.lastIndex = offset;
    const typed = escapeOrEntity.exec(source)?.[0];
    const decoded = typed && decodeString(typed);
    if (decoded && decoded !== typed && value.startsWith(decoded, offsets.length)) {
      offsets.push(...Array<number>(decoded.length).fill(offset));
      offset += typed.length - 1;
    } else if (source[offset] === value[offsets.length]) {
      offsets.push(offset);
    }
  }
  return offsets;
}
