import type { Collections, ListItem, Select } from '@stampwork/routes';
import type { Query } from '@stampwork/settings';
import { createTest } from './filters.js';
import type { Item } from './items.js';
import { sortItems } from './sorts.js';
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

/** The results of a query that does not depend on the page. */
export function runQuery(query: Query, collections: Collections): ListItem[] {
  return createRefiner(query, collections)(fromSite(query.source, collections));
}

/** `runQuery` by the query's name, for the planning of routes. */
export const select: Select = (name, collections, settings) => {
  const query = settings.queries.get(name);
  return query ? runQuery(query, collections) : [];
};
