import type { Entry } from './types.js';

export type Order<T> = (a: T, b: T) => number;

/** Compares by code unit, so that no locale affects the order. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Date, then ordinal, then path. Undated entries count as the oldest. */
export function oldestFirst(a: Entry, b: Entry): number {
  return (
    (a.date?.time ?? -Infinity) - (b.date?.time ?? -Infinity) ||
    (a.dated?.ordinal ?? 0) - (b.dated?.ordinal ?? 0) ||
    compareText(a.file, b.file)
  );
}

export function newestFirst(a: Entry, b: Entry): number {
  return oldestFirst(b, a);
}

/** Alphabetical in a language. An unknown one falls back to English, not to the machine's locale. */
export function alphabetical(code: string): Order<string> {
  let collator: Intl.Collator | undefined;
  return (a, b) => {
    collator ??= new Intl.Collator([code, 'en'], { numeric: true });
    return collator.compare(a, b) || compareText(a, b);
  };
}

/** The order within a section: by weight, where given; then pages by title; then newest first. */
export function readingOrder(code: string): Order<Entry> {
  const byTitle = alphabetical(code);
  return (a, b) =>
    (a.weight ?? Infinity) - (b.weight ?? Infinity) ||
    Number(a.kind === 'article') - Number(b.kind === 'article') ||
    (a.kind === 'article'
      ? newestFirst(a, b)
      : byTitle(a.title.text, b.title.text) || compareText(a.file, b.file));
}
