import {
  alphabetical,
  type Entry,
  type Fields,
  numberOf,
  type Order,
  oldestFirst,
} from '@stampwork/content';
import type { Sort } from '@stampwork/settings';
import { fieldOf } from './collections.js';

/** How to read what the sorts compare from one kind of item. */
export interface SortKeys<T> {
  title(item: T): string;
  weight(item: T): number | undefined;
  /** The entry that gives it its date and ordinal. */
  entry(item: T): Entry | undefined;
  field(item: T, name: string): unknown;
}

export const entryKeys: SortKeys<Entry> = {
  title: ({ title }) => title.text,
  weight: ({ weight }) => weight,
  entry: (entry) => entry,
  field: ({ fields }, name) => sortValueOf(fields, name),
};

/** What a field sorts by: its number, a spreadsheet's date in ISO form, or its value as typed. */
export function sortValueOf(fields: Fields | undefined, name: string): unknown {
  const field = fields?.get(name.toLowerCase());
  return numberOf(field) ?? (typeof field?.typed === 'string' ? field.typed : field?.value);
}

type Key = number | string | undefined;

/** A sorted copy. Ties go by date, and what lacks the value comes last in either direction. */
export function sortBy<T>(items: readonly T[], sort: Sort, code: string, keys: SortKeys<T>): T[] {
  const name = sort.slice(0, sort.lastIndexOf('-'));
  const sign = sort.endsWith('-desc') ? -1 : 1;
  const byText = alphabetical(code);
  const byKey: Order<Key> = (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
    if (typeof a === 'string' && typeof b === 'string') return sign * byText(a, b);
    return rankOf(a) - rankOf(b);
  };
  const values = keysFor(items, name, keys);
  return items
    .map((item, index) => ({ item, key: values[index], entry: keys.entry(item) }))
    .sort(
      (a, b) =>
        byKey(a.key, b.key) || (a.entry && b.entry ? sign * oldestFirst(a.entry, b.entry) : 0),
    )
    .map(({ item }) => item);
}

/** Numbers come before text, such as `n/a`, and that before nothing. */
function rankOf(key: Key): number {
  return ['number', 'string', 'undefined'].indexOf(typeof key);
}

function keysFor<T>(items: readonly T[], name: string, keys: SortKeys<T>): Key[] {
  if (name === 'date') return [];
  if (name === 'title') return items.map(keys.title);
  if (name === 'weight') return items.map(keys.weight);
  if (name === 'ordinal') return items.map((item) => keys.entry(item)?.dated?.ordinal);
  const parts = name.split('.').slice(1);
  return items.map((item) => toKey(valueAt(parts, (key) => keys.field(item, key))));
}

/** The value at a path of keys. A key with dots, such as `Avg. price`, wins over a path. */
function valueAt(parts: readonly string[], read: (key: string) => unknown): unknown {
  for (let end = parts.length; end > 0; end--) {
    const value = read(parts.slice(0, end).join('.'));
    if (value === undefined) continue;
    return end === parts.length ? value : valueAt(parts.slice(end), (key) => fieldOf(value, key));
  }
  return undefined;
}

/** A value as a number if it spells one, or else as text. A list counts as its first value. */
function toKey(value: unknown): Key {
  if (Array.isArray(value)) return toKey(value[0]);
  if (value === undefined || typeof value === 'object') return undefined;
  const text = String(value).trim();
  if (text === '') return undefined;
  return Number.isFinite(Number(text)) ? Number(text) : text;
}
