import { runInNewContext } from 'node:vm';

/** Thrown where a template needs more than an import can give. The message names what. */
export class Unsupported extends Error {}

/** Text that is HTML already, and so is not escaped. */
export class Html {
  readonly value: string;

  constructor(value: unknown) {
    this.value = toText(value);
  }
}

/** A number that is a float even when it is whole, as Go divides integers without a fraction. */
export class Float extends Number {}

export function isNumber(value: unknown): boolean {
  return typeof value === 'number' || value instanceof Float;
}

/**
 * One of the generator's own objects, such as a page. A key that data lacks is merely empty, but a
 * field that this lacks is one that the import does not know.
 */
export class Struct {
  readonly fields: Record<string, unknown>;

  constructor(fields: Record<string, unknown>) {
    this.fields = fields;
  }
}

export type TemplateFunction = (...args: unknown[]) => unknown;

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  return !(value instanceof Html || value instanceof Float || Array.isArray(value));
}

/** A field or an item. Only own keys count, so that a template cannot reach into JavaScript. */
export function memberOf(object: unknown, name: string): unknown {
  if (object instanceof Struct) {
    if (Object.hasOwn(object.fields, name)) return object.fields[name];
    throw new Unsupported(`\`.${name}\``);
  }
  if (Array.isArray(object)) {
    if (Object.hasOwn(object, name)) return Reflect.get(object, name);
    // A list of pages or files has methods, which a plain list never had.
    if (object[0] instanceof Struct && /^[A-Z]/.test(name)) throw new Unsupported(`\`.${name}\``);
    return undefined;
  }
  if (!isRecord(object)) return undefined;
  if (Object.hasOwn(object, name)) return object[name];
  return Object.entries(object).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/** A value by a dotted path, in any letter case. */
export function pathIn(value: unknown, path: unknown): unknown {
  return toText(path)
    .split('.')
    .filter(Boolean)
    .reduce((object, name) => {
      const member = memberOf(object, name);
      return typeof member === 'function' ? member() : member;
    }, value);
}

export function toText(value: unknown): string {
  if (value instanceof Html) return value.value;
  if (Array.isArray(value)) return `[${value.map(toText).join(' ')}]`;
  if (value instanceof Struct && 'String' in value.fields) return toText(pathIn(value, 'String'));
  if (isRecord(value) || typeof value === 'function') throw new Unsupported('a table as text');
  return String(value ?? '');
}

export function toList(value: unknown): unknown[] {
  return entriesOf(value).map(([, item]) => item);
}

/** The items of a list by index, or of a table in the order of their keys. */
export function entriesOf(value: unknown): [key: string | number, item: unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  if (!isTruthy(value)) return [];
  if (!isRecord(value) || value instanceof Struct) throw new Unsupported('a loop over one value');
  return Object.entries(value).sort(([a], [b]) => compare(a, b));
}

export function isTruthy(value: unknown): boolean {
  if (value instanceof Html) return value.value !== '';
  if (value instanceof Float) return Number(value) !== 0;
  return typeof value === 'object' && value
    ? (Array.isArray(value) ? value : Object.keys(value)).length > 0
    : Boolean(value);
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Struct && b instanceof Struct) return toText(a) === toText(b);
  if (isRecord(a) || isRecord(b)) return a === b;
  return (a ?? null) === null || (b ?? null) === null
    ? !isTruthy(a) && !isTruthy(b)
    : toText(a) === toText(b);
}

export function compare(a: unknown, b: unknown): number {
  if (isNumber(a) || isNumber(b)) return Number(a ?? 0) - Number(b ?? 0);
  return Number(toText(a) > toText(b)) - Number(toText(a) < toText(b));
}

export function contains(container: unknown, item: unknown): boolean {
  if (Array.isArray(container)) return container.some((one) => isEqual(one, item));
  if (isRecord(container)) return Object.hasOwn(container, toText(item));
  return toText(container).includes(toText(item));
}

export function lengthOf(value: unknown): number {
  return Array.isArray(value) || isRecord(value) ? toList(value).length : [...toText(value)].length;
}

export function escapeHtml(text: string): string {
  return text.replace(
    /[&<>"']/g,
    (mark) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[mark] ?? `&#${mark.charCodeAt(0)};`,
  );
}

/**
 * Uses a template's regular expression. Go and Rust match in linear time and JavaScript does not,
 * so a pattern that was harmless there is stopped here after a second.
 */
export function withPattern<T>(pattern: unknown, use: (expression: RegExp) => T): T {
  const source = toText(pattern);
  // In Go and Rust, a flag such as `(?s)` may stand anywhere. Here it applies to the whole pattern.
  const flagGroups = /\(\?([ims]+)\)/g;
  const flags = new Set(
    [...source.matchAll(flagGroups)].flatMap(([, letters = '']) => [...letters]),
  );
  if (source.includes('\\p{')) flags.add('u');
  try {
    const bare = source.replace(flagGroups, '').replaceAll('(?P<', '(?<');
    const expression = new RegExp(bare, `g${[...flags].join('')}`);
    return runInNewContext('use()', { use: () => use(expression) }, { timeout: 1000 });
  } catch {
    throw new Unsupported(`the pattern \`${source}\``);
  }
}
