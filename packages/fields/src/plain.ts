/** Fields as plain values, for the code in a site's plugins file. */

import { toString as toText } from 'hast-util-to-string';
import { isFileField } from './context.js';

/** Reads a field as a template would. */
export type FieldReader = (item: unknown, name: string) => unknown;

/** An item's fields as an object, each worked out when it is read. Listing it gives `listed`. */
export function plainFields(
  item: unknown,
  read: FieldReader,
  listed: readonly string[],
): Record<string, unknown> {
  const get = (_: object, name: string | symbol): unknown =>
    typeof name === 'string' ? toPlainValue(read(item, name), read) : undefined;
  return new Proxy(
    {},
    {
      get,
      has: (target, name) => get(target, name) !== undefined,
      ownKeys: () => listed,
      getOwnPropertyDescriptor: (target, name) => ({
        enumerable: true,
        configurable: true,
        get: () => get(target, name),
      }),
    },
  );
}

/** A field's value as JSON: markup becomes its text, and a page or list its `title` and `url`. */
function toPlainValue(value: unknown, read: FieldReader): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isFileField(value)) return value.typed;
  if (Array.isArray(value)) return value.map((item) => toPlainValue(item, read));
  if (Object(value).type === 'root') return toText(value as Parameters<typeof toText>[0]);
  if (Object(value).kind === 'data') return structuredClone(Object(value).value);
  const plainField = (name: string): unknown => toPlainValue(read(value, name), read);
  if (read(value, 'self') !== undefined)
    return { title: plainField('title'), url: plainField('url') };
  // Getters, so that reading one field of `site` does not make a page depend on all of them.
  const record = {};
  for (const name of Object.keys(value)) {
    Object.defineProperty(record, name, { enumerable: true, get: () => plainField(name) });
  }
  return record;
}

/** The fields that any page or result lists. */
export const commonFields: readonly string[] = [
  ...['title', 'url', 'summary', 'excerpt', 'date', 'isoDate', 'updated', 'isoUpdated'],
  ...['language', 'tags', 'series', 'thumbnail', 'readingTime', 'sourcePath', 'plugins'],
];
