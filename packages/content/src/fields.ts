import type { Field, Json } from '@stampwork/files';
import type { Place } from '@stampwork/problems';
import type { Description, Fields, PlacedValue } from './types.js';
import { isTable } from './values.js';

/** Fields by lower-case key. `spellings` has the keys that were not written in lower case. */
export function toFields(
  list: readonly Field[],
  file: string,
  spellings?: readonly string[],
): Map<string, PlacedValue> {
  const fields = new Map<string, PlacedValue>();
  for (const [name, value, line, typed] of list) {
    const key = spellings?.find((spelling) => spelling.toLowerCase() === name) ?? name;
    fields.set(name.toLowerCase(), { value, typed, key, file, line });
  }
  // Zola keeps tags and series a level down.
  for (const [name, field] of fieldsWithin(fields.get('taxonomies'))) {
    if (!fields.has(name)) fields.set(name, field);
  }
  return fields;
}

/** The keys of a field that holds a table, as fields of their own. */
export function fieldsWithin(field: PlacedValue | undefined): [string, PlacedValue][] {
  if (!field || !isTable(field.value)) return [];
  return Object.entries(field.value).map(([key, value]) => [
    key.toLowerCase(),
    { ...field, key, value, typed: Object(field.typed)[key] },
  ]);
}

/** The items of a field that holds a list, or else the field itself. */
export function itemsWithin(field: PlacedValue): PlacedValue[] {
  if (!Array.isArray(field.value)) return [field];
  return field.value.map((value, index) => ({
    ...field,
    value,
    typed: Object(field.typed)[index],
  }));
}

/** Where the first of `keys` stands, which may be in an `_index.md` above the entry. */
export function placeOfField(
  { file, fields }: Pick<Description, 'file' | 'fields'>,
  ...keys: string[]
): Place {
  const field = keys.map((key) => fields.get(key)).find(Boolean);
  return { file: field?.file ?? file, line: field?.line };
}

/** Frontmatter as remark plugins expect it: keys as spelled, and numbers as numbers. A new copy. */
export function frontmatterOf({ fields }: { fields: Fields }): Record<string, Json> {
  const pairs = Array.from(fields.values(), ({ key, value, typed = value }) => [key, typed]);
  return JSON.parse(JSON.stringify(Object.fromEntries(pairs)));
}

/** The number that a field holds, if it holds one, even in quotes or with a decimal comma. */
export function numberOf(field: PlacedValue | undefined): number | undefined {
  if (typeof field?.typed === 'number') return field.typed;
  const text = field?.value;
  return typeof text === 'string' && /^[-+]?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}
