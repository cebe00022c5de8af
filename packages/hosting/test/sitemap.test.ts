import { expect, test } from 'vitest';
import { robots, sitemap, sitemapIndex, sitemapLimit } from '../src/sitemap.js';

test('a sitemap lists URLs, with dates where they are known', () => {
  const entries = [
    { url: 'https://example.org/a&b/', lastmod: '2024-03-01' },
    { url: 'https://example.org/' },
  ];
  expect(sitemap(entries)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url>
<loc>https://example.org/a&#x26;b/</loc>
<lastmod>2024-03-01</lastmod>
</url>
<url>
<loc>https://example.org/</loc>
</url>
</urlset>
`);
});

test('a sitemap can be full', () => {
  const entries = Array.from({ length: sitemapLimit }, (_, n) => ({ url: `https://a.test/${n}` }));
  expect(sitemap(entries).match(/<loc>/g)).toHaveLength(50_000);
});

test('an index lists sitemaps', () => {
  expect(sitemapIndex(['https://example.org/1.xml'])).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<sitemap>
<loc>https://example.org/1.xml</loc>
</sitemap>
</sitemapindex>
`);
});

test('robots.txt names the sitemap, if there is one, on one line', () => {
  expect(robots(undefined)).toBe('User-agent: *\nAllow: /\n');
  expect(robots('https://example.org/a\nb.xml')).toBe(
    'User-agent: *\nAllow: /\n\nSitemap: https://example.org/a%0Ab.xml\n',
  );
});
