import type { ParsedDate } from '@stampwork/files';
import type { Fields } from '../markdown/document.js';
import { dateOf } from '../markdown/site/foreign-fields.js';
import { textsOf } from '../markdown/site/values.js';
import { valueAt } from './config.js';
import type { HugoSite } from './site.js';

type Role = 'date' | 'publishdate' | 'expirydate';

const synonyms: Record<string, string[]> = {
  publishdate: ['publishdate', 'pubdate', 'published'],
  lastmod: ['lastmod', 'modified'],
  expirydate: ['expirydate', 'unpublishdate'],
};
const defaults: Record<Role, string[]> = {
  date: ['date', 'publishdate', 'lastmod'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
};

/** The date, with or without a time, that a file's name starts with, and the rest of that name. */
export function splitDatedName(name: string): { date: string; rest: string } {
  const [whole = '', time] =
    /^.{10}(?:[-_T ]((?:[01]\d|2[0-3])-[0-5]\d-[0-5]\d))?/.exec(name) ?? [];
  return {
    date: name.slice(0, 10) + (time ? `T${time.replaceAll('-', ':')}` : ''),
    rest: name.slice(whole.length).replace(/^[ _-]+/, ''),
  };
}

/** One of a page's dates and the key that gave it, by the site's `frontmatter` setting. */
export function findDate(
  role: Role,
  fields: Fields,
  name: string,
  { values, readDate }: HugoSite,
): { date: ParsedDate; key: string } | undefined {
  const keys = textsOf(valueAt(values, `frontmatter.${role}`) ?? ':default')
    .map((key) => key.toLowerCase())
    .flatMap((key) => (key === ':default' ? defaults[role] : key))
    .flatMap((key) => synonyms[key] ?? key);
  for (const key of keys) {
    const date = dateOf(key === ':filename' ? splitDatedName(name).date : fields[key], readDate);
    if (date) return { date, key };
  }
  return undefined;
}
