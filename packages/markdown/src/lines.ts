import type { Text } from 'mdast';

export type Position = NonNullable<Text['position']>;
export type Point = Position['start'];

/** Converts between offsets in a source, and its lines and columns. */
export interface Lines {
  pointAt(offset: number): Point;
  positionOf(start: number, end: number): Position;
  offsetAt(line: number, column: number): number;
}

/** Finds the line starts when they are first needed, which for most sources is never. */
export function indexLines(source: string): Lines {
  let found: number[] | undefined;

  function starts(): number[] {
    found ??= [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    return found;
  }

  function pointAt(offset: number): Point {
    const line = Math.max(1, countUpTo(starts(), offset));
    return { line, column: offset - (starts()[line - 1] ?? 0) + 1, offset };
  }

  return {
    pointAt,
    positionOf: (start, end) => ({ start: pointAt(start), end: pointAt(end) }),
    offsetAt: (line, column) => (starts()[line - 1] ?? source.length) + column - 1,
  };
}

/** How many of the sorted numbers are at most `limit`. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The offset at which a node starts. */
export function startOf(node: { position?: Position | undefined }): number {
  return node.position?.start.offset ?? 0;
}

/** The offset at which a node ends. */
export function endOf(node: { position?: Position | undefined }): number {
  return node.position?.end.offset ?? 0;
}

/** A node as it was typed. One that a transform made has no source. */
export function sourceOf(node: { position?: Position | undefined }, source: string): string {
  return source.slice(startOf(node), endOf(node));
}
