import type { Entry } from '@stampwork/content';
import type { Language } from '@stampwork/settings';
import { type Locate, pathBelow } from './list-addresses.js';
import {
  type ArchiveList,
  type List,
  type MonthList,
  withChildren,
  type YearList,
} from './lists.js';
import type { RoutePaths } from './route-settings.js';

/** All articles, with a list for each year and each month. */
export function archiveList(
  articles: readonly Entry[],
  paths: Pick<RoutePaths, 'archive' | 'home'>,
  language: Language,
  locate: Locate,
): ArchiveList {
  const below = ({ folderUrl }: List, number: number): ReturnType<Locate> =>
    locate(
      folderUrl && pathBelow(folderUrl, `${String(number).padStart(2, '0')}/`, language),
      'archive',
    );
  const monthsOf = (parent: YearList): MonthList[] =>
    groupBy('month', parent.entries).map(([month, entries]) => ({
      kind: 'month',
      language,
      year: parent.year,
      month,
      parent,
      entries,
      children: [],
      ...below(parent, month),
    }));

  // Where the home page is, the archive has only its years and months.
  const address = locate(paths.archive, 'archive');
  const own = paths.archive === paths.home ? { folderUrl: address.folderUrl } : address;
  return withChildren<ArchiveList>(
    { kind: 'archive', language, entries: articles, ...own },
    (archive) => yearLists(archive, (year) => below(archive, year), monthsOf),
  );
}

/** A list for each year of a list's entries, in their order. */
export function yearLists(
  parent: List,
  locateYear: (year: number) => ReturnType<Locate>,
  childrenOf: (year: YearList) => List[] = () => [],
): YearList[] {
  return groupBy('year', parent.entries).map(([year, entries]) =>
    withChildren<YearList>(
      { kind: 'year', language: parent.language, year, parent, entries, ...locateYear(year) },
      childrenOf,
    ),
  );
}

function groupBy(unit: 'year' | 'month', entries: readonly Entry[]): [number, Entry[]][] {
  const groups = new Map<number, Entry[]>();
  for (const entry of entries) {
    if (!entry.date) continue;
    const group = groups.get(entry.date[unit]) ?? [];
    groups.set(entry.date[unit], group);
    group.push(entry);
  }
  return [...groups];
}
