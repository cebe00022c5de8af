import { toString as toText } from 'hast-util-to-string';

/** Reads a field as a template would. */
export type FieldReader = (item: unknown, name: string) => unknown;

/** The fields that a page plugin finds by listing them. It can ask for any other by name. */
const listed = [
  'title',
  'url',
  'summary',
  'excerpt',
  'date',
  'isoDate',
  'updated',
  'isoUpdated',
  'language',
  'tags',
  'series',
  'thumbnail',
  'readingTime',
  'sourcePath',
  'head',
  'site',
  'plugins',
];

/** The `fields` of a page plugin. Each is worked out when it is read, and named in `asked`. */
export function pluginFields(
  readField: (name: string) => unknown,
  asked: Set<string>,
): Record<string, unknown> {
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name !== 'string') return undefined;
    asked.add(name);
    return readField(name);
  };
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
export function toPlainValue(value: unknown, read: FieldReader): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => toPlainValue(item, read));
  if (Object(value).type === 'root') return toText(value as Parameters<typeof toText>[0]);
  const isPage = read(value, 'self') !== undefined;
  const names = isPage ? ['title', 'url'] : Object.keys(value);
  return Object.fromEntries(names.map((name) => [name, toPlainValue(read(value, name), read)]));
}
