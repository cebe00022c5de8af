import { parseFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite } from '../../../core/test/site.js';
import { ownSite } from '../sites.js';

test('an independent parser reads each feed, and each item leads to its article', async () => {
  const baseUrl = 'https://example.org/blog/';
  const site = await buildSite(ownSite(), { baseUrl });
  const names = Object.keys(site.files()).filter((name) => /(feed|atom)\.(xml|json)$/.test(name));
  const formats = new Set();

  for (const name of names) {
    const { format, feed } = parseFeed(site.text(name));
    formats.add(format);
    const items = feed.items ?? feed.entries;
    expect(items.length, name).toBeGreaterThan(0);
    for (const { title, link, url, links } of items) {
      const page = site.page((link ?? url ?? links[0].href).replace(baseUrl, '/'));
      expect(page.texts('h1'), name).toEqual([title.value ?? title]);
    }
  }
  expect([...formats].sort()).toEqual(['atom', 'json', 'rss']);
});
