import { planHostFiles } from '@stampwork/hosting';
import { expect, test } from 'vitest';
import { buildBare, markdown, settings } from '../../pages/test/bare.js';

const locations = (xml) => xml.match(/(?<=<loc>)[^<]+/g);

test('the sitemap has the first page of all that may be indexed', async () => {
  const site = await buildBare({
    'site/site.json': settings({
      siteUrl: 'https://example.org/b/',
      pageSize: 1,
      routes: { archive: false, tags: false, series: false },
    }),
    'site/pages/now.html': 'Now',
    'content/s/a.md': markdown({ date: '2026-01-01', updated: '2026-02-03', aliases: ['/old'] }),
    'content/s/café.md': 'Text.',
    'content/hidden.md': markdown({ status: 'unlisted' }),
  });
  expect(locations(site.text('/sitemap.xml')).sort()).toEqual(
    ['', 'now.html', 's/', 's/a/', 's/caf%C3%A9/'].map((path) => `https://example.org/b/${path}`),
  );
  expect(site.text('/sitemap.xml').match(/(?<=<lastmod>)[^<]+/g)).toEqual(['2026-02-03']);
  expect(site.text('/robots.txt')).toBe(
    'User-agent: *\nAllow: /\n\nSitemap: https://example.org/b/sitemap.xml\n',
  );
});

test('past 50,000 URLs, the sitemap is an index of sitemaps', () => {
  // So many real files would take too long, so this table is made by hand.
  const all = Array.from({ length: 50_001 }, (_, n) => ({
    type: 'template',
    url: `/${n}/`,
    template: {},
  }));
  const offered = {};
  const routes = { all, offer: ({ url, print }) => Object.assign(offered, { [url]: print() }) };
  const own = { siteUrl: 'https://example.org', redirects: [] };
  planHostFiles({ routes, settings: own }, []);
  expect(locations(offered['/sitemap.xml'])).toEqual([
    'https://example.org/sitemap-1.xml',
    'https://example.org/sitemap-2.xml',
  ]);
  expect(locations(offered['/sitemap-1.xml'])).toHaveLength(50_000);
  expect(locations(offered['/sitemap-2.xml'])).toEqual(['https://example.org/50000/']);
});

test("`customDomain` writes `CNAME`, and a site's own `robots.txt` wins", async () => {
  const site = await buildBare({
    'site/site.json': settings({ customDomain: 'www.example.org' }),
    'site/static/robots.txt': 'Own',
  });
  expect(site.text('/CNAME')).toBe('www.example.org\n');
  expect(site.text('/robots.txt')).toBe('Own');
  const without = await site.rebuild({ 'site/site.json': settings({ customDomain: '' }) });
  expect(without.files()).not.toHaveProperty('CNAME');
});

test('`_redirects` has no rule from the path at which Cloudflare serves a page', async () => {
  const site = await buildBare({
    'site/site.json': settings({ uglyUrls: true, redirects: ['_redirects'] }),
    'content/about.md': markdown({ aliases: ['/about/', '/me/'] }),
  });
  expect(site.text('/_redirects').split('\n')).toEqual([
    '/about/ /about.html 301',
    '/me/ /about.html 301',
    '/me /about.html 301',
    '',
  ]);
});

test('past the rules that Cloudflare reads, the exact ones come first, with a notice', async () => {
  const aliases = Array.from({ length: 1001 }, (_, number) => `/old-${number}/`);
  const site = await buildBare({
    'site/site.json': settings({ redirects: ['_redirects'] }),
    'content/a.md': markdown({ aliases }),
  });
  const sources = site.text('/_redirects').match(/^\S+/gm);
  expect(sources).toHaveLength(2002);
  expect(sources.slice(0, 1001)).toEqual(aliases.toSorted());
  expect(site.problems).toMatchObject([{ severity: 'info', rule: 'redirect-limit', line: 4 }]);

  const fewer = await site.rebuild({ 'content/a.md': markdown({ aliases: aliases.slice(1) }) });
  expect(fewer.messages).toEqual([]);
});
