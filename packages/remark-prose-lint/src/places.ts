import type { Point, Position } from 'unist';

/** How many of the ascending `offsets` are at or before `offset`. */
export function countUpTo(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns offsets into places. `vfile-location` would walk every line again for each one. */
export function locator(source: string): (from?: number, to?: number) => Position | undefined {
  const lineStarts = [0];
  for (const match of source.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length);

  function toPoint(offset: number): Point {
    const line = countUpTo(lineStarts, offset);
    return { line, column: offset - (lineStarts[line - 1] ?? 0) + 1, offset };
  }

  return (from, to) => {
    if (from === undefined || to === undefined || to > source.length) return undefined;
    return { start: toPoint(from), end: toPoint(to) };
  };
}
