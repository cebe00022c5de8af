import type { Entry } from '@stampwork/content';
import type { Author } from '@stampwork/feeds';
import { absoluteUrl } from '@stampwork/routes';
import type { FieldContext } from './context.js';

/** Who wrote an entry: its terms of the taxonomy `authors`, its `author` key, or the site's author. */
export function authorsOf(
  entry: Entry,
  { archive, languageSite }: Pick<FieldContext, 'archive' | 'languageSite'>,
): Author[] {
  const terms = languageSite.termsOf(entry, 'authors');
  if (terms.length > 0) {
    return terms.map(({ label, url }) => ({ name: label, url: url && absoluteUrl(url, archive) }));
  }
  const own = entry.fields.get('author')?.value;
  const name = (typeof own === 'string' && own) || archive.settings.author;
  return name ? [{ name }] : [];
}
