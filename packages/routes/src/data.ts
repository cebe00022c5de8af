import type { DataFile, SiteData } from '@stampwork/content';
import type { Language } from '@stampwork/settings';

/** The data files as one language sees them, by name: in German, `menu.de` is also `menu`. */
export function dataIn({ code }: Language, { files }: SiteData): ReadonlyMap<string, DataFile> {
  const ending = `.${code.toLowerCase()}`;
  const own = [...files]
    .filter(([name]) => name.toLowerCase().endsWith(ending))
    .map(([name, file]) => [name.slice(0, -ending.length), file] as const);
  return new Map([...files, ...own]);
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value of a table's key, in any letter case. */
export function fieldOf(table: unknown, name: string): unknown {
  if (!isTable(table)) return undefined;
  if (Object.hasOwn(table, name)) return table[name];
  const key = Object.keys(table).find((one) => one.toLowerCase() === name.toLowerCase());
  return key === undefined ? undefined : table[key];
}
