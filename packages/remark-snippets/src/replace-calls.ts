import type { Parents, PhrasingContent, Text } from 'mdast';
import { findCalls } from './call.js';
import { splitParagraph } from './paragraph.js';
import type { Position } from './types.js';

export interface CallHandler {
  replace(typed: string, place: Position): PhrasingContent[];
  /** `rest` runs from the opening braces to the end of the block. */
  unclosed(rest: string, place: Position): void;
}

const holdsPhrasing = new Set(['paragraph', 'heading', 'tableCell']);
const codeTag = /^<(\/?)(?:code|kbd|pre|samp|script|style|textarea)[\s>]/i;

/** Replaces the calls in a tree that was parsed from `source`. */
export function replaceCalls(parent: Parents, source: string, handler: CallHandler): void {
  const children = parent.children.flatMap((node): unknown[] => {
    if (!('children' in node)) return [node];
    if (!holdsPhrasing.has(node.type) && !node.children.some(({ type }) => type === 'text')) {
      replaceCalls(node, source, handler);
      return [node];
    }
    const before = node.children as PhrasingContent[];
    const start = node.position?.start ?? before[0]?.position?.start;
    const end = node.position?.end ?? before.at(-1)?.position?.end;
    const text = source.slice(start?.offset ?? 0, end?.offset ?? 0);
    if (!start || !text.includes('{{')) return [node];
    node.children = replaceInBlock(before, text, start, handler);
    return node.type === 'paragraph' ? splitParagraph(node) : [node];
  });
  parent.children = children as typeof parent.children;
}

/**
 * The parser has made emphasis, links or maths of parts of a call, sometimes reaching past its
 * braces. So calls are read from the block's source, and the nodes are cut to fit: the nth brace
 * of a text is the nth in its source, however escapes and indentation have shifted it.
 * Offsets here count from the start of the block.
 */
export function replaceInBlock(
  nodes: readonly PhrasingContent[],
  source: string,
  origin: Position['start'],
  handler: CallHandler,
): PhrasingContent[] {
  const calls = findCalls(source);
  if (calls.size === 0) return [...nodes];
  const place = createPlacer(source, origin);
  const braces = /(?<skip>\\[\\&])|\\[{}]|&(?:#0*12[35]|#[Xx]0*7[BDbd]|[lr](?:brace|cub));|[{}]/g;
  let cursor = 0;
  /** The end of the latest call. The walk is inside that call while the cursor is short of it. */
  let callEnd = 0;
  let codeDepth = 0;

  function offsetOf(point: Position['start'] | undefined): number | undefined {
    return point?.offset === undefined ? undefined : point.offset - (origin.offset ?? 0);
  }

  /** Moves past the next brace in the source, and gives its offset. */
  function nextBrace(): number {
    braces.lastIndex = cursor;
    let match = braces.exec(source);
    while (match?.groups?.skip) match = braces.exec(source);
    cursor = match ? braces.lastIndex : source.length;
    return match?.index ?? source.length;
  }

  function cut(node: PhrasingContent): PhrasingContent[] {
    cursor = Math.max(cursor, offsetOf(node.position?.start) ?? 0);
    const start = cursor;
    const end = offsetOf(node.position?.end);
    const startsInside = start < callEnd;
    if (node.type === 'text') return cutText(node);

    if (!('children' in node)) {
      // Maths or a tag that began in a call and ran on past it was never meant as such.
      if (startsInside && end !== undefined && end >= callEnd) return asTyped(start, end);
      cursor = Math.max(cursor, end ?? 0);
      if (startsInside) return [];
      const tag = node.type === 'html' && codeTag.exec(node.value);
      if (tag) codeDepth = Math.max(0, codeDepth + (tag[1] ? -1 : 1));
      return [node];
    }

    const innerStart = offsetOf(node.children[0]?.position?.start) ?? start;
    const innerEnd = offsetOf(node.children.at(-1)?.position?.end) ?? end;
    const children = node.children.flatMap(cut);
    const endsInside = cursor < callEnd;
    if (!startsInside && !endsInside) {
      cursor = Math.max(cursor, end ?? 0);
      return [{ ...node, children }];
    }
    const opening = startsInside ? [] : text(source.slice(start, innerStart));
    const closing = innerEnd === undefined || end === undefined ? [] : asTyped(innerEnd, end);
    return [...opening, ...children, ...closing];
  }

  function asTyped(start: number, end: number): PhrasingContent[] {
    cursor = Math.max(cursor, start);
    const result = cutText({ type: 'text', value: source.slice(start, end) });
    cursor = Math.max(cursor, end);
    return result;
  }

  function cutText(node: Text): PhrasingContent[] {
    const { value, position } = node;
    const result: PhrasingContent[] = [];
    /** Where the text to keep begins: nowhere while inside a call. */
    let kept = cursor < callEnd ? undefined : 0;
    let keptFrom = position?.start;

    for (const { index } of value.matchAll(/[{}]/g)) {
      const offset = nextBrace();
      if (kept === undefined) {
        if (cursor >= callEnd) {
          kept = index + 1;
          keptFrom = place(callEnd, callEnd).start;
        }
        continue;
      }
      if (!calls.has(offset) || !value.startsWith('{{', index) || codeDepth > 0) continue;
      const end = calls.get(offset);
      const where = place(offset, end ?? offset + 2);
      if (end === undefined) {
        handler.unclosed(source.slice(offset), where);
        continue;
      }
      result.push(...text(value.slice(kept, index), keptFrom, where.start));
      result.push(...handler.replace(withoutIndentation(source.slice(offset, end)), where));
      kept = undefined;
      callEnd = end;
    }

    if (kept === 0) return [node];
    if (kept !== undefined) result.push(...text(value.slice(kept), keptFrom, position?.end));
    return result;
  }

  return nodes.flatMap(cut);
}

function text(value: string, start?: Position['start'], end?: Position['end']): Text[] {
  if (value === '') return [];
  return [{ type: 'text', value, ...(start && end && { position: { start, end } }) }];
}

/** What a list or a block quote puts before each line is no part of a call. */
function withoutIndentation(typed: string): string {
  return typed.replace(/(?:\r\n?|\n)[ \t>]*/g, '\n');
}

type Point = Position['start'];

/**
 * Gives the place in the file of a stretch of `source`, which starts at `origin`. Stretches must
 * be asked for in order, so that the source is read only once.
 */
function createPlacer(source: string, origin: Point): (start: number, end: number) => Position {
  let { line, column } = origin;
  let reached = 0;

  function point(offset: number): Point {
    for (; reached < offset; reached++) {
      const endsLine =
        source[reached] === '\n' || (source[reached] === '\r' && source[reached + 1] !== '\n');
      if (endsLine) line++;
      column = endsLine ? 1 : column + 1;
    }
    return { line, column, offset: (origin.offset ?? 0) + offset };
  }

  return (start, end) => ({ start: point(start), end: point(end) });
}
