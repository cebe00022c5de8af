import { asList, type Description, readValue } from '@stampwork/content';
import type { Value } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { decodePath, outputPathOf, pathOnly, toUrl, withPrefix } from '@stampwork/urls';
import type { Ledger } from './ledger.js';

interface AliasContext {
  /** The URL of the page itself. */
  url: string;
  /** Whether its group has URLs such as `/about.html`. */
  ugly: boolean;
  settings: Settings;
  ledger: Ledger;
}

/** The URLs that an entry's `aliases` key names. */
export function aliasesOf(page: Description, context: AliasContext, problems: Problem[]): string[] {
  const convert = (value: Value, key: string): string[] =>
    asList(value, key)
      .filter((alias) => !isOnlyName(alias))
      .map((alias) => aliasUrl(alias, page, context));
  const aliases = readValue(page.fields, ['aliases'], convert, problems);
  return aliases ? distinct(aliases, context.url) : [];
}

/** Whether an alias is a name that no path can spell, such as `What is tea?` or `C#`. */
function isOnlyName(alias: string): boolean {
  return !alias.includes('/') && /[?#]/.test(alias) && !/\.\w+[?#]|^\?|\?\w+=/.test(alias);
}

/** The aliases that have an output file of their own: `/old/` and `/old/index.html` share one. */
function distinct(aliases: readonly string[], url: string): string[] {
  const byPath = new Map(aliases.map((alias) => [outputPathOf(alias), alias]));
  byPath.delete(outputPathOf(url));
  return [...byPath.values()];
}

function aliasUrl(
  alias: string,
  page: Description,
  { url: pageUrl, ugly, settings, ledger }: AliasContext,
): string {
  const site = settings.ownUrl;
  const typed = pathOnly(alias.startsWith(`${site}/`) ? alias.slice(site.length) : alias);
  const fromRoot = typed.startsWith('/') || page.fields.has('path');
  const parent = fromRoot ? '' : decodePath(pageUrl).replace(/[^/]+\/?$/, '');
  const bare = toUrl(`${parent}/${decodePath(typed)}`, typed);
  // A URL recorded before the default language got a prefix stays without one.
  const isRecorded =
    page.language === settings.languages[0] && (ledger.has(bare) || ledger.has(`${bare}/`));
  const url = isRecorded ? bare : withPrefix(bare, page.language.prefix);
  // A host serves `old.php/index.html` as HTML, but would offer `old.php` as a download.
  return url.endsWith('/') || /\.html?$/i.test(url) ? url : `${url}${ugly ? '.html' : '/'}`;
}
