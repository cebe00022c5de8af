/** The documents that have all of some set of values, in ascending order. */
interface Group {
  documents: number[];
  narrower?: Map<number, Group>;
}

interface Search {
  /** The values to look for. */
  values: readonly number[];
  /** Documents before this one are left out. */
  from: number;
  limit: number;
  /** Whether a document with `count` shared values of this total weight is close enough. */
  passes(weight: number, count: number): boolean;
  accepts(document: number): boolean;
}

/** The size up to which a group is quicker to read than to divide. */
const smallGroup = 16;
/** The commonest values of a search are taken in all their combinations: at most 2⁸. */
const maxCombined = 8;
/**
 * How much of one group a search reads at most. No method finds the exact best in less than
 * quadratic time when each document has many common values, so there it settles for the nearest.
 */
const maxRead = 100;

/**
 * An inverted index that finds the documents whose shared values weigh most, the lowest-numbered
 * first among equals.
 *
 * Reading the whole list of a common value for every search would take quadratic time. But of the
 * documents that share exactly the same values with a search, only the first few can be among the
 * best. So it keeps a list for each combination of values that is asked for, and reads just the
 * head of each.
 *
 * @param documents The values of each document, ascending. A rarer value has a lower number.
 * @param weights By value.
 */
export function createOverlapIndex(
  documents: readonly (readonly number[])[],
  weights: readonly number[],
): (search: Search) => number[] {
  const everything: Group = { documents: documents.map((_, index) => index) };
  // These hold the number of the search that last set them, so that they never need clearing.
  const wanted = new Uint32Array(weights.length);
  const seen = new Uint32Array(documents.length);
  const scores = new Float64Array(documents.length);
  let searchNumber = 0;

  /** Divides a group by all later values at once, so each group is read only once. */
  function narrow(group: Group, last: number): Map<number, Group> {
    if (group.narrower) return group.narrower;
    const narrower = new Map<number, Group>();
    for (const document of group.documents) {
      for (const value of documents[document] ?? []) {
        if (value <= last) continue;
        const known = narrower.get(value);
        if (known) known.documents.push(document);
        else narrower.set(value, { documents: [document] });
      }
    }
    group.narrower = narrower;
    return narrower;
  }

  return ({ values, from, limit, passes, accepts }) => {
    searchNumber++;
    for (const value of values) wanted[value] = searchNumber;
    const found: { document: number; weight: number }[] = [];

    /** The weight that a document shares with the search, or NaN if it does not pass. */
    function scoreOf(document: number): number {
      if (seen[document] === searchNumber) return scores[document] as number;
      let weight = 0;
      let count = 0;
      for (const value of documents[document] ?? []) {
        if (wanted[value] !== searchNumber) continue;
        weight += weights[value] ?? 0;
        count++;
      }
      const score = passes(weight, count) && accepts(document) ? weight : Number.NaN;
      if (!Number.isNaN(score)) found.push({ document, weight });
      seen[document] = searchNumber;
      scores[document] = score;
      return score;
    }

    /** Reads a group until `quota` documents have passed that weigh at least `floor`. */
    function read({ documents: list }: Group, quota: number, floor: number): void {
      const start = partitionPoint(list, (document) => document < from);
      const end = Math.min(list.length, start + Math.max(maxRead, limit));
      for (let at = start, left = quota; at < end && left > 0; at++) {
        if (scoreOf(list[at] as number) >= floor) left--;
      }
    }

    function explore(group: Group, start: number, weight: number, count: number): void {
      const narrower = narrow(group, count === 0 ? -1 : (values[start - 1] as number));
      for (let at = start; at < values.length; at++) {
        const value = values[at] as number;
        const next = narrower.get(value);
        if (!next) continue;
        if (next.documents.length <= smallGroup || values.length - at > maxCombined) {
          read(next, Infinity, 0);
          continue;
        }
        const total = weight + (weights[value] ?? 0);
        if (passes(total, count + 1)) read(next, limit, total);
        if (at + 1 < values.length) explore(next, at + 1, total, count + 1);
      }
    }

    explore(everything, 0, 0, 0);
    found.sort((a, b) => b.weight - a.weight || a.document - b.document);
    return found.slice(0, limit).map(({ document }) => document);
  };
}

/** The index of the first item that `isBefore` rejects, where all that it accepts come first. */
export function partitionPoint<T>(sorted: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
