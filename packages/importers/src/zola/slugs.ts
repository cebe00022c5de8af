import { posix } from 'node:path';
import { emojiToName } from 'gemoji';
import unidecode from 'unidecode';
import { type Table, tableOf, textOf } from '../markdown/site/values.js';
import type { Language, ZolaSite } from './site.js';

/** Zola's usual slug: the text and its emoji spelled in ASCII, in lower case, with hyphens between its words. */
export function slugify(text: string): string {
  const named = text.replace(/(?![©®™])\p{Extended_Pictographic}/gu, (mark) => {
    const name = emojiToName[mark] ?? emojiToName[`${mark}\ufe0f`];
    return name ? ` ${name} ` : mark;
  });
  const ascii = unidecode(named).replaceAll('[?]', '-');
  return (
    ascii
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? ''
  );
}

/** The slug of a page, a term or a heading, by the site's `slugify` settings. */
export function slugOf(
  text: string,
  kind: 'paths' | 'taxonomies' | 'anchors',
  values: Table,
): string {
  const strategy = tableOf(values.slugify)[kind] ?? 'on';
  if (strategy === 'on') return slugify(text);
  if (kind === 'anchors') return text.replace(/[ \t\n]/g, '_');
  return strategy === 'safe' ? text.replace(/[ .]+$|[<>:"/\\|?*]/g, '') : text;
}

/** The URL of a term or, if that is empty, of its taxonomy. */
export function termUrlOf(
  taxonomy: string,
  term: string,
  { prefix }: Language,
  { values }: ZolaSite,
): string {
  const slugs = [taxonomy, term].map((text) => slugOf(text, 'taxonomies', values));
  return posix.join('/', prefix, textOf(values.taxonomy_root) ?? '', ...slugs, '/');
}
