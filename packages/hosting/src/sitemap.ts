import { branch, leaf, printDocument } from '@stampwork/feeds';

export interface SitemapEntry {
  url: string;
  /** An ISO 8601 date, with or without a time. */
  lastmod?: string;
}

/** The most URLs that the sitemap protocol allows in one file. */
export const sitemapLimit = 50_000;

const xmlns = 'http://www.sitemaps.org/schemas/sitemap/0.9';

/** A sitemap. The caller keeps within `sitemapLimit`. */
export function sitemap(entries: readonly SitemapEntry[]): string {
  const children = entries.map(({ url, lastmod }) =>
    branch('url', [leaf('loc', url), leaf('lastmod', lastmod)]),
  );
  return printDocument(branch('urlset', children, { xmlns }));
}

/** An index of the sitemaps at `urls`. */
export function sitemapIndex(urls: readonly string[]): string {
  const children = urls.map((url) => branch('sitemap', [leaf('loc', url)]));
  return printDocument(branch('sitemapindex', children, { xmlns }));
}

/** A `robots.txt` that welcomes every crawler. */
export function robots(sitemapUrl: string | undefined): string {
  const rules = 'User-agent: *\nAllow: /\n';
  if (sitemapUrl === undefined) return rules;
  return `${rules}\nSitemap: ${sitemapUrl.replace(/[\s#]/g, encodeURIComponent)}\n`;
}
