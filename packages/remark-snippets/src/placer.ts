import type { Position } from './types.js';

type Point = Position['start'];

/**
 * Gives the place in the file of a stretch of `source`, which starts at `origin`. Stretches must
 * be asked for in order, so that the source is read only once.
 */
export function createPlacer(
  source: string,
  origin: Point,
): (start: number, end: number) => Position {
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
