import type { Entry } from '@stampwork/content';
import type { NamedQuery } from './queries.js';

/** Why a query does not give `entry`, or nothing if it does. */
export function whyNot({ query, run, failedFilter }: NamedQuery, entry: Entry): string | undefined {
  if (run().includes(entry)) return undefined;
  if (!entry.listed) {
    const isWithheld = entry.status === 'published';
    return isWithheld
      ? 'its `publishAt` has not come yet'
      : `its status is \`${entry.status}\`, which no list shows`;
  }
  if (query.source !== (entry.kind === 'article' ? 'blog' : 'pages')) {
    return `it is ${entry.kind === 'article' ? 'an' : 'a'} ${entry.kind}, and the source is \`${query.source}\``;
  }
  const filter = failedFilter(entry);
  if (filter) {
    return `it fails the filter \`"${filter}": ${JSON.stringify(query[filter])}\``;
  }
  const cuts = query.offset ? '`offset` and `limit`' : '`limit`';
  return `it passes every filter, but falls outside the ${cuts}`;
}
