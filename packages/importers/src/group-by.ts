/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, T>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The distinct values, the commonest first. Of two that are as common, the earlier comes first. */
export function byFrequency<T>(values: readonly T[]): T[] {
  const groups = [...groupBy(values, (value) => value)];
  return groups.sort((a, b) => b[1].length - a[1].length).map(([value]) => value);
}
