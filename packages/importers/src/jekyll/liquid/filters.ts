import { decodePath, encodePath } from '@stampwork/urls';
import { toHtml } from 'hast-util-to-html';
import { type FilterImplOptions, filters, toValue } from 'liquidjs';
import { toHast } from 'mdast-util-to-hast';
import { parseBody } from '../../markdown/parse.js';
import { isTable } from '../../markdown/site/values.js';
import { fromKramdown } from '../kramdown/index.js';
import type { JekyllSite } from '../site/site.js';
import { numberFilters } from './numbers.js';

const dateFilters = [
  'date',
  'date_to_xmlschema',
  'date_to_rfc822',
  'date_to_string',
  'date_to_long_string',
];

export function markdownify(markdown: string): string {
  const options = { allowDangerousHtml: true };
  return `${toHtml(toHast(parseBody(fromKramdown(markdown)), options), options)}\n`;
}

/** The filters of Jekyll that liquidjs lacks, or that depend on the site. */
export function jekyllFilters(site: JekyllSite): Record<string, FilterImplOptions> {
  const { origin = '', basePath } = site.config;

  function withBase(base: string): (input: unknown) => string | undefined {
    return (input) => {
      const value = toValue(input);
      if (value === undefined || value === null) return undefined;
      const url = String(isTable(value) ? value.url : value);
      if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url;
      const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
      return base + encodePath(decodePath(path.replace(/^(?=[^/])/, '/'))) + rest;
    };
  }

  /** JavaScript would read a date in the machine's zone, and `now` from its clock. */
  function inSiteZone(name: string): FilterImplOptions {
    const filter = filters[name];
    return function (input, ...rest) {
      const text = typeof input === 'string' && !/^\d+$/.test(input) ? input : undefined;
      const date =
        text === 'now' || text === 'today' ? site.now : text && site.calendar.parse(text);
      if (text && !date) return input;
      return typeof filter === 'function' ? filter.call(this, date ?? input, ...rest) : input;
    };
  }

  return {
    ...Object.fromEntries(dateFilters.map((name) => [name, inSiteZone(name)])),
    ...numberFilters,
    relative_url: withBase(basePath),
    absolute_url: withBase(origin + basePath),
    strip_index: (input) => String(input ?? '').replace(/\/index\.html?$/, '/'),
    markdownify: (input) => markdownify(String(toValue(input) ?? '')),
    // The same input must give the same site.
    sample: (input, count = 1) =>
      count === 1 ? [input].flat()[0] : [input].flat().slice(0, count),
  };
}
