import { once } from '@stampwork/cache';
import { nearest } from '@stampwork/problems';
import type { Archive, LanguageSite } from '@stampwork/routes';
import { entryFieldNames } from '../fields/entry.js';
import { listFieldNames } from '../fields/list.js';
import { scribereFields } from '../scribere.js';

/** The names that a template's fields can have in one site. */
export interface FieldNames {
  /** Those below `site`. */
  site: readonly string[];
  /** Those below `site.data`. */
  data: readonly string[];
  /** Whether any item has a field of this name. */
  has(name: string): boolean;
  /** The known name that `name` is a likely slip for. */
  nearest(name: string): string | undefined;
}

const otherNames = [
  // Of the page.
  ...['site', 'head', 'pageNumber', 'target'],
  // Of headings, page numbers, `head.feeds` and `termGroups`.
  ...['depth', 'gap', 'mediaType', 'terms'],
  // The default theme reads these from frontmatter.
  ...['subtitle', 'authors'],
];

export function createFieldNames(
  { entries, data }: Archive,
  languageSite: LanguageSite,
  site: readonly string[],
): FieldNames {
  const builtIn = new Set([
    ...entryFieldNames,
    ...listFieldNames,
    ...otherNames,
    ...Object.keys(scribereFields),
    ...languageSite.taxonomies.keys(),
  ]);

  /** Every key in frontmatter and data, at any depth, in lower case. */
  const ownKeys = once(() => {
    const keys = new Set<string>();
    function add(key: string | undefined, value: unknown): void {
      if (key) keys.add(key.toLowerCase());
      if (typeof value !== 'object' || value === null) return;
      for (const [inner, one] of Object.entries(value)) {
        add(Array.isArray(value) ? undefined : inner, one);
      }
    }
    for (const { fields } of entries) for (const [key, { value }] of fields) add(key, value);
    add(undefined, data.values);
    return keys;
  });

  return {
    site,
    data: [...new Set([...languageSite.data.keys()].map((name) => name.replace(/[./].*/, '')))],
    has: (name) => builtIn.has(name) || ownKeys().has(name.toLowerCase()),
    nearest: (name) => nearest(name, [...builtIn, ...ownKeys()]),
  };
}
