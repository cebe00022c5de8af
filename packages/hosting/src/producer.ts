/** The files that describe a whole site to its host and to crawlers. */

import { hash } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { entryOf, isIndexable, type SiteIndex } from '@stampwork/routes';
import type { Producer } from '@stampwork/site';
import { redirectFiles } from './redirect-files.js';
import { robots, type SitemapEntry, sitemap, sitemapIndex, sitemapLimit } from './sitemap.js';

/** A text file that is printed from plain data. */
interface TextRoute {
  type: 'text';
  url: string;
  data: unknown;
  print(): string;
}

declare module '@stampwork/routes' {
  interface RouteTypes {
    text: TextRoute;
  }
}

export const hostFileProducer: Producer<TextRoute> = {
  types: ['text'],
  versionOf: ({ data }) => hash(JSON.stringify(data)),
  produce: ({ print }) => ({ content: { content: print() } }),
};

function textRoute<Data>(url: string, data: Data, print: (data: Data) => string): TextRoute {
  return { type: 'text', url, data, print: () => print(data) };
}

/** Adds the routes of the sitemap, `robots.txt`, `CNAME` and the redirect files. */
export function planHostFiles(index: SiteIndex, problems: Problem[]): void {
  const { routes, settings } = index;
  const { siteUrl, customDomain } = settings;
  const defaults = [
    ...sitemapRoutes(index),
    textRoute('/robots.txt', `${siteUrl}/sitemap.xml`, robots),
  ];
  if (customDomain) defaults.push(textRoute('/CNAME', `${customDomain}\n`, String));
  for (const route of defaults) routes.offer({ ...route, isDefault: true });
  planRedirectFiles(index, problems);
}

/** One sitemap, or an index of several where the site is too large for one. */
function sitemapRoutes({ routes, settings }: SiteIndex): TextRoute[] {
  const entries = routes.all.flatMap((route): SitemapEntry | [] => {
    if (!isIndexable(route) || (route.type === 'page' && route.number > 1)) return [];
    const entry = entryOf(route);
    return { url: settings.siteUrl + route.url, lastmod: (entry?.updated ?? entry?.date)?.iso };
  });
  if (entries.length <= sitemapLimit) return [textRoute('/sitemap.xml', entries, sitemap)];
  const parts = Array.from({ length: Math.ceil(entries.length / sitemapLimit) }, (_, index) => {
    const own = entries.slice(index * sitemapLimit, (index + 1) * sitemapLimit);
    return textRoute(`/sitemap-${index + 1}.xml`, own, sitemap);
  });
  const urls = parts.map(({ url }) => settings.siteUrl + url);
  return [...parts, textRoute('/sitemap.xml', urls, sitemapIndex)];
}

function planRedirectFiles({ routes, settings }: SiteIndex, problems: Problem[]): void {
  const { basePath, placeOf } = settings;
  for (const form of new Set(settings.redirects)) {
    if (form === 'html') continue;
    const { name, print, check } = redirectFiles[form];
    const redirects = routes.all.flatMap((route) =>
      route.type === 'alias' ? { from: basePath + route.url, to: basePath + route.to } : [],
    );
    const pages = routes.all.flatMap(({ type, url }) => (type === 'alias' ? [] : basePath + url));
    const text = print(redirects, pages);
    routes.add(textRoute(`/${name}`, text, String));
    const message = check?.(text);
    if (message) {
      problems.push({ severity: 'info', rule: 'redirect-limit', ...placeOf('redirects'), message });
    }
  }
}
