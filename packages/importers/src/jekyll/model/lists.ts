/** The lists of a Jekyll site: its own pages that listed posts, and those of `jekyll-archives`. */

import { posix } from 'node:path';
import { decodePath, termId } from '@stampwork/urls';
import { tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import { joinSite, type OldList, type OldSite } from '../../model.js';
import type { JekyllSite } from '../site/site.js';
import { jekyllSlug, writtenUrl } from '../site/urls.js';
import { isPaged } from './listings.js';
import type { Entry } from './roles.js';
import { postsOf, subjectOf, type Taxonomy, termsOf } from './selection.js';

export function readLists(entries: readonly Entry[], site: JekyllSite): Partial<OldSite> {
  const lists = entries.flatMap(({ document, listing }): OldList[] => {
    const url = decodePath(document.writtenUrl);
    if (!listing) return [];
    if (listing.kind === 'latest' || listing.kind === 'taxonomy')
      return [{ url, subject: listing }];
    const isArchive = listing.kind === 'all' && /\/archives?\/$/.test(url);
    const paging = isPaged(document, site) && pagingOf(url, postsOf(listing, site).length, site);
    return [{ url, subject: isArchive ? { kind: 'archive' } : subjectOf(listing), ...paging }];
  });
  return { lists };
}

/** The pages of a list, by either version of `jekyll-paginate`. */
function pagingOf(
  url: string,
  posts: number,
  site: JekyllSite,
): Pick<OldList, 'pageSize' | 'pagers'> {
  const { paginate, paginate_path: path, pagination } = site.config.values;
  const { enabled, per_page: perPage = 10, permalink = '/page:num/' } = tableOf(pagination);
  const pageSize = Math.trunc(Number(enabled ? perPage : paginate));
  if (!(pageSize > 0)) return {};
  const template = enabled
    ? posix.join(url, String(permalink))
    : posix.join('/', textOf(path) ?? '/page:num');
  const pagers = Array.from({ length: Math.ceil(posts / pageSize) - 1 }, (_, index) => {
    const page = template.replace(':num', String(index + 2));
    return page.endsWith('.html') ? page : posix.join(page, '/');
  });
  return { pageSize, pagers };
}

const usualPermalinks = {
  year: '/:year/',
  month: '/:year/:month/',
  day: '/:year/:month/:day/',
  tag: '/tag/:name/',
  category: '/category/:name/',
};

type Kind = keyof typeof usualPermalinks;

/** The pages that `jekyll-archives` makes for terms and periods. */
export function readArchives(site: JekyllSite): Partial<OldSite> {
  const { enabled, permalinks } = tableOf(site.config.values['jekyll-archives']);
  const isOn = (name: string): boolean =>
    enabled === true || textsOf(enabled).some((one) => one === name || one === 'all');
  const templateOf = (kind: Kind): string =>
    decodePath(writtenUrl(textOf(tableOf(permalinks)[kind]) ?? usualPermalinks[kind])).replace(
      /^\/?/,
      '/',
    );

  return joinSite([
    isOn('tags') ? readTerms('tags', templateOf('tag'), site) : {},
    isOn('categories') ? readTerms('categories', templateOf('category'), site) : {},
    ...(['year', 'month', 'day'] as const).map((unit) =>
      isOn(unit) ? readPeriods(unit, templateOf(unit), site) : {},
    ),
  ]);
}

function readTerms(taxonomy: Taxonomy, template: string, site: JekyllSite): Partial<OldSite> {
  const terms = termsOf(taxonomy, site)
    .filter((name) => jekyllSlug(name) && termId(name))
    .map((name) => ({ taxonomy, name, url: template.replace(':name', jekyllSlug(name)) }));
  return { terms };
}

function readPeriods(
  unit: 'year' | 'month' | 'day',
  template: string,
  site: JekyllSite,
): Partial<OldSite> {
  const format = { year: '%Y', month: '%Y-%m', day: '%Y-%m-%d' }[unit];
  const periods = site.posts.map(({ date }) => site.calendar.format(date ?? site.now, format));
  const lists = [...new Set(periods)].map((period): OldList => {
    const parts = period.split('-');
    const [year = 0, month, day] = parts.map(Number);
    const url = template.replace(
      /:(?:year|month|day)/g,
      (token) => parts[[':year', ':month', ':day'].indexOf(token)] ?? '',
    );
    return { url, subject: { kind: 'period', year, month, day } };
  });
  return { lists };
}
