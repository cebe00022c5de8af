import type { Entry, List } from '@stampwork/content';

export interface Heading {
  depth: number;
  id: string;
  text: string;
}

/** A link that is neither an entry nor a list: to a heading, or to a page of a long list. */
export interface Pointer {
  kind: 'pointer';
  title: string;
  url?: string;
  depth?: number;
  /** Stands for the pages that a short pager leaves out. */
  gap?: string;
  children?: Pointer[];
}

/** An entry as `related` found it, with the headings that it was found by. */
export type Match = Entry & { matchedHeadings: readonly Heading[] };

/** What a query selects. */
export type Item = Entry | Match | List | Pointer;

/** What the index cannot know, because it takes a rendered body. Asked only when needed. */
export interface BodyFacts {
  headingsOf(entry: Entry): readonly Heading[];
  linksTo(entry: Entry): readonly Entry[];
}

/** Headings below the title, nested by depth. */
export function nestHeadings(headings: readonly Heading[], url: string): Pointer[] {
  const top: Pointer[] = [];
  const open: Pointer[] = [];
  for (const { depth, id, text } of headings) {
    if (depth === 1) continue;
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop();
    const pointer: Pointer = {
      kind: 'pointer',
      title: text,
      url: `${url}#${encodeURIComponent(id)}`,
      depth,
      children: [],
    };
    (open.at(-1)?.children ?? top).push(pointer);
    open.push(pointer);
  }
  return top;
}

/** The first and last pages and those near this one, so that a pager stays short. */
export function pager(urls: readonly string[], current: number): Pointer[] {
  if (urls.length < 2) return [];
  const near = [-2, -1, 0, 1, 2].map((step) => current + step);
  const numbers = [...new Set([1, ...near, urls.length])].filter(
    (number) => number >= 1 && number <= urls.length,
  );
  return numbers.flatMap((number, index): Pointer[] => {
    const page: Pointer = { kind: 'pointer', title: String(number), url: urls[number - 1] };
    return number - (numbers[index - 1] ?? 0) > 1
      ? [{ kind: 'pointer', title: '…', gap: '…' }, page]
      : [page];
  });
}
