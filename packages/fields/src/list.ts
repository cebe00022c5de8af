/** The fields of the pages that Stampwork makes from other pages, and of groups. */

import { entryIn, type Group, groupItems } from '@stampwork/queries';
import type { List, PageRoute } from '@stampwork/routes';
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

export function readListField(list: List, name: string, context: FieldContext): unknown {
  context.site.read(list);
  if (Object.hasOwn(listFields, name)) return listFields[name]?.(list, context);
  return list.intro && readEntryField(list.intro, name, context);
}

const groupFields: FieldTable<Group> = {
  self: (group) => group,
  items: ({ items }) => items,
  count: ({ items }) => items.length,
  title({ name, period, list }, context) {
    if (period) return context.wording.period(period.year, period.month);
    return list ? readListField(list, 'title', context) : name;
  },
  children({ period, items, list }, context) {
    const { site, languageSite } = context;
    if (!period || period.month) return list && readListField(list, 'children', context);
    // The months of a year follow from the dates of its items.
    for (const entry of items.map(entryIn)) if (entry) site.read(entry);
    return groupItems(items, 'month', languageSite);
  },
  isoDate: ({ name, period }) => period && (period.month ? `${name}-01` : `${name}-01-01`),
};

/** A group has the further fields of its term, or of its part of the archive. */
export function readGroupField(group: Group, name: string, context: FieldContext): unknown {
  if (Object.hasOwn(groupFields, name)) return groupFields[name]?.(group, context);
  return group.list && readListField(group.list, name, context);
}

/** The fields of one page of a list. A frontmatter key of the same name wins. */
export const pagingFields: FieldTable<PageRoute> = {
  currentPage: ({ number }) => number,
  pageCount({ subject, urls }, { site }) {
    // The number of pages follows from the number of items.
    site.countOf(subject);
    return urls.length;
  },
  firstPage: ({ subject, number }) => number === 1 && subject,
};

export const listFieldNames = Object.keys({ ...listFields, ...groupFields, ...pagingFields });

function titleOfList(list: List, context: FieldContext): unknown {
  const intro = titledIntroOf(list);
  return intro ? titleOf(intro, context) : context.wording.title(list);
}
