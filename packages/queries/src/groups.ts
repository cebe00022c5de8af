/** Puts the results of a query in groups. */

import { type Collections, fieldOf, isList, type List } from '@stampwork/routes';
import { entryIn, type Group, type Item } from './items.js';
import { itemKeys } from './select.js';

type Label = Omit<Group, 'kind' | 'items'>;

/**
 * Terms come in the order of their taxonomy, and other groups in that of their first results. A
 * result with several values is in several groups, and those with none are in a last one.
 */
export function groupItems(items: readonly Item[], by: string, collections: Collections): Group[] {
  const groups = new Map<List | string, Group>();
  const rest: Group = { kind: 'group', name: '', items: [] };
  for (const item of items) {
    const labels = labelsOf(item, by, collections);
    if (labels.length === 0) rest.items.push(item);
    for (const label of labels) {
      const key = label.list?.kind === 'term' ? label.list : label.name;
      const group = groups.get(key) ?? { kind: 'group', ...label, items: [] };
      groups.set(key, group);
      if (group.items.at(-1) !== item) group.items.push(item);
    }
  }
  const terms = isPeriod(by) ? undefined : collections.taxonomies.get(by)?.children;
  const ordered = terms?.flatMap((term) => groups.get(term) ?? []) ?? [...groups.values()];
  return rest.items.length > 0 ? [...ordered, rest] : ordered;
}

/** The results in groups, each once, or those that are in none as they are. */
export function ungroup(items: readonly Item[]): Item[] {
  return [...new Set(items.flatMap((item) => (item.kind === 'group' ? item.items : item)))];
}

function isPeriod(by: string): by is 'year' | 'month' {
  return by === 'year' || by === 'month';
}

function labelsOf(item: Item, by: string, collections: Collections): Label[] {
  if (isPeriod(by)) return periodOf(item, by, collections);
  if (by.startsWith('fields.'))
    return valuesOf(item, by.slice('fields.'.length)).map((name) => ({ name }));
  const entry = entryIn(item);
  const terms = entry ? collections.termsOf(entry, by) : [];
  return terms.map((list) => ({ name: list.label, list }));
}

function periodOf(item: Item, by: 'year' | 'month', { archive }: Collections): Label[] {
  const iso = item.kind === 'data' ? itemKeys.field(item, 'date') : itemKeys.entry(item)?.date?.iso;
  const [name, yyyy, mm] =
    (by === 'year' ? /^(\d{4})\b/ : /^(\d{4})-(0[1-9]|1[0-2])\b/).exec(String(iso)) ?? [];
  if (!name) return [];
  const period = { year: Number(yyyy), month: mm ? Number(mm) : undefined };
  // The archive lists only articles.
  const years = entryIn(item)?.kind === 'article' ? archive.children : [];
  const year = years.find((list) => list.kind === 'year' && list.year === period.year);
  const month = year?.children.find((list) => list.kind === 'month' && list.month === period.month);
  return [{ name, period, list: mm ? month : year }];
}

/** The texts under a key of frontmatter or of a row. A key with dots wins over a path. */
function valuesOf(item: Item, path: string): string[] {
  const entry = isList(item) ? item.intro : entryIn(item);
  const read = (key: string): unknown =>
    item.kind === 'data' ? fieldOf(item.value, key) : entry?.fields.get(key.toLowerCase())?.value;
  const [first = '', ...deeper] = path.split('.');
  return [read(path) ?? deeper.reduce(fieldOf, read(first))]
    .flat()
    .filter((value) => value !== undefined && typeof value !== 'object')
    .map((value) => String(value).trim())
    .filter(Boolean);
}
