import type { Entry } from '@stampwork/content';
import { createSpeller, isList, type List, selectionOf } from '@stampwork/routes';
import type { Query } from '@stampwork/settings';
import { toSegment, trimSlashes } from '@stampwork/urls';
import type { FieldContext } from './context.js';

/** The URL of the first book whose query is that of a list, or filters by a term or a section. */
export function bookUrlOf(
  subject: Entry | List,
  { archive, languageSite }: FieldContext,
): string | undefined {
  return languageSite.books.find(({ settings: { query: name } }) => {
    const query = archive.settings.queries.get(name);
    return selectionOf(subject)?.query === name || (query && filtersBy(query, subject));
  })?.url;
}

function filtersBy({ tag, series, terms, section = [] }: Query, subject: Entry | List): boolean {
  if (subject.kind === 'term') {
    const labels: Record<string, string | undefined> = { tags: tag, series, ...terms };
    const label = labels[subject.taxonomy.name];
    return typeof label === 'string' && createSpeller(subject.taxonomy)(label).id === subject.id;
  }
  const paths = [section].flat().map((path) => trimSlashes(toSegment(path)));
  return !isList(subject) && paths.includes(subject.logicalPath);
}
