import { once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { nearest } from '@stampwork/problems';
import { isWithdrawn, type Route, type RouteTable, type SiteIndex } from '@stampwork/routes';
import { decodePath, splitUrl } from '@stampwork/urls';

/** What a broken URL was probably meant to be. `relative` is the same as typed in `from`. */
export type Suggest = (path: string, relative?: string, from?: Entry) => string | undefined;

/** A search compares a name with every other in the site, so only this many links get one. */
const maxSearches = 200;

export function createSuggester({ references }: SiteIndex, routes: () => RouteTable): Suggest {
  const byName = once(() => groupByName(routes().all));
  const allUrls = once(() => [...byName().values()].flat());
  const searched = new Map<string, string | undefined>();

  function search(key: string, find: () => string | undefined): string | undefined {
    if (!searched.has(key) && searched.size < maxSearches) searched.set(key, find());
    return searched.get(key);
  }

  function nearFile(relative: string, from: Entry): string | undefined {
    const path = decodePath(splitUrl(relative)[0]);
    if (path.endsWith('/')) return undefined;
    return search(`${from.file} ${path}`, () => references.nearPath(path, from));
  }

  function nearUrl(path: string): string | undefined {
    const namesakes = byName().get(lastSegment(path)) ?? [];
    if (namesakes.length === 1) return namesakes[0];
    return search(path, () => nearest(path, allUrls()));
  }

  return (path, relative, from) =>
    (relative && from && nearFile(relative, from)) ||
    routes().findInAnyCase(path)?.url ||
    nearUrl(path);
}

function groupByName(routes: readonly Route[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const route of routes) {
    if (route.type === 'alias' || isWithdrawn(route)) continue;
    const name = lastSegment(route.url);
    const group = groups.get(name) ?? [];
    group.push(route.url);
    groups.set(name, group);
  }
  return groups;
}

function lastSegment(url: string): string {
  return url
    .toLowerCase()
    .replace(/(?:\/index)?\.html$|\/$/, '')
    .replace(/.*\//, '');
}
