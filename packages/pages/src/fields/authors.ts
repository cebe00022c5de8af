import { type Entry, readAuthors } from '@stampwork/content';
import type { Author } from '@stampwork/feeds';
import { absoluteUrl } from '@stampwork/routes';
import type { FieldContext } from './context.js';

/**
 * Who wrote an entry: its terms of the taxonomy `authors`, or else its key `author` or `authors`,
 * or else the site's author.
 */
export function authorsOf(
  entry: Entry,
  { archive, languageSite }: Pick<FieldContext, 'archive' | 'languageSite'>,
): Author[] {
  const terms = languageSite.termsOf(entry, 'authors');
  if (terms.length > 0) {
    return terms.map(({ label, url }) => ({ name: label, url: url && absoluteUrl(url, archive) }));
  }
  for (const key of ['author', 'authors']) {
    const own = readAuthors(entry.fields.get(key)?.value);
    if (own.length > 0) return own;
  }
  const name = archive.settings.author;
  return name ? [{ name }] : [];
}
