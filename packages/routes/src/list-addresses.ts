import type { Entry } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Language, Settings } from '@stampwork/settings';
import { closeUrl, decodePath, folderUrlOf, toUgly, toUrl } from '@stampwork/urls';
import { isUgly } from './address.js';
import type { Address } from './lists.js';
import type { RoutePaths } from './route-settings.js';

/** What the lists of one language are made with. */
export interface ListContext {
  language: Language;
  settings: Settings;
  paths: RoutePaths;
  problems: Problem[];
}

/** Gives a list's path its address, and the `_index.md` that stands there. */
export type Locate = (path: string | undefined, group: string) => Address & { intro?: Entry };

/** The address of a path in the context's language. `group` is its key in `uglyUrls`. */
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

export function createLocate(live: readonly Entry[], context: ListContext): Locate {
  const sections = live.filter(({ form, origin }) => form === 'section' && origin !== 'folder');
  const byUrl = new Map(sections.toReversed().map((entry) => [entry.url, entry]));
  return (path, group) => {
    const address = addressOf(path, group, context);
    return { ...address, intro: byUrl.get(address.url ?? '') };
  };
}

/** A path in a folder, without the language's prefix. */
export function pathBelow(folderUrl: string, name: string, { prefix }: Language): string {
  const folder = folderUrl.startsWith(`${prefix}/`) ? folderUrl.slice(prefix.length) : folderUrl;
  return decodePath(folder) + name;
}

/**
 * Fills a route such as `NAME/feed.xml` for a term or a section. One that starts with `NAME/` is in
 * that one's own folder, wherever that is; another relative one is below `base`.
 */
export function fillRoute(
  route: string,
  owner: { name: string; folderUrl: string; language: Language },
  base = '',
): string {
  const { name, folderUrl, language } = owner;
  if (route.startsWith('NAME/')) return pathBelow(folderUrl, route.slice('NAME/'.length), language);
  return (route.startsWith('/') ? '' : `${base}/`) + route.replaceAll('NAME', () => name);
}

/** The URL of a file, such as a feed, in a language. */
export function fileUrl(path: string, { prefix }: Language): string {
  return toUrl(`${prefix}/${path}`);
}
