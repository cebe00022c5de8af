/** Which kinds of page, which feeds and which taxonomies a site's settings turn on. */

import { type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { Target } from './cascade.js';
import { isOn, valueAt } from './config.js';
import type { Language } from './site.js';

export interface FeedOutput {
  format: 'rss' | 'atom' | 'json';
  /** Its file's name, such as `index.xml`. */
  name: string;
}

export type ListKind = Exclude<Target['kind'], 'page'>;

/** Whether Hugo made pages of a kind. Before 0.73 a term was a `taxonomy`, and that a `taxonomyTerm`. */
export function hasKind(values: Table, kind: Target['kind'] | 'rss'): boolean {
  const disabled = textsOf(values.disablekinds).map((one) => one.toLowerCase());
  const names = kind === 'taxonomy' ? [kind, 'taxonomyterm'] : [kind];
  const isOldTerm =
    kind === 'term' && disabled.includes('taxonomy') && disabled.includes('taxonomyterm');
  return !isOldTerm && !names.some((name) => disabled.includes(name));
}

/** The feeds among the output formats of one kind of list. */
export function feedsOf(values: Table, kind: ListKind): FeedOutput[] {
  if (!hasKind(values, kind)) return [];
  return textsOf(valueAt(values, `outputs.${kind}`) ?? 'rss').flatMap((typed): FeedOutput[] => {
    const output = typed.toLowerCase();
    const own = tableOf(tableOf(values.outputformats)[output]);
    const type = textOf(own.mediatype) ?? output;
    const format = /atom|rss|feed\W?json|json\W?feed/.exec(`${type} ${output}`)?.[0];
    if (!format || (output === 'rss' && (!hasKind(values, 'rss') || isOn(values.disablerss))))
      return [];
    const isJson = format.includes('json');
    const suffixes = tableOf(tableOf(values.mediatypes)[type]).suffixes;
    const name = `${textOf(own.basename) ?? 'index'}.${textsOf(suffixes)[0] ?? (isJson ? 'json' : 'xml')}`;
    return [{ format: isJson ? 'json' : (format as 'rss' | 'atom'), name }];
  });
}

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
