/** The fields of the pages that Stampwork makes from other pages. */

import type { List } from '@stampwork/routes';
import type { FieldContext, FieldTable } from './context.js';
import { bookLinksOf, hasHeading, readEntryField, titleOf } from './entry.js';
import { feedsOfSubject } from './feeds.js';
import { titledIntroOf } from './wording.js';

const listFields: FieldTable<List> = {
  self: (list) => list,
  url: ({ url }) => url,
  children: (list, { site }) => site.childrenOf(list),
  language: ({ language }) => language.code,
  languageName: ({ language }, { wording }) => wording.nameOf(language),
  direction: ({ language }) => language.direction,
  title: titleOfList,
  fallbackTitle: (list, context) =>
    list.intro && hasHeading(list.intro, context) ? undefined : titleOfList(list, context),
  shortTitle: (list, { wording }) => wording.shortTitle(list),
  count: (list, { site }) => site.countOf(list),
  bookLinks: bookLinksOf,
  feedUrl: (list, context) => feedsOfSubject(list, context)[0]?.url,
};

export const listFieldNames = Object.keys(listFields);

export function readListField(list: List, name: string, context: FieldContext): unknown {
  context.site.read(list);
  if (Object.hasOwn(listFields, name)) return listFields[name]?.(list, context);
  return list.intro && readEntryField(list.intro, name, context);
}

function titleOfList(list: List, context: FieldContext): unknown {
  const intro = titledIntroOf(list);
  return intro ? titleOf(intro, context) : context.wording.title(list);
}
