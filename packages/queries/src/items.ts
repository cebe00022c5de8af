import type { Entry } from '@stampwork/content';
import { fieldOf, isList, isTable, type List, type ListItem } from '@stampwork/routes';
import type { ElementContent, Root } from 'hast';

export interface Heading {
  depth: number;
  id: string;
  text: string;
  /** Its content, if that holds markup. */
  nodes?: ElementContent[];
}

/** A link that is neither an entry nor a list: to a heading, or to a page of a long list. */
export interface Pointer {
  kind: 'pointer';
  title: string;
  /** The title with its markup, if it has any. */
  markup?: Root;
  url?: string;
  depth?: number;
  /** Stands for the pages that a short pager leaves out. */
  gap?: string;
  /** The number of a page, if that is the one being made. */
  current?: string;
  children?: Pointer[];
}

/** An entry as `related` found it, with the headings that it was found by. */
export interface Match {
  kind: 'match';
  entry: Entry;
  headings: readonly Heading[];
}

/** The results of a query that have one year, month, term or value. */
export interface Group {
  kind: 'group';
  /** `2024`, `2024-03`, or the term or value. It is empty for the results that have none. */
  name: string;
  period?: { year: number; month?: number };
  /** The term, or that part of the archive. */
  list?: List;
  items: Item[];
}

/** What a query selects. */
export type Item = ListItem | Match | Pointer | Group;

/** The entry that an item is, or stands for. */
export function entryIn(item: Item): Entry | undefined {
  if (item.kind === 'match') return item.entry;
  return item.kind === 'article' || item.kind === 'page' || item.kind === 'section'
    ? item
    : undefined;
}

/** A plain name for an item, to sort it by or to show in the terminal. */
export function nameOf(item: Item): string {
  if (isList(item)) return nameOfList(item);
  if (item.kind === 'pointer') return item.title;
  if (item.kind === 'group') return item.name;
  if (item.kind !== 'data') return entryIn(item)?.title.text ?? '';
  const { value } = item;
  const name = isTable(value)
    ? (fieldOf(value, 'title') ?? fieldOf(value, 'name') ?? value)
    : value;
  return typeof name === 'string' ? name : JSON.stringify(name);
}

function nameOfList(list: List): string {
  if (list.kind === 'year') return String(list.year);
  if (list.kind === 'month') return `${list.year}-${list.month}`;
  if (list.kind === 'query') return list.selection.title ?? list.selection.query;
  return list.kind === 'term' ? list.label : list.kind;
}

/** What only a rendered body can tell. It is asked for only when a query needs it. */
export interface BodyFacts {
  headingsOf(entry: Entry): readonly Heading[];
  linksTo(entry: Entry): readonly Entry[];
}

/** The headings of some levels, nested by depth. By default, those below the title. */
export function nestHeadings(
  headings: readonly Heading[],
  url: string,
  { from, to } = { from: 2, to: 6 },
): Pointer[] {
  const top: Pointer[] = [];
  const open: Pointer[] = [];
  for (const { depth, id, text, nodes } of headings) {
    if (depth < from || depth > to) continue;
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop();
    const pointer: Pointer = {
      kind: 'pointer',
      title: text,
      markup: nodes && { type: 'root', children: nodes },
      url: `${url}#${encodeURIComponent(id)}`,
      depth,
      children: [],
    };
    (open.at(-1)?.children ?? top).push(pointer);
    open.push(pointer);
  }
  return top;
}

/** Links to the first and last pages of a list, and to those near the current one. */
export function pager(urls: readonly string[], current: number): Pointer[] {
  if (urls.length < 2) return [];
  const near = [-2, -1, 0, 1, 2].map((step) => current + step);
  const numbers = [...new Set([1, ...near, urls.length])].filter(
    (number) => number >= 1 && number <= urls.length,
  );
  return numbers.flatMap((number, index): Pointer[] => {
    const page: Pointer = { kind: 'pointer', title: String(number), url: urls[number - 1] };
    if (number === current) page.current = page.title;
    return number - (numbers[index - 1] ?? 0) > 1
      ? [{ kind: 'pointer', title: '…', gap: '…' }, page]
      : [page];
  });
}
