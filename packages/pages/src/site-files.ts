import {
  type Redirect,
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

/** Completes the plan with the files that speak of the whole site, and holds it to the ledger. */
export function planSiteFiles(archive: Archive, problems: Problem[]): void {
  const { plan, settings } = archive;
  const { siteUrl, customDomain } = settings;
  const offer = (url: string, print: () => string): void =>
    plan.offer({ type: 'text', url, print });
  planScribereAbout(archive);

  const listed = sitemapEntries(archive);
  const parts = Array.from(
    { length: Math.ceil(listed.length / sitemapLimit) },
    (_, index) => `/sitemap-${index + 1}.xml`,
  );
  if (parts.length <= 1) {
    offer('/sitemap.xml', () => sitemap(listed));
  } else {
    offer('/sitemap.xml', () => sitemapIndex(parts.map((url) => siteUrl + url)));
    for (const [index, url] of parts.entries()) {
      offer(url, () => sitemap(listed.slice(index * sitemapLimit, (index + 1) * sitemapLimit)));
    }
  }
  offer('/robots.txt', () => robots(`${siteUrl}/sitemap.xml`));
  if (customDomain) offer('/CNAME', () => `${customDomain}\n`);

  for (const form of new Set(settings.redirects)) {
    if (form === 'html') continue;
    const { name, print } = redirectFiles[form];
    plan.add({ type: 'text', url: `/${name}`, print: () => print(redirectsOf(archive)) });
  }
  checkPublishedUrls(archive, problems);
}

function redirectsOf({ plan, settings: { basePath } }: Archive): Redirect[] {
  return plan.routes.flatMap((route) =>
    route.type === 'alias' ? { from: basePath + route.url, to: basePath + route.to } : [],
  );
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
