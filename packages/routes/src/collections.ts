import type { DataFile, Entry, SiteData } from '@stampwork/content';
import type { Language, Settings } from '@stampwork/settings';
import type { ArchiveList, ListItem, Term, TermIndex } from './lists.js';

/** All in one language that a query can select from, whatever page shows it. */
export interface Collections {
  readonly language: Language;
  /** The listed articles, newest first. */
  readonly articles: readonly Entry[];
  /** The listed pages and sections, in reading order. */
  readonly pages: readonly Entry[];
  readonly archive: ArchiveList;
  /** The index of each taxonomy, by name. */
  readonly taxonomies: ReadonlyMap<string, TermIndex>;
  /** The data files, by name. */
  readonly data: ReadonlyMap<string, DataFile>;
  termsOf(entry: Entry, taxonomy: string): readonly Term[];
}

/** Runs a named query. The caller supplies it, since the `queries` package imports this one. */
export type Select = (
  name: string,
  collections: Collections,
  settings: Settings,
) => readonly ListItem[];

/** The data files as one language sees them, by name: in German, `menu.de` is also `menu`. */
export function dataIn({ code }: Language, { files }: SiteData): ReadonlyMap<string, DataFile> {
  const ending = `.${code.toLowerCase()}`;
  const own = [...files]
    .filter(([name]) => name.toLowerCase().endsWith(ending))
    .map(([name, file]) => [name.slice(0, -ending.length), file] as const);
  return new Map([...files, ...own]);
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value of a table's key, in any letter case. */
export function fieldOf(table: unknown, name: string): unknown {
  if (!isTable(table)) return undefined;
  if (Object.hasOwn(table, name)) return table[name];
  const key = Object.keys(table).find((one) => one.toLowerCase() === name.toLowerCase());
  return key === undefined ? undefined : table[key];
}
