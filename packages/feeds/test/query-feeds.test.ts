import { parseAtomFeed, parseFeed, parseJsonFeed, parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../pages/test/bare.js';

const post = (day, fields = {}, body?) => markdown({ date: `2026-01-0${day}`, ...fields }, body);
const titles = (site, url) => (parseRssFeed(site.text(url)).items ?? []).map(({ title }) => title);
const feedsInHead = (site, url) =>
  site
    .page(url)
    .values('link[rel=alternate][type]', 'href')
    .map((href) => new URL(href).pathname);

const notes = {
  'site/queries.json': '{"notes": {"section": "notes", "sort": "date-asc"}}',
  'content/notes/a.md': post(1, {}, 'First.\n\nThe rest.'),
  'content/notes/b.md': post(2, { title: '' }, 'A passing thought.'),
  'content/notes/c.md': post(3, { status: 'unlisted' }),
  'content/other.md': post(4),
};

test("a query's feed has its order, in any format, with bodies or excerpts", async () => {
  const feeds = {
    '/notes.xml': { query: 'notes', title: 'Notes', description: 'Short ones.' },
    '/notes.atom': { query: 'notes', format: 'atom', content: 'excerpt' },
    '/notes.json': { query: 'notes', format: 'json', content: 'excerpt' },
  };
  const site = await buildSite({ ...notes, 'site/site.json': settings({ feeds }) });
  expect(site.messages).toEqual([]);
  expect(Object.keys(feeds).map((url) => parseFeed(site.text(url)).format)).toEqual([
    'rss',
    'atom',
    'json',
  ]);

  const rss = parseRssFeed(site.text('/notes.xml'));
  expect(rss).toMatchObject({ title: 'Notes', description: 'Short ones.' });
  expect(rss.items.map(({ title, description }) => [title, description])).toEqual([
    ['A', 'First.'],
    [undefined, 'A passing thought.'],
  ]);
  expect(rss.items[0].content.encoded).toContain('The rest.');
  expect(parseAtomFeed(site.text('/notes.atom')).entries).toHaveLength(2);
  expect(parseJsonFeed(site.text('/notes.json')).items[0].content_text).toBe('First.');
  expect(site.text('/notes.atom') + site.text('/notes.json')).not.toContain('The rest.');
  expect(feedsInHead(site, '/other/')).toEqual(['/feed.xml', ...Object.keys(feeds)]);
});

test('a feed belongs to the list of its query, in each language', async () => {
  const site = await buildSite({
    ...notes,
    'site/site.json': settings({
      languages: { en: {}, de: {} },
      lists: { '/all/': { query: 'notes' } },
      feeds: { '/notes.xml': { query: 'notes' } },
    }),
    'content/notes/a.de.md': post(1, { title: 'Eins' }),
  });
  expect(feedsInHead(site, '/all/')).toEqual(['/notes.xml', '/feed.xml']);
  expect(feedsInHead(site, '/de/')).toEqual(['/de/feed.xml', '/de/notes.xml']);
  expect(feedsInHead(site, '/other/')).toEqual(['/feed.xml']);
  expect(site.page('/all/').values('main .feed-link', 'href')).toEqual(['/notes.xml']);
  expect(parseRssFeed(site.text('/de/notes.xml'))).toMatchObject({
    link: 'https://example.org/de/all/',
    items: [{ title: 'Eins' }],
  });
});

test('a feed in the settings takes the place of the usual one at its URL', async () => {
  const feeds = { '/feed.xml': { query: 'notes' } };
  const site = await buildSite({ ...notes, 'site/site.json': settings({ feeds }) });
  expect(site.messages).toEqual([]);
  expect(titles(site, '/feed.xml')).toEqual(['A', undefined]);
});

test('`sectionFeed` gives each section a feed of the articles anywhere below it', async () => {
  const files = {
    'content/trips/a.md': post(1),
    'content/trips/asia/_index.md': markdown({ title: 'Asia' }),
    'content/trips/asia/b.md': post(2),
    'content/c.md': post(3),
  };
  const off = await buildSite(files);
  expect(off.files()).not.toHaveProperty(['trips/feed.xml']);

  const site = await off.rebuild({ 'site/site.json': settings({ routes: { sectionFeed: true } }) });
  expect(titles(site, '/trips/feed.xml')).toEqual(['B', 'A']);
  expect(parseRssFeed(site.text('/trips/asia/feed.xml'))).toMatchObject({
    title: 'Asia · Example',
    link: 'https://example.org/trips/asia/',
    items: [{ title: 'B' }],
  });
  expect(feedsInHead(site, '/trips/')).toEqual(['/trips/feed.xml', '/feed.xml']);
});

test.each([
  [{ '/x.xml': { query: 'all-tags' } }, '`all-tags` gives no articles or pages'],
  [{ '/x/': { query: 'notes' } }, '`/x/` is a folder, but a feed is a file.'],
  [{ '/x.xml': { query: 'notes', format: 'rdf' } }, '`rss`'],
])('the feed %j is refused', async (feeds, message) => {
  const site = await buildSite({ ...notes, 'site/site.json': settings({ feeds }) });
  expect(site.messages).toEqual([expect.stringContaining(message)]);
});
