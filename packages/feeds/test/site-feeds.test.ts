import { parseAtomFeed, parseJsonFeed, parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildBare, markdown, png, settings } from '../../pages/test/bare.js';

const post = (day, fields = {}, body?) => markdown({ date: `2026-01-0${day}`, ...fields }, body);
const itemsOf = (site, url) => parseRssFeed(site.text(url)).items ?? [];
const titles = (site, url) => itemsOf(site, url).map(({ title }) => title);

test('the three formats hold the same listed articles, newest first', async () => {
  const site = await buildBare({
    'site/site.json': settings({ routes: { atom: '/atom.xml', jsonFeed: '/feed.json' } }),
    'content/a.md': post(1),
    'content/b.md': post(2, { title: '*B*', tags: ['x'], author: 'Example Press' }),
    'content/c.md': post(3, { status: 'unlisted' }),
    'content/d.md': post(4, { status: 'draft' }),
    'content/page.md': 'Text.',
  });
  const urls = ['https://example.org/b/', 'https://example.org/a/'];
  const { items } = parseJsonFeed(site.text('/feed.json'));
  expect(itemsOf(site, '/feed.xml').map(({ link }) => link)).toEqual(urls);
  expect(parseAtomFeed(site.text('/atom.xml')).entries.map(({ id }) => id)).toEqual(urls);
  expect(items.map(({ url }) => url)).toEqual(urls);
  expect(items[0]).toMatchObject({
    title: 'B',
    content_html: '<p>Text.</p>',
    tags: ['x'],
    authors: [{ name: 'Example Press' }],
  });
});

test('a limit keeps the newest, however a list is sorted', async () => {
  const fields = { tags: ['x'], series: 'y' };
  const site = await buildBare({
    'site/queries.json': '{ "latest-posts": { "sort": "date-asc", "limit": 2 } }',
    'content/a.md': post(1, fields),
    'content/b.md': post(2, fields),
    'content/c.md': post(3, fields),
  });
  for (const url of ['/feed.xml', '/tags/x/feed.xml', '/series/y/feed.xml'])
    expect(titles(site, url)).toEqual(['C', 'B']);
});

test('each language has its own feed', async () => {
  const site = await buildBare({
    'site/site.json': settings({ languages: { en: {}, de: { siteName: 'Beispiel' } } }),
    'content/a.md': post(1, { title: 'One' }),
    'content/a.de.md': post(1, { title: 'Eins' }),
  });
  expect(titles(site, '/feed.xml')).toEqual(['One']);
  expect(parseRssFeed(site.text('/de/feed.xml'))).toMatchObject({
    title: 'Beispiel',
    language: 'de',
    link: 'https://example.org/de/',
    items: [{ title: 'Eins' }],
  });
});

test('a moved article keeps its first URL as its guid', async () => {
  const site = await buildBare({
    'site/urls.json': '{ "version": 1, "urls": { "/old/": { "kind": "article" } } }',
    'content/new.md': post(1, { aliases: ['/old'] }),
  });
  expect(itemsOf(site, '/feed.xml')).toMatchObject([
    { link: 'https://example.org/new/', guid: { value: 'https://example.org/old/' } },
  ]);
});

test('a body reads without a browser: terms are listed, and every URL is absolute', async () => {
  const site = await buildBare({
    'site/glossary.yaml': 'cache: A {{Term|store}}, see [[b]].\nstore: A place.',
    'content/a/index.md': post(1, {}, 'A {{Term|cache}} ![[a.png]] [[b]]\n\n@@Fold\n\nMore.'),
    'content/a/a.png': png(4, 2),
    'content/b.md': 'Text.',
  });
  const [{ description, content }] = itemsOf(site, '/feed.xml');
  expect(description).toBe('A cache b');
  expect(content.encoded).toMatchInlineSnapshot(`
    "<p>A <em>cache</em> <img src="https://example.org/a/a.png" alt="a.png" width="4" height="2"> <a href="https://example.org/b/">b</a></p>
    <details class="article-fold"><summary>Read more</summary><p>More.</p></details><dl><dt>cache</dt><dd><p>A <em>store</em>, see <a href="https://example.org/b/">b</a>.</p></dd><dt>store</dt><dd><p>A place.</p></dd></dl>"
  `);
});
