import { memoize, once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { type FeedRoute, type PageRoute, selectionOf } from '@stampwork/routes';
import { isRelative, type Query, type Settings } from '@stampwork/settings';
import { createFeedEntries } from './feed-entries.js';
import { createTest, filtersOf } from './filters.js';
import { groupItems, ungroup } from './groups.js';
import type { Item } from './items.js';
import { createRelated, type Related } from './related.js';
import { createRefiner, runQuery, select } from './select.js';
import { createNeighbourFinder, flattenTree, fromPage, type SourceContext } from './sources.js';

const relatedLimit = 5;
/** The length up to which results are quicker to refine again than to remember. */
const shortList = 8;

export interface NamedQuery {
  query: Query;
  /** Whether its results depend on the page. If not, they are worked out once. */
  isRelative: boolean;
  run(page?: PageRoute): readonly Item[];
  /** The key of the first filter that an entry fails. */
  failedFilter(entry: Entry): keyof Query | undefined;
}

/** The queries of one language. */
export interface Queries {
  named: ReadonlyMap<string, NamedQuery>;
  /** The entries that a feed holds, in its order. */
  feedItems(route: Pick<FeedRoute, 'source'>): Entry[];
}

interface QueryContext extends Pick<SourceContext, 'languageSite' | 'facts' | 'translationsOf'> {
  settings: Settings;
}

export function createQueries(context: QueryContext): Queries {
  const { languageSite, settings, facts } = context;
  const findNeighbour = createNeighbourFinder();
  const descendantsOf = memoize(flattenTree);

  const latest = once(() => select('latest-posts', languageSite, settings));
  const group = (items: readonly Item[], by: string | undefined): readonly Item[] =>
    by ? groupItems(items, by, languageSite) : items;

  function ofSite(query: Query): NamedQuery['run'] {
    return once(() => group(runQuery(query, languageSite), query.groupBy));
  }

  /** A list is cut into pages before its query's groups are made, so each page makes its own. */
  function groupingOf({ subject }: PageRoute): string | undefined {
    const name = selectionOf(subject)?.query ?? (subject.kind === 'home' ? 'latest-posts' : '');
    return settings.queries.get(name)?.groupBy;
  }

  function ofPage(query: Query): NamedQuery['run'] {
    const { source, offset = 0, limit = source === 'related' ? relatedLimit : Infinity } = query;
    const refine = createRefiner({ ...query, limit }, languageSite);
    const accepts = createTest(query, languageSite);
    let related: Related | undefined;
    const sourceContext: SourceContext = {
      ...context,
      findNeighbour,
      descendantsOf,
      query,
      latest,
      related(entry) {
        related ??= createRelated(languageSite, accepts, settings.related, facts);
        return related(entry, offset + limit);
      },
    };
    const read = fromPage[source as keyof typeof fromPage];
    // Every part of a series, and every page of a section, finds the same list. To filter and sort
    // it for each of them would take quadratic time.
    const refined = new WeakMap<readonly Item[], readonly Item[]>();
    return (page) => {
      if (!page) return [];
      const found = read(page, sourceContext);
      if (found.length === 0) return found;
      const by = query.groupBy ?? (source === 'page-items' ? groupingOf(page) : undefined);
      const results = refined.get(found) ?? group(refine(found), by);
      if (found.length > shortList) refined.set(found, results);
      return results;
    };
  }

  const named = new Map<string, NamedQuery>();
  for (const [name, query] of settings.queries) {
    named.set(name, {
      query,
      isRelative: isRelative(query),
      run: isRelative(query) ? ofPage(query) : ofSite(query),
      failedFilter: (entry) =>
        filtersOf(query, languageSite).find(({ passes }) => !passes(entry))?.name,
    });
  }
  return { named, feedItems: createFeedEntries(languageSite, settings) };
}

/** Why a query does not give `entry`, or nothing if it does. */
export function whyNot({ query, run, failedFilter }: NamedQuery, entry: Entry): string | undefined {
  if (ungroup(run()).includes(entry)) return undefined;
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

/**
 * Makes a test of whether a query might read a frontmatter key, by its name in lower case. Besides
 * `translationKey`, a query reads only the keys that its settings name.
 */
export function createKeyTest({
  queries,
  related,
  taxonomies,
}: Settings): (key: string) => boolean {
  const names = JSON.stringify([
    [...queries.values()],
    related,
    taxonomies,
    'translationKey',
  ]).toLowerCase();
  return (key) => names.includes(JSON.stringify(key).slice(1, -1));
}
