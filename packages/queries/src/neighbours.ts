import type { Entry } from '@stampwork/content';

/** The entry that stands `step` places from `entry` in a list, if there is one. */
export type FindNeighbour = (
  list: readonly Entry[] | undefined,
  entry: Entry,
  step: number,
) => Entry[];

/** Makes a `FindNeighbour` that indexes each list once, since every page in it asks. */
export function createNeighbourFinder(): FindNeighbour {
  const known = new Map<readonly Entry[], Map<Entry, number>>();
  return (list, entry, step) => {
    if (!list) return [];
    const positions = known.get(list) ?? new Map(list.map((one, index) => [one, index]));
    known.set(list, positions);
    const position = positions.get(entry);
    const other = position === undefined ? undefined : list[position + step];
    return other ? [other] : [];
  };
}
