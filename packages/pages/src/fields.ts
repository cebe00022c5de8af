import { type Entry, isEntry, type List, type Phrase } from '@stampwork/content';
import { type Item, nestHeadings } from '@stampwork/queries';
import {
  type Archive,
  hasScheme,
  type LanguageSite,
  type Linker,
  urlInField,
} from '@stampwork/routes';
import type { Root } from 'hast';
import type { PhrasingContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import type { Materials } from './types.js';
import type { Wording } from './wording.js';

export interface FieldContext extends Pick<Materials, 'archive' | 'bodies'> {
  languageSite: LanguageSite;
  linker: Linker;
  wording: Wording;
}

type Fields<T> = Record<string, (item: T, context: FieldContext) => unknown>;

const wordsPerMinute = 220;
/** A menu is on every page, so it may not grow with the site. */
const menuSize = 8;

const sharedFields: Fields<Entry | List> = {
  self: (item) => item,
  url: ({ url }) => url,
  children: ({ children }) => children,
  language: ({ language }) => language.code,
  languageName: ({ language }, { wording }) => wording.nameOf(language),
  direction: ({ language }) => language.direction,
};

const entryFields: Fields<Entry> = {
  ...sharedFields,
  title: (entry, context) => markup(entry.title, entry, context),
  summary: (entry, context) => markup(entry.summary, entry, context),
  fallbackTitle: (entry, context) =>
    hasTitle(entry, context) ? undefined : markup(entry.title, entry, context),
  date: ({ date }, { wording }) => date && wording.date(date),
  isoDate: ({ date }) => date?.iso,
  updated: ({ updated }, { wording }) => updated && wording.date(updated),
  isoUpdated: ({ updated }) => updated?.iso,
  thumbnail: thumbnailOf,
  tags: ({ tags }) => tags,
  series: ({ series }) => series,
  keywords: ({ keywords }) => keywords,
  status: ({ status }) => status,
  draft: ({ status }) => (status === 'draft' || status === 'review') && status,
  count: ({ kind, children }) => kind === 'section' && children.length,
  readingTime(entry, { bodies }) {
    const words = bodies.get(entry)?.words;
    return words ? Math.max(1, Math.round(words / wordsPerMinute)) : undefined;
  },
  headings: (entry, { bodies }) => nestHeadings(bodies.get(entry)?.headings ?? [], entry.url),
};

const listFields: Fields<List> = {
  ...sharedFields,
  title: titleOfList,
  fallbackTitle: (list, context) =>
    list.intro && hasTitle(list.intro, context) ? undefined : titleOfList(list, context),
  shortTitle: (list, { wording }) => wording.shortTitle(list),
  count: ({ kind, children, entries }) => (kind === 'terms' ? children : entries).length,
  feedUrl: ({ feedUrl }) => feedUrl,
};

/** The fields that a rendered body has a part in. */
export const bodyFields = new Set(['fallbackTitle', 'readingTime', 'headings']);

/** A field of a query's result, or of a value in frontmatter. */
export function readField(item: unknown, name: string, context: FieldContext): unknown {
  if (typeof item !== 'object' || item === null) return name === 'title' ? item : undefined;
  if (!context.archive.settings.languages.includes((item as List).language)) {
    const key = Object.hasOwn(item, name)
      ? name
      : Object.keys(item).find((one) => one.toLowerCase() === name.toLowerCase());
    return key && Reflect.get(item, key);
  }
  if (isEntry(item)) {
    if (name === 'headings' && isMatch(item)) return nestHeadings(item.matchedHeadings, item.url);
    if (Object.hasOwn(entryFields, name)) {
      return entryFields[name]?.(originalOf(item, context), context);
    }
    return asText(item.fields.get(name.toLowerCase())?.value);
  }
  const list = item as List;
  if (Object.hasOwn(listFields, name)) return listFields[name]?.(list, context);
  return list.intro && readField(list.intro, name, context);
}

function isMatch(entry: Entry): entry is Extract<Item, { matchedHeadings: unknown }> {
  return 'matchedHeadings' in entry;
}

/** `related` may give a copy of an entry, and bodies and links are known by the entry itself. */
export function originalOf(entry: Entry, { linker }: Pick<FieldContext, 'linker'>): Entry {
  return (isMatch(entry) && linker.entryAt(entry.url)) || entry;
}

/** The stamper takes an object of the type `root` for markup, which frontmatter may never be. */
function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText);
  if (typeof value !== 'object' || value === null) return value;
  const pairs = Object.entries(value).filter(([key, inner]) => key !== 'type' || inner !== 'root');
  return Object.fromEntries(pairs.map(([key, inner]) => [key, asText(inner)]));
}

/** The fields under `site`. */
export function siteFields(
  { settings }: Archive,
  languageSite: LanguageSite,
): Record<string, unknown> {
  const { language, home, archive, tags, series, feeds, top } = languageSite;
  return {
    siteName: language.siteName,
    siteDescription: language.siteDescription,
    siteUrl: `${settings.siteUrl}/`,
    author: settings.author,
    language: language.code,
    direction: language.direction,
    homeUrl: home.url ?? `${language.prefix}/`,
    archiveUrl: archive.entries.length > 0 && archive.url,
    tagsUrl: tags.children.length > 0 && tags.url,
    seriesUrl: series.children.length > 0 && series.url,
    searchUrl: settings.search && `${language.prefix}/search/`,
    feedUrl: feeds.rss ?? feeds.atom ?? feeds.json,
    children: top,
    menu: top.slice(0, menuSize),
  };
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

function titleOfList(list: List, context: FieldContext): unknown {
  const { intro } = list;
  return intro?.fields.has('title')
    ? markup(intro.title, intro, context)
    : context.wording.title(list);
}

function hasTitle(entry: Entry, { bodies }: FieldContext): boolean {
  return bodies.get(entry)?.headings.some(({ depth }) => depth === 1) ?? false;
}

function markup(
  phrase: Phrase | undefined,
  entry: Entry,
  { linker }: FieldContext,
): Root | string | undefined {
  if (!phrase?.nodes) return phrase?.text;

  function relink(node: PhrasingContent): PhrasingContent[] {
    if (!('children' in node)) return [node];
    const children = node.children.flatMap(relink);
    if (node.type !== 'link' || hasScheme.test(node.url)) return [{ ...node, children }];
    const typed = urlInField(node.url, entry);
    const url = linker.linksOf(entry).links.find(({ link }) => link.url === typed)?.url;
    return url ? [{ ...node, url, children }] : children;
  }

  const paragraph = toHast({ type: 'paragraph', children: phrase.nodes.flatMap(relink) });
  return { type: 'root', children: 'children' in paragraph ? paragraph.children : [] };
}
