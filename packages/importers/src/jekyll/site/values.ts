/** A map from settings, frontmatter or a data file. Jekyll checks none of their types. */
export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function toData(value: unknown): Data {
  return isData(value) ? value : {};
}

/** The text of a string or a number, unless it is empty. */
export function toText(value: unknown): string | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number';
  return (isScalar && String(value).trim()) || undefined;
}

/** The texts in a list, or a single value as a list of one. */
export function toTexts(value: unknown): string[] {
  return [value].flat(2).flatMap((item) => toText(item) ?? []);
}

/** Merges maps at every depth. The second wins, unless its value is null. */
export function mergeData(base: Data, over: Data): Data {
  const merged = Object.entries(over).map(([key, value]) => {
    const old = Object.hasOwn(base, key) ? base[key] : undefined;
    return [key, isData(old) && isData(value) ? mergeData(old, value) : (value ?? old)];
  });
  return { ...base, ...Object.fromEntries(merged) };
}
