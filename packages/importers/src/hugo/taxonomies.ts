import { tableOf, textsOf } from '../markdown/site/values.js';
import type { Language } from './site.js';

/** The plural names of a language's taxonomies, which are their keys in frontmatter too. */
export function taxonomiesOf({ values }: Language): string[] {
  const table = values.taxonomies ?? values.indexes ?? { tag: 'tags', category: 'categories' };
  return textsOf(Object.values(tableOf(table))).map((name) => name.toLowerCase());
}
