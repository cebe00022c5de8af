import { expect, test } from 'vitest';
import { buildBare, markdown, png, settings } from './bare.js';

const metaOf = (page) => {
  const [names, properties, contents] = ['name', 'property', 'content'].map((key) =>
    page.values('meta[content]', key),
  );
  return Object.fromEntries(contents.map((value, at) => [names[at] ?? properties[at], value]));
};

test("an article's head describes it in plain text", async () => {
  const site = await buildBare({
    'site/site.json': settings({ author: 'The editors' }),
    'content/a/a.png': png(1, 1),
    'content/a/index.md': markdown({
      ...{ title: 'A *title*', summary: 'A `summary`', thumbnail: 'a.png' },
      ...{ date: '2024-03-01', updated: '2024-05-02' },
    }),
  });
  const page = site.page('/a/');
  expect(page.texts('title')).toEqual(['A title · Example']);
  expect(page.values('[rel=canonical]', 'href')).toEqual(['https://example.org/a/']);
  expect(metaOf(page)).toMatchObject({
    description: 'A summary',
    'og:type': 'article',
    'og:title': 'A title',
    'og:url': 'https://example.org/a/',
    'og:image': 'https://example.org/a/a.png',
    'article:published_time': '2024-03-01',
    'twitter:card': 'summary_large_image',
  });
  expect(JSON.parse(page.texts('script')[0])).toEqual({
    '@context': 'https://schema.org',
    '@type': 'BlogPosting',
    headline: 'A title',
    description: 'A summary',
    url: 'https://example.org/a/',
    image: 'https://example.org/a/a.png',
    inLanguage: 'en',
    datePublished: '2024-03-01',
    dateModified: '2024-05-02',
    author: { '@type': 'Person', name: 'The editors' },
  });
});

test("the home page has the site's name once, and a tag's page offers its feed first", async () => {
  const site = await buildBare({
    'site/site.json': settings({ siteDescription: 'Notes', routes: { atom: '/atom.xml' } }),
    'content/a.md': markdown({ date: '2024-03-01', tags: ['x'] }),
  });
  expect(site.page('/').texts('title')).toEqual(['Example']);
  expect(metaOf(site.page('/'))).toMatchObject({ description: 'Notes', 'og:type': 'website' });
  expect(site.page('/tags/x/').values('[rel=alternate]', 'href')).toEqual(
    ['tags/x/feed.xml', 'feed.xml', 'atom.xml'].map((path) => `https://example.org/${path}`),
  );
});

test('unlisted pages, redirects and the 404 page ask not to be indexed', async () => {
  const site = await buildBare({
    'content/a.md': markdown({ aliases: ['/old'] }),
    'content/b.md': markdown({ status: 'unlisted' }),
  });
  const robots = (url) => metaOf(site.page(url)).robots;
  expect(['/a/', '/b/', '/old/', '/404.html'].map(robots)).toEqual([
    undefined,
    ...Array(3).fill('noindex'),
  ]);
  expect(site.page('/old/').values('[rel=canonical]', 'href')).toEqual(['https://example.org/a/']);
  expect(site.page('/404.html').values('[rel=canonical]', 'href')).toEqual([]);
});

test('`hreflang` names a page and its listed translations', async () => {
  const site = await buildBare({
    'site/site.json': settings({ languages: { en: {}, ar: {}, de: {} } }),
    'content/a.md': 'Text.',
    'content/a.ar.md': 'Text.',
    'content/a.de.md': markdown({ status: 'unlisted' }),
    'content/alone.md': 'Text.',
  });
  expect(site.page('/ar/a/').values('[hreflang]', 'hrefLang')).toEqual(['ar', 'en']);
  expect(site.page('/a/').values('[hreflang]', 'href')).toEqual([
    'https://example.org/a/',
    'https://example.org/ar/a/',
  ]);
  for (const url of ['/alone/', '/de/a/']) expect(site.page(url).texts('[hreflang]')).toEqual([]);
});

test('a `<title>` beside `meta:head` is not doubled', async () => {
  const template = '<!doctype html><title>Own</title><!-- meta:head --><h1>Heading</h1>';
  const site = await buildBare({
    'site/templates/article.html': template,
    'site/pages/b.html': template,
    'content/a.md': 'Text.',
  });
  expect(site.page('/a/').texts('title')).toEqual(['A · Example']);
  expect(site.page('/b.html').texts('title')).toEqual(['Own · Example']);
  const replaced = await site.rebuild({ 'site/partials/meta/head.html': '<meta name="x">' });
  expect(replaced.page('/a/').texts('title')).toEqual(['Own']);
});
