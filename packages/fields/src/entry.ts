/** The fields of articles, pages and sections. */

import { type Entry, type Phrase, readAuthors, sourcePathOf } from '@stampwork/content';
import { urlInField } from '@stampwork/links';
import { nestHeadings } from '@stampwork/queries';
import { isPageOfBook } from '@stampwork/routes';
import type { Subject } from '@stampwork/site';
import { hasScheme } from '@stampwork/urls';
import type { Root } from 'hast';
import type { PhrasingContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { type FieldContext, type FieldTable, toField } from './context.js';
import { enclosureOf, fallbackThumbnailOf, fieldLinksOf, thumbnailOf } from './files.js';

/** The fields that win over a frontmatter key of the same name. */
const ownFields: FieldTable<Entry> = {
  self: (entry) => entry,
  url: ({ url }) => url,
  children: (entry, { site }) => site.childrenOf(entry),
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
  thumbnail: (entry, { site }) => thumbnailOf(entry, site),
  keywords: (entry, { languageSite: { taxonomies, termsOf } }) =>
    taxonomies.has('keywords') ? termsOf(entry, 'keywords') : entry.keywords,
  status: ({ status }) => status,
  draft: ({ status }) => (status === 'draft' || status === 'review') && status,
  count: (entry, { site }) => entry.kind === 'section' && site.countOf(entry),
  readingTime(entry, { site }) {
    const words = site.factOf(entry, 'words');
    return words ? Math.max(1, Math.round(words / site.settings.readingSpeed)) : undefined;
  },
  headings: (entry, { site }) => nestHeadings(site.factOf(entry, 'headings') ?? [], entry.url),
};

/** The fields that give way to a frontmatter key of the same name, which a site may have had first. */
const defaultFields: FieldTable<Entry> = {
  excerpt: (entry, context) => markup(entry.summary, entry, context) ?? excerptOf(entry, context),
  fallbackThumbnail: (entry, { site }) => fallbackThumbnailOf(entry, site),
  sourcePath: (entry) => sourcePathOf(entry),
  untitled: (entry) => entry.untitled && entry,
  textLanguage: ({ textLanguage }) => textLanguage.code,
  textDirection: ({ textLanguage }) => textLanguage.direction,
  feedUrl: (entry, { languageSite }) => languageSite.feeds.bySubject.get(entry)?.url,
  bookLinks: bookLinksOf,
  enclosureUrl: (entry, { site }) => enclosureOf(entry, site)?.url,
  audioUrl(entry, { site }) {
    const enclosure = enclosureOf(entry, site);
    return enclosure?.type.startsWith('audio/') && enclosure.url;
  },
  termGroups: termGroupsOf,
  authorLinks: authorLinksOf,
  wordCount: (entry, { site }) => site.factOf(entry, 'words'),
  plugins: (entry, { site }) => toField(site.factOf(entry, 'data')),
};

export const entryFieldNames = Object.keys({ ...ownFields, ...defaultFields });

export function readEntryField(entry: Entry, name: string, context: FieldContext): unknown {
  const { site } = context;
  site.read(entry);
  if (Object.hasOwn(ownFields, name)) return ownFields[name]?.(entry, context);
  // A translation's terms are those of its own language.
  const { taxonomies, termsOf } = site.languageSiteOf(entry.language);
  if (taxonomies.has(name)) return termsOf(entry, name);
  const value = site.keyOf(entry, name.toLowerCase());
  if (value !== undefined) return toField(value, fieldLinksOf(entry, site).paths);
  return Object.hasOwn(defaultFields, name) ? defaultFields[name]?.(entry, context) : undefined;
}

/** An entry's title as text. An untitled one goes by its date, so that a link to it has words. */
export function plainTitleOf(entry: Entry, { site, wording }: FieldContext): string {
  if (!site.read(entry).untitled) return entry.title.text;
  return entry.date ? wording.date(entry.date) : entry.urlTitle;
}

export function titleOf(entry: Entry, context: FieldContext): Root | string | undefined {
  return entry.untitled ? plainTitleOf(entry, context) : markup(entry.title, entry, context);
}

/** Whether the body has an `h1`. */
export function hasHeading(entry: Entry, { site }: FieldContext): boolean {
  return site.factOf(entry, 'headings')?.some(({ depth }) => depth === 1) ?? false;
}

/** An entry in a few words of plain text: its summary, its `excerpt` key, or how its body begins. */
export function excerptOf(entry: Entry, { site }: FieldContext): string | undefined {
  const { summary } = site.read(entry);
  if (summary) return summary.text;
  const own = site.keyOf(entry, 'excerpt');
  if (typeof own === 'string') return own.replace(/\s+/g, ' ').trim() || undefined;
  return site.factOf(entry, 'excerpt') || undefined;
}

/** Who an entry says wrote it: its terms of the taxonomy `authors`, or its key `author` or `authors`. */
function authorLinksOf(entry: Entry, { site }: FieldContext): { title: string; url?: string }[] {
  const terms = site.languageSiteOf(entry.language).termsOf(site.read(entry), 'authors');
  if (terms.length > 0) return terms.map(({ label, url }) => ({ title: label, url }));
  for (const key of ['author', 'authors']) {
    const own = readAuthors(site.keyOf(entry, key));
    if (own.length > 0) return own.map(({ name, url }) => ({ title: name, url }));
  }
  return [];
}

/** An entry's own authors, with absolute URLs, or else the site's author. */
export function authorsOf(entry: Entry, context: FieldContext): { name: string; url?: string }[] {
  const { site } = context;
  const own = authorLinksOf(entry, context).map(({ title, url }) => ({
    name: title,
    url: url && (hasScheme.test(url) ? url : site.absoluteUrl(url)),
  }));
  const name = site.settings.author;
  return own.length === 0 && name ? [{ name }] : own;
}

/** The published books of what a list or a section shows. */
export function bookLinksOf(
  subject: Subject,
  { languageSite, wording }: FieldContext,
): { url: string; title: string }[] {
  return languageSite.books
    .filter((book) => isPageOfBook(subject, book))
    .map(({ url, settings }) => ({ url, title: wording.translate(settings.title) }));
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
  { site }: FieldContext,
): Root | string | undefined {
  if (!phrase?.nodes) return phrase?.text;

  function resolveLinks(node: PhrasingContent): PhrasingContent[] {
    if (!('children' in node)) return [node];
    const children = node.children.flatMap(resolveLinks);
    if (node.type !== 'link' || hasScheme.test(node.url)) return [{ ...node, children }];
    const typed = urlInField(node.url, entry);
    const url = fieldLinksOf(entry, site).links.find(({ link }) => link.url === typed)?.url;
    return url ? [{ ...node, url, children }] : children;
  }

  const paragraph = toHast({ type: 'paragraph', children: phrase.nodes.flatMap(resolveLinks) });
  return { type: 'root', children: 'children' in paragraph ? paragraph.children : [] };
}
