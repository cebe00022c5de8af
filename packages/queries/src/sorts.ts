import { type Entry, oldestFirst } from '@stampwork/content';
import { entryKeys, isList, itemsOf, type SortKeys, sortBy, sortValueOf } from '@stampwork/routes';
import type { Sort } from '@stampwork/settings';
import { entryIn, type Item, nameOf } from './items.js';

const itemKeys: SortKeys<Item> = {
  title: nameOf,
  // A list weighs as much as it has entries, and is as new as the newest of them.
  weight: (item) => (isList(item) ? itemsOf(item).length : entryIn(item)?.weight),
  entry: (item) => (isList(item) ? newestOf(item.entries) : entryIn(item)),
  field(item, name) {
    if (item.kind === 'data') return sortValueOf(item.fields, name);
    const entry = isList(item) ? item.intro : entryIn(item);
    return entry && entryKeys.field(entry, name);
  },
};

export function sortItems<T extends Item>(items: readonly T[], sort: Sort, language: string): T[] {
  // A row has no date, weight or title other than its fields of those names.
  const isOfField = sort.startsWith('fields.') || items[0]?.kind !== 'data';
  return sortBy<T>(items, isOfField ? sort : `fields.${sort}`, language, itemKeys);
}

function newestOf(entries: readonly Entry[]): Entry | undefined {
  let newest = entries[0];
  for (const entry of entries) if (newest && oldestFirst(entry, newest) > 0) newest = entry;
  return newest;
}
