import { alphabetical, type Entry, isEntry, type Order, oldestFirst } from '@stampwork/content';
import type { Query } from '@stampwork/settings';
import type { Item } from './items.js';

function titleOf(item: Item): string {
  if (isEntry(item)) return item.title.text;
  return item.kind === 'pointer' ? item.title : (item.label ?? String(item.year));
}

/** A list is as new as its newest entry, which is at one of its ends. */
function latestOf(item: Item): Entry | undefined {
  if (isEntry(item)) return item;
  if (item.kind === 'pointer') return undefined;
  return item.taxonomy === 'series' ? item.entries.at(-1) : item.entries[0];
}

/** A list weighs as much as it has entries. */
function weightOf(item: Item): number | undefined {
  if (isEntry(item)) return item.weight;
  return item.kind === 'pointer' ? undefined : item.entries.length;
}

function byDate(a: Item, b: Item): number {
  const [first, second] = [latestOf(a), latestOf(b)];
  return first && second ? oldestFirst(first, second) : 0;
}

export function orderOf(sort: NonNullable<Query['sort']>, language: string): Order<Item> {
  const sign = sort.endsWith('-desc') ? -1 : 1;
  const byTitle = alphabetical(language);
  // Whatever lacks the value comes last, in either direction.
  const byNumber =
    (read: (item: Item) => number | undefined): Order<Item> =>
    (a, b) =>
      (read(a) ?? sign * Infinity) - (read(b) ?? sign * Infinity);
  const orders: Record<string, Order<Item>> = {
    ordinal: byNumber((item) => latestOf(item)?.dated?.ordinal),
    title: (a, b) => byTitle(titleOf(a), titleOf(b)),
    weight: byNumber(weightOf),
  };
  const first = orders[sort.slice(0, sort.indexOf('-'))];
  return (a, b) => sign * (first?.(a, b) || byDate(a, b));
}
