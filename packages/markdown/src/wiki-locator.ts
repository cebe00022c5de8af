import type { Text } from 'mdast';

export type Position = NonNullable<Text['position']>;

interface Spot {
  position: Position | undefined;
  escaped: boolean;
}

/** Gives the next spot in the source where a wiki link is written, `within` a node. */
export type Locate = (link: string, within: Position | undefined) => Spot;

const written = /!?(\\?\[\\?\[)[^[\]\n]+\\?\]\\?\]/g;

/** Text in the tree tells neither the line of a wiki link, nor whether it was escaped. */
export function createLocator(source: string): Locate {
  let point = { line: 1, column: 1, offset: 0 };
  function moveTo(offset: number): typeof point {
    const lines = source.slice(point.offset, offset).split('\n');
    const column = (lines.length > 1 ? 1 : point.column) + (lines.at(-1)?.length ?? 0);
    point = { line: point.line + lines.length - 1, column, offset };
    return point;
  }

  const spots = new Map<string, Spot[]>();
  for (const { 0: link, 1: opening, index } of source.matchAll(written)) {
    const position = { start: moveTo(index), end: moveTo(index + link.length) };
    const same = spots.get(keyOf(link)) ?? [];
    same.push({ position, escaped: opening !== '[[' });
    spots.set(keyOf(link), same);
  }
  for (const same of spots.values()) same.reverse();

  return (link, within) => {
    const same = spots.get(keyOf(link)) ?? [];
    // Those before the node stood in code, or in other places that hold no links.
    let spot = same.pop();
    while (spot && startOf(spot.position) < startOf(within)) spot = same.pop();
    return spot ?? { position: within, escaped: false };
  };
}

function keyOf(link: string): string {
  return link.replaceAll('\\', '');
}

function startOf(position: Position | undefined): number {
  return position?.start.offset ?? 0;
}
