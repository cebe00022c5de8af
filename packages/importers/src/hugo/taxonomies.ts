import { tableOf, textsOf } from '../markdown/site/values.js';
import type { Language } from './site.js';

/** The plural names of a language's taxonomies, which are their keys in frontmatter too. */
export function taxonomiesOf({ values }: Language): string[] {
  // `indexes` is the oldest name of the setting. Later versions ignore it, and use their defaults.
  const table = values.taxonomies ?? {
    tag: 'tags',
    category: 'categories',
    ...tableOf(values.indexes),
  };
  return textsOf(Object.values(tableOf(table))).map((name) => name.toLowerCase());
}
