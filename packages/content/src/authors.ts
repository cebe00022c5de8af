import type { Value } from '@stampwork/files';
import { readPhrase } from './phrase.js';
import { isTable } from './values.js';

export interface Author {
  name: string;
  url?: string;
}

/**
 * The people that an `author` or `authors` key names. It holds one or a list of them, and each is
 * a name, a Markdown link, or a table with a `name` and perhaps a `url`.
 */
export function readAuthors(value: Value | undefined): Author[] {
  if (Array.isArray(value)) return value.flatMap(readAuthors);
  const table: Record<string, Value | undefined> = isTable(value) ? value : { name: value };
  if (typeof table.name !== 'string') return [];
  const { text, nodes = [] } = readPhrase(table.name);
  const links = nodes.filter((node) => node.type === 'link');
  const url = table.url ?? (links.length === 1 ? links[0]?.url : undefined);
  const isUsable = typeof url === 'string' && /^https?:\/\//i.test(url);
  return text === '' ? [] : [{ name: text, ...(isUsable && { url }) }];
}
