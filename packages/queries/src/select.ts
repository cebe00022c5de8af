import { type Entry, oldestFirst } from '@stampwork/content';
import {
  type Collections,
  entryKeys,
  isList,
  itemsOf,
  type ListItem,
  type Select,
  type SortKeys,
  sortBy,
  sortValueOf,
} from '@stampwork/routes';
import type { Query, Sort } from '@stampwork/settings';
import { createTest } from './filters.js';
import { entryIn, type Item, nameOf } from './items.js';
import { fromSite } from './sources.js';

/** Applies a query's filters, sort, offset and limit to what its source gave. */
export function createRefiner(
  query: Query,
  collections: Collections,
): <T extends Item>(found: readonly T[]) => T[] {
  const { sort, offset = 0, limit = Infinity } = query;
  const passes = createTest(query, collections);
  return (found) => {
    const kept = found.filter(passes);
    const sorted = sort ? sortItems(kept, sort, collections.language.code) : kept;
    return sorted.slice(offset, offset + limit);
  };
}

/** The results of a query that does not depend on the page, before they are put in groups. */
export function runQuery(query: Query, collections: Collections): ListItem[] {
  return createRefiner(query, collections)(fromSite(query.source, collections));
}

/** `runQuery` by the query's name, for the planning of routes. */
export const select: Select = (name, collections, settings) => {
  const query = settings.queries.get(name);
  return query ? runQuery(query, collections) : [];
};

export const itemKeys: SortKeys<Item> = {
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

function sortItems<T extends Item>(items: readonly T[], sort: Sort, language: string): T[] {
  // A row has no date, weight or title other than its fields of those names.
  const isOfField = sort.startsWith('fields.') || items[0]?.kind !== 'data';
  return sortBy<T>(items, isOfField ? sort : `fields.${sort}`, language, itemKeys);
}

function newestOf(entries: readonly Entry[]): Entry | undefined {
  let newest = entries[0];
  for (const entry of entries) if (newest && oldestFirst(entry, newest) > 0) newest = entry;
  return newest;
}
