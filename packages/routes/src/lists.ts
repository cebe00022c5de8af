import type { List } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Language, Settings } from '@stampwork/settings';
import { closeUrl, decodePath, folderUrlOf, toUgly, toUrl } from '@stampwork/urls';
import { isUgly } from './address.js';
import type { RoutePaths } from './route-settings.js';

export interface ListContext {
  language: Language;
  settings: Settings;
  paths: RoutePaths;
  problems: Problem[];
}

export type Address = Pick<List, 'url' | 'folderUrl'>;

export function addressOf(
  path: string | undefined,
  group: string,
  { language, settings }: ListContext,
): Address {
  if (path === undefined) return {};
  const url = closeUrl(toUrl(`${language.prefix}/${path}`));
  const ugly = isUgly(settings, group);
  return { url: ugly ? toUgly(url, language.prefix) : url, folderUrl: folderUrlOf(url) };
}

/** A path in a list's folder, without the language's prefix. */
export function pathBelow({ folderUrl = '', language }: List, name: string): string {
  return decodePath(folderUrl.slice(language.prefix.length)) + name;
}

/** Gives `parent` a child for each year or month of its entries, in their order. */
export function splitBy(
  unit: 'year' | 'month',
  parent: List,
  address: (name: string) => Address,
): List[] {
  const lists = new Map<number, List>();
  for (const entry of parent.entries) {
    if (!entry.date) continue;
    const value = entry.date[unit];
    const { language, taxonomy, id, label, year } = parent;
    const list = lists.get(value) ?? {
      kind: unit,
      language,
      taxonomy,
      id,
      label,
      year,
      [unit]: value,
      parent,
      entries: [],
      children: [],
      ...address(`${String(value).padStart(2, '0')}/`),
    };
    lists.set(value, list);
    list.entries.push(entry);
  }
  parent.children = [...lists.values()];
  return parent.children;
}

/** A list and all the narrower ones below it. */
export function listsBelow(list: List): List[] {
  return [list, ...list.children.flatMap(listsBelow)];
}
