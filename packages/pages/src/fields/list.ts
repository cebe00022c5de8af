/** The fields of the pages that Stampwork makes from other pages. */

import { itemsOf, type List } from '@stampwork/routes';
import { titledIntroOf } from '../wording.js';
import { bookLinksOf } from './books.js';
import type { FieldContext, FieldTable } from './context.js';
import { hasHeading, readEntryField, titleOf } from './entry.js';
import { feedsOfSubject } from './feeds.js';

const listFields: FieldTable<List> = {
  self: (list) => list,
  url: ({ url }) => url,
  children: ({ children }) => children,
  language: ({ language }) => language.code,
  languageName: ({ language }, { wording }) => wording.nameOf(language),
  direction: ({ language }) => language.direction,
  title: titleOfList,
  fallbackTitle: (list, context) =>
    list.intro && hasHeading(list.intro, context) ? undefined : titleOfList(list, context),
  shortTitle: (list, { wording }) => wording.shortTitle(list),
  count: (list) => itemsOf(list).length,
  bookLinks: bookLinksOf,
  feedUrl: (list, context) => feedsOfSubject(list, context)[0]?.url,
};

export const listFieldNames = Object.keys(listFields);

export function readListField(list: List, name: string, context: FieldContext): unknown {
  if (Object.hasOwn(listFields, name)) return listFields[name]?.(list, context);
  return list.intro && readEntryField(list.intro, name, context);
}

function titleOfList(list: List, context: FieldContext): unknown {
  const intro = titledIntroOf(list);
  return intro ? titleOf(intro, context) : context.wording.title(list);
}
