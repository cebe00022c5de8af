import type { Entry } from '@stampwork/content';
import { isPageOfBook, type List } from '@stampwork/routes';
import type { FieldContext } from './context.js';

/** The published books of what a list or a section shows. */
export function bookLinksOf(
  subject: Entry | List,
  { languageSite, wording }: FieldContext,
): { url: string; title: string }[] {
  return languageSite.books
    .filter((book) => isPageOfBook(subject, book))
    .map(({ url, settings }) => ({ url, title: wording.translate(settings.title) }));
}
