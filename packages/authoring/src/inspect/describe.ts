import { type Entry, sourcePathOf } from '@stampwork/content';
import { entryIn, type Item, nameOf } from '@stampwork/queries';

/** A page, a list or a row of data, as the commands show it. */
export interface Described {
  /** Empty for an untitled note. */
  title: string;
  url?: string;
  /** The file that it is written in. For a page from data, `line` is that of its row. */
  file?: string;
  line?: number;
  status?: string;
  date?: string;
  /** What a row of data holds. */
  value?: unknown;
  /** What a group holds. */
  items?: Described[];
}

export function describeEntry(entry: Entry): Described {
  const { title, url, status, date } = entry;
  const line = entry.origin === 'row' ? entry.row.line : undefined;
  const file = sourcePathOf(entry) ?? entry.file;
  return { title: title.text, url, file, line, status, date: date?.iso };
}

export function describeItem(item: Item): Described {
  const entry = entryIn(item);
  if (entry) return describeEntry(entry);
  if (item.kind === 'data') return { title: nameOf(item), value: item.value };
  if (item.kind === 'group') {
    return { title: item.name, url: item.list?.url, items: item.items.map(describeItem) };
  }
  return { title: nameOf(item), url: 'url' in item ? item.url : undefined };
}
