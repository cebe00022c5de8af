import type { Entry, Fields } from '@stampwork/content';
import type { Language, ListSettings, Taxonomy } from '@stampwork/settings';

/** Where a list is published. Both are missing when its route is off. */
export interface Address {
  url?: string;
  folderUrl?: string;
}

interface ListBase extends Readonly<Address> {
  readonly language: Language;
  /** In the order that its page shows them. */
  readonly entries: readonly Entry[];
  readonly parent?: List;
  /** The narrower lists: terms, years or months. */
  readonly children: readonly List[];
  /** The `_index.md` at the same URL, which lends it a title, a body and fields. */
  readonly intro?: Entry;
  /** The URLs that it and its `_index.md` would have apart, which redirect to it. */
  readonly formerUrls?: readonly string[];
}

/** One of the settings' `lists`, with the results of its query. */
export interface Selection extends ListSettings {
  /** Its key in `lists`. */
  path: string;
  items: readonly ListItem[];
}

export interface HomeList extends ListBase {
  readonly kind: 'home';
  /** Without one, it shows `latest-posts` on a single page. */
  readonly selection?: Selection;
}

export interface QueryList extends ListBase {
  readonly kind: 'query';
  readonly selection: Selection;
}

export interface ArchiveList extends ListBase {
  readonly kind: 'archive';
}

/** One year of the archive, or of a term. */
export interface YearList extends ListBase {
  readonly kind: 'year';
  readonly year: number;
}

export interface MonthList extends ListBase {
  readonly kind: 'month';
  readonly year: number;
  readonly month: number;
}

/** The index of a taxonomy. */
export interface TermIndex extends ListBase {
  readonly kind: 'terms';
  readonly taxonomy: Taxonomy;
  readonly children: readonly Term[];
}

export interface Term extends ListBase {
  readonly kind: 'term';
  readonly taxonomy: Taxonomy;
  /** What all its spellings share. */
  readonly id: string;
  /** Its commonest spelling, or the title of its `_index.md`. */
  readonly label: string;
  readonly feedUrl?: string;
}

/** A page that Stampwork makes from other pages. */
export type List = HomeList | QueryList | ArchiveList | YearList | MonthList | TermIndex | Term;

/** A value that an author supplied, such as a row of a data file or a table in frontmatter. */
export interface DataItem {
  readonly kind: 'data';
  readonly value: unknown;
  /** The keys of a row, with the numbers and dates that it sorts by. */
  readonly fields?: Fields;
}

/** What the pages of a list can show. */
export type ListItem = Entry | List | DataItem;

const listKinds = new Set<unknown>([
  'home',
  'query',
  'archive',
  'year',
  'month',
  'terms',
  'term',
] satisfies List['kind'][]);

export function isList(item: { kind?: unknown }): item is List {
  return listKinds.has(item.kind);
}

/** Makes a list together with its children, which point back at it. */
export function withChildren<Parent extends List>(
  fields: Omit<Parent, 'children'>,
  childrenOf: (parent: Parent) => Parent['children'],
): Parent {
  const list = { ...fields, children: [] as Parent['children'] };
  list.children = childrenOf(list as Parent);
  return list as Parent;
}

/** A list and all the narrower ones below it. */
export function listsBelow(list: List): List[] {
  return [list, ...list.children.flatMap(listsBelow)];
}

/** The term that a list is, or is a year of. */
export function termOf(list: List): Term | undefined {
  return list.kind === 'term' ? list : list.parent && termOf(list.parent);
}

export function taxonomyOf(list: List): Taxonomy | undefined {
  return list.kind === 'terms' ? list.taxonomy : termOf(list)?.taxonomy;
}

export function selectionOf(subject: Entry | List): Selection | undefined {
  return subject.kind === 'home' || subject.kind === 'query' ? subject.selection : undefined;
}

/** All that the pages of an entry or a list show, in order. */
export function itemsOf(subject: Entry | List): readonly ListItem[] {
  if (!isList(subject) || subject.kind === 'terms') return subject.children;
  return selectionOf(subject)?.items ?? subject.entries;
}

/** What tells a list from the others of its language. Its translations have the same. */
export function idOfList(list: List): string {
  const above = list.parent ? idOfList(list.parent) : '';
  if (list.kind === 'terms') return `terms ${list.taxonomy.name}`;
  if (list.kind === 'term') return `${above} ${list.id}`;
  if (list.kind === 'year') return `${above} ${list.year}`;
  if (list.kind === 'month') return `${above} ${list.month}`;
  return list.kind === 'query' ? `query ${list.selection.path}` : list.kind;
}
