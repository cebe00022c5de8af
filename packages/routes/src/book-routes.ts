import type { Entry } from '@stampwork/content';
import type { BookSettings, Language, Query, Settings } from '@stampwork/settings';
import { toSegment, trimSlashes } from '@stampwork/urls';
import type { Collections, Select } from './collections.js';
import { fileUrl } from './list-addresses.js';
import { isList, type List, type ListItem, selectionOf } from './lists.js';
import { createSpeller } from './terms.js';

/** One of the settings' `books`, in one language. */
export interface BookRoute {
  type: 'book';
  url: string;
  language: Language;
  /** Its key in `books`. */
  path: string;
  settings: BookSettings;
  query: Query;
  /** The results of its query. */
  items: readonly ListItem[];
}

/** The books whose queries give something in this language. */
export function bookRoutes(
  collections: Collections,
  settings: Settings,
  select: Select,
): BookRoute[] {
  const { language } = collections;
  return Object.entries(settings.books).flatMap(([path, book]) => {
    const items = select(book.query, collections, settings);
    const query = settings.queries.get(book.query);
    if (!query || items.length === 0) return [];
    const url = fileUrl(path, language);
    return { type: 'book', url, language, path, settings: book, query, items };
  });
}

/**
 * Whether a page shows what a book holds: it is a list of the same query, or a term or section that
 * the query names. A book that names none belongs to the archive.
 */
export function isPageOfBook(subject: Entry | List, { query, settings }: BookRoute): boolean {
  const { tag: tags, series } = query;
  const terms = { ...(tags && { tags }), ...(series && { series }), ...query.terms };
  const sections = [query.section ?? []].flat().map((path) => trimSlashes(toSegment(path)));
  if (!isList(subject)) return subject.kind === 'section' && sections.includes(subject.logicalPath);
  if (subject.kind === 'archive') return sections.length + Object.keys(terms).length === 0;
  if (subject.kind !== 'term') return selectionOf(subject)?.query === settings.query;
  return Object.entries(terms).some(
    ([name, label]) =>
      name === subject.taxonomy.name && createSpeller(subject.taxonomy)(label).id === subject.id,
  );
}
