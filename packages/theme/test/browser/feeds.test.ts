import { parseFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite } from '../../../core/test/site.js';
import { ownSite } from '../sites.js';

test('an independent parser reads each feed, and each item leads to its article', async () => {
  const baseUrl = 'https://example.org/blog/';
  const site = await buildSite(ownSite(), { baseUrl });
  const names = Object.keys(site.files()).filter((name) =>
    /(feed|atom|ideas)\.(xml|json)$/.test(name),
  );
  const counts = {};
  const formats = new Set();

  for (const name of names) {
    const { format, feed } = parseFeed(site.text(name));
    formats.add(format);
    const items = feed.items ?? feed.entries;
    counts[name] = items?.length ?? 0;
    for (const { title, link, url, links } of items ?? []) {
      const page = site.page((link ?? url ?? links[0].href).replace(baseUrl, '/'));
      // An untitled note has its date as a hidden heading.
      expect(page.texts('h1:not(.sr-only)').join(), name).toBe(title?.value ?? title ?? '');
    }
  }
  expect(counts).toMatchObject({
    'feed.xml': 7,
    'ideas.xml': 4,
    'de/ideas.xml': 0,
    'notes/feed.xml': 2,
    'categories/design/feed.xml': 4,
  });
  expect([...formats].sort()).toEqual(['atom', 'json', 'rss']);
});
