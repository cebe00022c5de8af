import type { Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { Context } from './context.js';
import type { Run } from './step.js';
import type { Options } from './types.js';

export function readField(
  options: Options,
  item: unknown,
  name: string,
  run: Run,
  as?: string,
): unknown {
  if (options.field) return options.field(item, name, as, run.page);
  // A list of plain values, such as keywords, can be stamped with the views made for records.
  if (typeof item !== 'object') return name === 'title' ? item : undefined;
  return item !== null && Object.hasOwn(item, name) ? Reflect.get(item, name) : undefined;
}

/** Reads a name such as `title` or `site.siteName`, and notes when that depends on the item. */
export function bindField<T>(
  name: string,
  as: string | undefined,
  { options }: Context<T>,
): (item: unknown, run: Run) => unknown {
  const parts = name.trim().split('.');
  const [first = ''] = parts;
  const { globals = {}, dottedKeys = !options.field } = options;
  const isGlobal = Object.hasOwn(globals, first);

  /** By start and end: the parts between them as one key. */
  const keys = parts.map((_, start) =>
    ['', ...parts].map((_, end) => parts.slice(start, end).join('.')),
  );

  /** Reads the parts from `start` on. A key with dots, such as `Avg. price`, wins over a path. */
  function readFrom(start: number, item: unknown, run: Run): unknown {
    if (start === parts.length) return item;
    if (start > 0 && isEmpty(item)) return undefined;
    for (let end = dottedKeys ? parts.length : 0; end > start + 1; end--) {
      const value = readField(options, item, keys[start]?.[end] as string, run, as);
      if (value !== undefined) return readFrom(end, value, run);
    }
    return readFrom(start + 1, readField(options, item, parts[start] as string, run, as), run);
  }

  return (item, run) => {
    if (isGlobal) return readFrom(1, globals[first], run);
    run.itemReads++;
    return readFrom(0, item, run);
  };
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === false || value === '';
}

export function textOf(value: unknown, options: Options, run: Run, separator = ', '): string {
  if (isEmpty(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (isMarkup(value)) return toText(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value)) return value.map((one) => textOf(one, options, run)).join(separator);
  return textOf(readField(options, value, 'title', run), options, run);
}

export function isMarkup(value: unknown): value is Root {
  const root = value as Partial<Root> | null | undefined;
  return root?.type === 'root' && Array.isArray(root.children);
}
