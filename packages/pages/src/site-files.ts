import {
  redirectFiles,
  robots,
  type SitemapEntry,
  sitemap,
  sitemapIndex,
  sitemapLimit,
} from '@stampwork/feeds';
import type { Problem } from '@stampwork/problems';
import { type Archive, checkPublishedUrls, entryOf } from '@stampwork/routes';
import { isIndexable } from './head.js';
import { planScribereAbout } from './scribere.js';

/** Adds the files that describe the whole site to the plan, and checks it against the ledger. */
export function planSiteFiles(archive: Archive, problems: Problem[]): void {
  const { siteUrl, customDomain } = archive.settings;
  planScribereAbout(archive);
  planSitemap(archive);
  offerText(archive, '/robots.txt', () => robots(`${siteUrl}/sitemap.xml`));
  if (customDomain) offerText(archive, '/CNAME', () => `${customDomain}\n`);
  planRedirectFiles(archive, problems);
  checkPublishedUrls(archive, problems);
}

function offerText({ plan }: Archive, url: string, print: () => string): void {
  plan.offer({ type: 'text', url, print });
}

/** Plans one sitemap, or an index of several where the site is too large for one. */
function planSitemap(archive: Archive): void {
  const entries = sitemapEntries(archive);
  if (entries.length <= sitemapLimit) {
    offerText(archive, '/sitemap.xml', () => sitemap(entries));
    return;
  }
  const urls: string[] = [];
  for (let start = 0; start < entries.length; start += sitemapLimit) {
    const url = `/sitemap-${urls.length + 1}.xml`;
    urls.push(archive.settings.siteUrl + url);
    offerText(archive, url, () => sitemap(entries.slice(start, start + sitemapLimit)));
  }
  offerText(archive, '/sitemap.xml', () => sitemapIndex(urls));
}

function sitemapEntries({ plan, settings }: Archive): SitemapEntry[] {
  const entries: SitemapEntry[] = [];
  for (const route of plan.routes) {
    if (route.type !== 'page' && route.type !== 'template') continue;
    const entry = entryOf(route);
    if (!isIndexable({ route, entry }) || (route.type === 'page' && route.number > 1)) continue;
    entries.push({
      url: settings.siteUrl + route.url,
      lastmod: (entry?.updated ?? entry?.date)?.iso,
    });
  }
  return entries;
}

function planRedirectFiles({ plan, settings }: Archive, problems: Problem[]): void {
  const { basePath, placeOf } = settings;
  for (const form of new Set(settings.redirects)) {
    if (form === 'html') continue;
    const { name, print, check } = redirectFiles[form];
    const redirects = plan.routes.flatMap((route) =>
      route.type === 'alias' ? { from: basePath + route.url, to: basePath + route.to } : [],
    );
    const pages = plan.routes.flatMap(({ type, url }) => (type === 'alias' ? [] : basePath + url));
    const text = print(redirects, pages);
    plan.add({ type: 'text', url: `/${name}`, print: () => text });
    const message = check?.(text);
    if (message) {
      problems.push({ severity: 'info', rule: 'redirect-limit', ...placeOf('redirects'), message });
    }
  }
}
