import { decodePath, termId, termSegment } from '@stampwork/urls';
import type { JekyllSite } from '../site/site.js';
import { jekyllSlug, writtenUrl } from '../site/urls.js';
import { toData, toText, toTexts } from '../site/values.js';
import { joinParts, type Part } from './part.js';
import { type Taxonomy, termsOf } from './selection.js';

const usualPermalinks = {
  year: '/:year/',
  month: '/:year/:month/',
  day: '/:year/:month/:day/',
  tag: '/tag/:name/',
  category: '/category/:name/',
};

type Kind = keyof typeof usualPermalinks;

/** The pages that `jekyll-archives` makes for terms and periods. */
export function planArchives(site: JekyllSite): Part {
  const { enabled, permalinks } = toData(site.config.values['jekyll-archives']);
  const isOn = (name: string): boolean =>
    enabled === true || toTexts(enabled).some((one) => one === name || one === 'all');
  const templateOf = (kind: Kind): string =>
    decodePath(writtenUrl(toText(toData(permalinks)[kind]) ?? usualPermalinks[kind])).replace(
      /^\/?/,
      '/',
    );

  return joinParts([
    isOn('tags') ? planTerms('tags', templateOf('tag'), site) : {},
    isOn('categories') ? planTerms('categories', templateOf('category'), site) : {},
    ...(['year', 'month', 'day'] as const).map((unit) =>
      isOn(unit) ? planPeriods(unit, templateOf(unit), site) : {},
    ),
  ]);
}

function planTerms(taxonomy: Taxonomy, template: string, site: JekyllSite): Part {
  const terms = termsOf(taxonomy, site).filter((term) => jekyllSlug(term) && termId(term));
  if (terms.length === 0) return {};
  const slugsById = new Map<string, Set<string>>();
  for (const term of terms) {
    slugsById.set(termId(term), (slugsById.get(termId(term)) ?? new Set()).add(jekyllSlug(term)));
  }
  // `slugs` keeps a URL that would change, and parts spellings that had a page each.
  const irregular = terms.filter(
    (term) =>
      jekyllSlug(term) !== termSegment(term, '-') || slugsById.get(termId(term))?.size !== 1,
  );
  const slugs = Object.fromEntries(irregular.map((term) => [term, jekyllSlug(term)]));
  const isUsual = template === `/${taxonomy}/:name/`;
  return {
    settings: {
      ...(irregular.length > 0 && { taxonomies: { [taxonomy]: { slugs } } }),
      ...(!isUsual && { permalinks: { term: { [taxonomy]: template.replace(':name', ':slug') } } }),
    },
    urls: terms.map((term) => ({ url: template.replace(':name', jekyllSlug(term)), kind: 'list' })),
  };
}

function planPeriods(unit: 'year' | 'month' | 'day', template: string, site: JekyllSite): Part {
  const format = { year: '%Y', month: '%Y-%m', day: '%Y-%m-%d' }[unit];
  const periods = new Set(
    site.posts.map(({ date }) => site.calendar.format(date ?? site.now, format)),
  );
  const below = { year: ':year/', month: ':year/:month/', day: undefined }[unit];
  const archive = below && template.endsWith(below) ? template.slice(0, -below.length) : '/';

  return joinParts(
    [...periods].map((period) => {
      const [year = '', month, day] = period.split('-');
      const url = template
        .replace(':year', year)
        .replace(':month', month ?? '')
        .replace(':day', day ?? '');
      const urls = [{ url, kind: 'list' } as const];
      if (archive !== '/') return { settings: { routes: { archive } }, urls };
      const query = `posts-${period}`;
      const settings = { lists: { [url]: { query, title: period } } };
      return { settings, queries: { [query]: { year, month, day } }, urls };
    }),
  );
}
