/** The fields of articles, pages and sections. */

import { type Entry, type Phrase, sourcePathOf } from '@stampwork/content';
import { nestHeadings } from '@stampwork/queries';
import { hasScheme, urlInField } from '@stampwork/routes';
import type { Root } from 'hast';
import type { PhrasingContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { bookLinksOf } from './books.js';
import { type FieldContext, type FieldTable, toField } from './context.js';
import { enclosureOf } from './enclosure.js';

const wordsPerMinute = 220;

/** The fields that win over a frontmatter key of the same name. */
const ownFields: FieldTable<Entry> = {
  self: (entry) => entry,
  url: ({ url }) => url,
  children: ({ children }) => children,
  language: ({ language }) => language.code,
  languageName: ({ language }, { wording }) => wording.nameOf(language),
  direction: ({ language }) => language.direction,
  title: titleOf,
  summary: (entry, context) => markup(entry.summary, entry, context),
  fallbackTitle: (entry, context) =>
    entry.untitled || hasHeading(entry, context) ? undefined : titleOf(entry, context),
  date: ({ date }, { wording }) => date && wording.date(date),
  isoDate: ({ date }) => date?.iso,
  updated: ({ updated }, { wording }) => updated && wording.date(updated),
  isoUpdated: ({ updated }) => updated?.iso,
  thumbnail: thumbnailOf,
  keywords: (entry, { languageSite: { taxonomies, termsOf } }) =>
    taxonomies.has('keywords') ? termsOf(entry, 'keywords') : entry.keywords,
  status: ({ status }) => status,
  draft: ({ status }) => (status === 'draft' || status === 'review') && status,
  count: ({ kind, children }) => kind === 'section' && children.length,
  readingTime(entry, { bodies }) {
    const words = bodies.get(entry)?.words;
    return words ? Math.max(1, Math.round(words / wordsPerMinute)) : undefined;
  },
  headings: (entry, { bodies }) => nestHeadings(bodies.get(entry)?.headings ?? [], entry.url),
};

/** The fields that give way to a frontmatter key of the same name, which a site may have had first. */
const defaultFields: FieldTable<Entry> = {
  excerpt: (entry, context) => markup(entry.summary, entry, context) ?? excerptOf(entry, context),
  sourcePath: (entry) => sourcePathOf(entry),
  untitled: (entry) => entry.untitled && entry,
  textLanguage: ({ textLanguage }) => textLanguage.code,
  textDirection: ({ textLanguage }) => textLanguage.direction,
  feedUrl: (entry, { languageSite }) => languageSite.feeds.bySubject.get(entry)?.url,
  bookLinks: bookLinksOf,
  enclosureUrl: (entry, context) => enclosureOf(entry, context)?.url,
  audioUrl(entry, context) {
    const enclosure = enclosureOf(entry, context);
    return enclosure?.type.startsWith('audio/') && enclosure.url;
  },
  termGroups: termGroupsOf,
  plugins: (entry, { bodies }) => toField(bodies.get(entry)?.data),
};

export const entryFieldNames = Object.keys({ ...ownFields, ...defaultFields });

export function readEntryField(entry: Entry, name: string, context: FieldContext): unknown {
  if (Object.hasOwn(ownFields, name)) return ownFields[name]?.(entry, context);
  // A translation's terms are those of its own language.
  const site = context.archive.languageSites.find(({ language }) => language === entry.language);
  if (site?.taxonomies.has(name)) return site.termsOf(entry, name);
  const field = entry.fields.get(name.toLowerCase());
  if (field) return toField(field.value);
  return Object.hasOwn(defaultFields, name) ? defaultFields[name]?.(entry, context) : undefined;
}

/** An entry's title as text. An untitled one goes by its date, so that a link to it has words. */
export function plainTitleOf(entry: Entry, { wording }: Pick<FieldContext, 'wording'>): string {
  if (!entry.untitled) return entry.title.text;
  return entry.date ? wording.date(entry.date) : entry.urlTitle;
}

export function titleOf(entry: Entry, context: FieldContext): Root | string | undefined {
  return entry.untitled ? plainTitleOf(entry, context) : markup(entry.title, entry, context);
}

/** Whether the body has an `h1`. */
export function hasHeading(entry: Entry, { bodies }: FieldContext): boolean {
  return bodies.get(entry)?.headings.some(({ depth }) => depth === 1) ?? false;
}

/** An entry in a few words of plain text: its summary, its `excerpt` key, or how its body begins. */
export function excerptOf(
  entry: Entry,
  { bodies }: Pick<FieldContext, 'bodies'>,
): string | undefined {
  if (entry.summary) return entry.summary.text;
  const own = entry.fields.get('excerpt')?.value;
  if (typeof own === 'string') return own.replace(/\s+/g, ' ').trim() || undefined;
  return bodies.get(entry)?.excerpt || undefined;
}

export function thumbnailOf(
  entry: Entry,
  { linker }: Pick<FieldContext, 'linker'>,
): string | undefined {
  return (
    entry.thumbnail &&
    (hasScheme.test(entry.thumbnail) ? entry.thumbnail : linker.linksOf(entry).thumbnail?.url)
  );
}

/** The entry's terms in each taxonomy that a theme cannot know by name. */
function termGroupsOf(entry: Entry, { languageSite, wording }: FieldContext): object[] {
  return [...languageSite.taxonomies].flatMap(([name, index]) => {
    if (index.taxonomy.isBuiltIn || name === 'authors') return [];
    const terms = languageSite.termsOf(entry, name);
    return terms.length > 0 ? { title: wording.title(index), url: index.url, terms } : [];
  });
}

/** A title or summary as text, or as a tree if it has markup, with its links resolved. */
function markup(
  phrase: Phrase | undefined,
  entry: Entry,
  { linker }: FieldContext,
): Root | string | undefined {
  if (!phrase?.nodes) return phrase?.text;

  function resolveLinks(node: PhrasingContent): PhrasingContent[] {
    if (!('children' in node)) return [node];
    const children = node.children.flatMap(resolveLinks);
    if (node.type !== 'link' || hasScheme.test(node.url)) return [{ ...node, children }];
    const typed = urlInField(node.url, entry);
    const url = linker.linksOf(entry).links.find(({ link }) => link.url === typed)?.url;
    return url ? [{ ...node, url, children }] : children;
  }

  const paragraph = toHast({ type: 'paragraph', children: phrase.nodes.flatMap(resolveLinks) });
  return { type: 'root', children: 'children' in paragraph ? paragraph.children : [] };
}
