import { ancestorsOf, type Entry, newestFirst } from '@stampwork/content';
import type { FeedRoute, LanguageSite } from '@stampwork/routes';
import { latestLimit, type Query, type Settings } from '@stampwork/settings';
import { entryIn, type Item } from './items.js';
import { runQuery, select } from './select.js';

/** Gives the entries that a feed holds, in its order. */
export function createFeedEntries(
  site: LanguageSite,
  settings: Settings,
): (route: Pick<FeedRoute, 'source'>) => Entry[] {
  const latest = settings.queries.get('latest-posts') as Query;
  let bySection: Map<Entry, Entry[]> | undefined;

  return ({ source }) => {
    if (source.kind === 'query') return entriesIn(select(source.settings.query, site, settings));
    if (source.kind === 'latest') {
      const uncut = { ...latest, sort: undefined, limit: undefined, offset: 0 };
      return newest(entriesIn(runQuery(uncut, site)), latest.limit);
    }
    const limit = latest.limit ?? latestLimit;
    if (source.kind === 'term') return newest(source.term.entries, limit);
    bySection ??= groupBySection(site.articles);
    return newest(bySection.get(source.section) ?? [], limit);
  };
}

function entriesIn(items: readonly Item[]): Entry[] {
  return items.flatMap((item) => entryIn(item) ?? []);
}

function newest(entries: readonly Entry[], limit: number | undefined): Entry[] {
  return entries
    .filter(({ kind }) => kind === 'article')
    .sort(newestFirst)
    .slice(0, limit);
}

/** The articles anywhere below each section. */
function groupBySection(articles: readonly Entry[]): Map<Entry, Entry[]> {
  const groups = new Map<Entry, Entry[]>();
  for (const article of articles) {
    for (const section of ancestorsOf(article)) {
      const group = groups.get(section) ?? [];
      groups.set(section, group);
      group.push(article);
    }
  }
  return groups;
}
