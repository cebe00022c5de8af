import { decodePath, termId } from '@stampwork/urls';
import { joinParts, type PlanPart } from '../../markdown/site/plan-parts.js';
import { termSettings } from '../../markdown/site/terms.js';
import { tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { JekyllSite } from '../site/site.js';
import { jekyllSlug, writtenUrl } from '../site/urls.js';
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
export function planArchives(site: JekyllSite): PlanPart {
  const { enabled, permalinks } = tableOf(site.config.values['jekyll-archives']);
  const isOn = (name: string): boolean =>
    enabled === true || textsOf(enabled).some((one) => one === name || one === 'all');
  const templateOf = (kind: Kind): string =>
    decodePath(writtenUrl(textOf(tableOf(permalinks)[kind]) ?? usualPermalinks[kind])).replace(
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

function planTerms(taxonomy: Taxonomy, template: string, site: JekyllSite): PlanPart {
  const terms = termsOf(taxonomy, site).filter((term) => jekyllSlug(term) && termId(term));
  if (terms.length === 0) return {};
  const segments = new Map(terms.map((term) => [term, jekyllSlug(term)]));
  const isUsual = template === `/${taxonomy}/:name/`;
  return {
    settings: {
      taxonomies: { [taxonomy]: termSettings(taxonomy, segments) },
      ...(!isUsual && { permalinks: { term: { [taxonomy]: template.replace(':name', ':slug') } } }),
    },
    urls: terms.map((term) => ({ url: template.replace(':name', jekyllSlug(term)), kind: 'list' })),
  };
}

function planPeriods(unit: 'year' | 'month' | 'day', template: string, site: JekyllSite): PlanPart {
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
      const lists = { [url]: { query, title: period } };
      return { settings: { lists, queries: { [query]: { year, month, day } } }, urls };
    }),
  );
}
