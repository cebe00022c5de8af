import { posix } from 'node:path';
import { decodePath, encodePath } from '@stampwork/urls';
import { textOf } from '../../markdown/site/values.js';
import type { Calendar } from './calendar.js';
import type { Config } from './config.js';

/** What the placeholders of a collection's URL template are filled from. */
export interface UrlSubject {
  collection: string;
  /** Below the collection's folder, without the extension. */
  path: string;
  slug: string;
  categories: string[];
  date: Date;
  extension: string;
}

const styles = new Map([
  ['none', '/:categories/:title:output_ext'],
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
]);

const dateFormats = {
  year: '%Y',
  short_year: '%y',
  w_year: '%G',
  month: '%m',
  i_month: '%-m',
  short_month: '%b',
  long_month: '%B',
  week: '%V',
  day: '%d',
  i_day: '%-d',
  y_day: '%j',
  w_day: '%u',
  short_day: '%a',
  long_day: '%A',
  hour: '%H',
  minute: '%M',
  second: '%S',
};

/** Jekyll's `slugify` in its default mode. */
export function jekyllSlug(text: string): string {
  return hyphenate(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase();
}

/** The value of `:title`, which keeps capitals and most punctuation. */
function titleSlug(text: string): string {
  return hyphenate(text, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu);
}

function hyphenate(text: string, unwanted: RegExp): string {
  return text.replace(unwanted, '-').replace(/^-|-$/g, '');
}

/** The URL template of a collection's documents. */
export function collectionTemplate(label: string, config: Config): string {
  const own = textOf(config.collections.get(label)?.permalink);
  if (own) return own;
  if (label === 'posts') return styles.get(config.permalink) ?? config.permalink;
  return `/:collection/:path${suffixOf(config)}`;
}

/** The end of the site's `permalink`, which pages and collections follow. */
function suffixOf({ permalink }: Config): string {
  if (permalink === 'weekdate') return '';
  return /(?:\/|:output_ext)$/.exec(styles.get(permalink) ?? permalink)?.[0] ?? '';
}

export function documentUrl(template: string, subject: UrlSubject, calendar: Calendar): string {
  const { collection, path, slug, categories, date, extension } = subject;
  const folders = (convert: (name: string) => string): string =>
    [...new Set(categories.map(convert))].join('/');
  const dates = Object.entries(dateFormats)
    .filter(([name]) => template.includes(`:${name}`))
    .map(([name, format]) => [name, calendar.format(date, format)]);
  return fill(template, {
    ...Object.fromEntries(dates),
    collection,
    path,
    name: jekyllSlug(posix.basename(path)),
    title: titleSlug(slug),
    slug: jekyllSlug(slug),
    categories: folders((name) => name.toLowerCase()),
    slugified_categories: folders(jekyllSlug),
    output_ext: extension,
  });
}

/** The URL of a file outside all collections, which is published with `extension`. */
export function pageUrl(
  path: string,
  extension: string,
  permalink: string | undefined,
  config: Config,
): string {
  const { dir, name } = posix.parse(path);
  let template = '/:path/:basename:output_ext';
  if (/^\.x?html?$/.test(extension)) {
    template = name === 'index' ? '/:path/' : `/:path/:basename${suffixOf(config)}`;
  }
  return fill(permalink ?? template, { path: dir, basename: name, output_ext: extension });
}

function fill(template: string, values: Record<string, string>): string {
  const path = decodePath(template).replace(/:([a-z]+(?:_[a-z]+)*)/g, (typed, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : typed,
  );
  return encodePath(`/${path}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/'));
}

/** The URL of the file that Jekyll writes for `url`: `/about` is written as `/about.html`. */
export function writtenUrl(url: string, extension = '.html'): string {
  const file = url.endsWith('/') ? `${url}index` : url;
  return (file.endsWith(extension) ? file : file + extension).replace(/\/index\.html$/, '/');
}
