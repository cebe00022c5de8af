import { type Entry, isEntry, type List, newestFirst } from '@stampwork/content';
import type { LanguageSite, PageRoute } from '@stampwork/routes';
import { type Query, relativeSources, type Settings } from '@stampwork/settings';
import { createBeside } from './beside.js';
import { filtersOf } from './filters.js';
import type { Item } from './items.js';
import { createRelated, type Related } from './related.js';
import { orderOf } from './sorts.js';
import { fromPage, fromSite, type SourceContext } from './sources.js';

const defaultLimits = { feed: 25, related: 5 };

const builtIn: [string, Query][] = [
  ['latest-posts', { source: 'blog', limit: defaultLimits.feed }],
  ['all-published-posts', { source: 'blog' }],
  ['all-tags', { source: 'tags' }],
  ['all-series', { source: 'series' }],
  ...relativeSources.map((source): [string, Query] => [source, { source }]),
];

export interface NamedQuery {
  query: Query;
  /** Whether its results depend on the page. If not, they are worked out once. */
  isRelative: boolean;
  run(page?: PageRoute): readonly Item[];
}

/** The queries of one language. */
export interface Queries {
  named: ReadonlyMap<string, NamedQuery>;
  /** What a feed holds, newest first: the main one, or that of a tag or series. */
  feedItems(term?: List): Entry[];
}

interface QueryContext extends Pick<SourceContext, 'languageSite' | 'facts' | 'translationsOf'> {
  settings: Settings;
}

export function createQueries(context: QueryContext): Queries {
  const { languageSite, settings, facts } = context;
  const definitions = new Map([...builtIn, ...settings.queries]);
  const beside = createBeside();
  const named = new Map([...definitions].map(([name, query]) => [name, compile(query)]));

  function compile(query: Query): NamedQuery {
    const { source, sort, offset = 0 } = query;
    const limit = query.limit ?? (source === 'related' ? defaultLimits.related : Infinity);
    const filters = filtersOf(query, settings);
    const passes = (entry: Entry): boolean => filters.every((filter) => filter.passes(entry));
    const order = sort && orderOf(sort, languageSite.language.code);

    function refine(found: readonly Item[]): readonly Item[] {
      const keep = (item: Item): boolean =>
        isEntry(item) ? passes(item) : item.kind === 'pointer' || item.entries.some(passes);
      const kept = filters.length > 0 ? found.filter(keep) : found;
      return (order ? kept.toSorted(order) : kept).slice(offset, offset + limit);
    }

    if (Object.hasOwn(fromSite, source)) {
      let results: readonly Item[] | undefined;
      const select = fromSite[source as keyof typeof fromSite];
      const run = (): readonly Item[] => {
        results ??= refine(select(languageSite));
        return results;
      };
      return { query, isRelative: false, run };
    }
    let related: Related | undefined;
    const sourceContext: SourceContext = {
      ...context,
      beside,
      latest: () => named.get('latest-posts')?.run() ?? [],
      related(entry) {
        related ??= createRelated(candidatesOf(languageSite), passes, settings.related, facts);
        return related(entry, offset + limit);
      },
    };
    const select = fromPage[source as keyof typeof fromPage];
    return {
      query,
      isRelative: true,
      run: (page) => (page ? refine(select(page, sourceContext)) : []),
    };
  }

  function feedItems(term?: List): Entry[] {
    const main = definitions.get('latest-posts') as Query;
    const found =
      term?.entries ?? compile({ ...main, sort: undefined, limit: undefined, offset: 0 }).run();
    const articles = found.filter((item): item is Entry => item.kind === 'article');
    return articles
      .sort(newestFirst)
      .slice(0, main.limit ?? (term ? defaultLimits.feed : Infinity));
  }

  return { named, feedItems };
}

function candidatesOf({ articles, pages }: LanguageSite): Entry[] {
  return [...articles, ...pages.filter(({ kind }) => kind === 'page')];
}
