/** Reads settings and frontmatter of any shape, as other tools are lax about types. */

export type Table = Record<string, unknown>;

/** Merges tables at every depth. The later wins, and what is `undefined` is left out. */
export function merge(base: Table, over: Table): Table {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const joined = isTable(value) ? merge(tableOf(merged.get(key)), value) : value;
    if (joined !== undefined) merged.set(key, joined);
  }
  return Object.fromEntries(merged);
}

export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || !value) return false;
  return !(Array.isArray(value) || value instanceof Date || value instanceof Number);
}

export function tableOf(value: unknown): Table {
  return isTable(value) ? value : {};
}

/** A value as text, unless it is empty, a list or a table. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'object' && !(value instanceof Number)) return undefined;
  return String(value ?? '').trim() || undefined;
}

/** The texts in a list, or a lone text as a list. */
export function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => textOf(item) ?? []);
}

/** The table, unless it has no values. */
export function unlessEmpty<T extends object>(table: T): T | undefined {
  return Object.values(table).some((value) => value !== undefined) ? table : undefined;
}
