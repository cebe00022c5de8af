import type { ParsedDate } from '@stampwork/files';
import { decodePath } from '@stampwork/urls';
import { asUrlField, choosePermalinks, type PermalinkChoice } from '../../markdown/permalinks.js';
import { textsOf } from '../../markdown/site/values.js';
import type { JekyllSite } from '../site/site.js';
import { collectionTemplate, titleSlug } from '../site/urls.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';

/** An entry, and what a build will fill the tokens of a pattern from. */
export interface Addressee {
  entry: PlacedEntry;
  date?: ParsedDate;
  slug?: string;
  categories: string[];
}

/** Jekyll's placeholders, where Stampwork has another name for one. */
const tokens: Record<string, string> = {
  ':title': ':name',
  ':slug': ':name',
  ':output_ext': '.html',
  ':i_month': ':1',
  ':i_day': ':2',
  ':short_year': ':06',
  ':y_day': ':yearday',
  ':collection': postsFolder,
};

/** The URL patterns of the new site, and a `slug` or `url` for each file that none fits. */
export function chooseAddresses(all: readonly Addressee[], site: JekyllSite): PermalinkChoice {
  // A draft has no URL to keep, and the page for errors should not sway the choice.
  const isExempt = ({ entry: { document } }: Addressee): boolean =>
    document.state === 'draft' || document.writtenUrl === '/404.html';

  const pages = all
    .filter((one) => !isExempt(one))
    .map(({ entry: { path, document }, date, slug, categories }) => ({
      file: path,
      url: document.writtenUrl,
      date,
      slug,
      // Jekyll keeps the dot of `.NET`, which a build drops.
      name: titleSlug(slug ?? document.name.slug).replace(/^\.+/, ''),
      categories: [...new Set(categories.map((name) => name.toLowerCase()))],
    }));
  const { permalinks, changes } = choosePermalinks(pages, patternsOf(site));

  for (const { path, document } of all.filter(isExempt).map(({ entry }) => entry)) {
    if (document.state === 'draft' && !document.own?.permalink) continue;
    changes.set(path, { url: asUrlField(decodePath(document.writtenUrl)) });
  }
  return { permalinks, changes };
}

/** The posts' URL templates as patterns: the site's, and those of `defaults`. */
function patternsOf({ posts, config }: JekyllSite): string[] {
  const templates = [
    collectionTemplate('posts', config),
    ...posts.flatMap(({ data }) => textsOf(data.permalink)).filter((one) => one.includes(':')),
  ];
  const hasCategories = posts.some(({ categories }) => categories.length > 0);
  const patterns = templates.map((template) =>
    `/${template}`
      .replace(/:[a-z]+(?:_[a-z]+)*/g, (name) => tokens[name] ?? name)
      .replace(':categories', hasCategories ? '$&' : '')
      .replace(/\/+/g, '/')
      .replace(/(?<!\/|\.html)$/, '.html'),
  );
  return [...new Set(patterns)];
}
