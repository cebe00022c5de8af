import { posix } from 'node:path';
import type { Archive } from '@stampwork/routes';
import { decodePath } from '@stampwork/urls';
import { itemsOf } from '../source/fields.js';
import type { Pair } from './relink.js';

const parentOf = (url: string): string => url.replace(/[^/]+\/?$/, '');
const bare = (url: string): string => decodePath(url).replace(/\/$/, '');

/** The aliases of an entry whose URL changes: each means what it did, and the old URL is one. */
export function aliasesAfter([old, now]: Pair, { plan, settings }: Archive): string[] | undefined {
  const isRelative = (alias: string): boolean =>
    !/^(?:\/|https?:)/i.test(alias) && !old.fields.has('path');
  const pathOf = (alias: string): string =>
    isRelative(alias)
      ? posix.join(parentOf(old.url), alias)
      : posix.join('/', alias.replace(settings.siteUrl, ''));

  // An article that moves back is no longer an alias of itself.
  const kept = itemsOf(old.fields.get('aliases')?.value).filter(
    (alias) => bare(pathOf(alias)) !== bare(now.url),
  );
  const aliases = kept.map((alias) =>
    isRelative(alias) && parentOf(old.url) !== parentOf(now.url) ? pathOf(alias) : alias,
  );
  // Another page answers there, if the move is to end a clash between the two.
  const route = plan.find(old.url);
  if (route && !(route.type === 'alias' && route.entry === now)) {
    return old.fields.has('aliases') ? aliases : undefined;
  }
  return [...aliases, /%(?:2[35]|3F)/.test(old.url) ? old.url : decodePath(old.url)];
}
