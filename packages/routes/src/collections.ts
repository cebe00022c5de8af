import type { DataFile, Entry } from '@stampwork/content';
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
