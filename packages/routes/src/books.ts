import type { Entry } from '@stampwork/content';
import type { BookSettings, Language } from '@stampwork/settings';
import { fileUrl, type ListContext } from './list-addresses.js';
import { isEntry, type ListItem } from './lists.js';

/** One of the settings' `books`, in one language. */
export interface Book {
  url: string;
  language: Language;
  /** Its key in `books`. */
  path: string;
  settings: BookSettings;
  /** The results of its query, in their order. */
  entries: readonly Entry[];
}

/** The books of a language. Only the default language has a book whose query finds nothing. */
export function booksOf(
  run: (query: string) => readonly ListItem[],
  { language, paths, settings: { languages } }: ListContext,
): Book[] {
  return paths.books.flatMap(({ key, path, settings }) => {
    const entries = run(settings.query).filter(isEntry);
    if (entries.length === 0 && language !== languages[0]) return [];
    return { url: fileUrl(path, language), language, path: key, settings, entries };
  });
}
