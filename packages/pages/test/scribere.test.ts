import { isError } from '@stampwork/problems';
import { expect, test } from 'vitest';
import { buildAt, temporaryFolder, writeFiles } from '../../core/test/site.js';
import { article, png } from './bare.js';

const page = (main) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title data-slot="page-title">Placeholder</title>
<!-- meta:head -->
<link rel="stylesheet" href="/assets/site.css">
</head>
<body>
<nav><a href="/">Home</a> <a data-href="archive-root">Archive</a> <a href="/about/">About</a></nav>
<main>
${main}
</main>
</body>
</html>
`;

const meta = (attrs, valueKey) => ({ tag: 'meta', attrs, valueKey });
const link = (attrs, rest) => ({ tag: 'link', attrs, valueAttr: 'href', ...rest });

const files = {
  'config/prose-lint.json': '{}',
  'content/site.json': JSON.stringify({
    siteName: 'Bench Notes',
    siteDescription: 'Notes from a workbench.',
    siteUrl: 'https://example.org/notes',
    customDomain: '',
    author: 'The editors',
    language: 'en-AU',
    meta: [
      meta({ name: 'description' }, 'meta-description'),
      link({ rel: 'canonical' }, { valueKey: 'canonical-url' }),
      link({ rel: 'alternate' }, { valueKey: 'feed-url', titleKey: 'site-name' }),
      meta({ property: 'og:title' }, 'og-title'),
      meta({ property: 'og:type' }, 'og-type'),
      meta({ property: 'og:image' }, 'og-image'),
      meta({ property: 'article:published_time' }, 'article-published-time'),
      meta({ property: 'article:section' }, 'article-section'),
      meta({ name: 'twitter:card' }, 'twitter-card'),
      meta({ name: 'theme-color' }, 'theme-color'),
      meta({ name: 'generator', content: 'A workbench' }),
    ],
  }),
  'content/queries.json': JSON.stringify({
    'latest-posts': { source: 'blog', status: 'published', sort: 'date-desc', limit: 10 },
    'article-pages': { source: 'blog', status: 'published', sort: 'date-asc' },
  }),
  'content/assets/site.css': 'body { margin: 0; }',
  'content/templates/about.html': page('<h1>About</h1>'),
  'content/templates/article.html': page(
    '<template data-query="article-page" data-view="article"></template>',
  ),
  'content/templates/summary-index.html': page(`<h1 data-slot="page-heading">Placeholder</h1>
<p data-slot="page-intro"></p>
<section data-slot="page-body"></section>
<aside data-slot="page-extra"></aside>`),
  'content/2025/12/30/01-flux/article.md': article(
    { title: 'Flux', summary: 'Why joints fail.', series: 'soldering', tags: ['Hand Tools'] },
    '# Flux\n\nFlux cleans the metal.',
  ),
  'content/2026/01/04/01-irons/article.md': article(
    { title: 'Irons', series: 'soldering', tags: ['hand-tools'], thumbnail: 'iron.png' },
    '# Irons\n\n![An iron](assets/iron.png "A chisel tip")',
  ),
  'content/2026/01/04/01-irons/assets/iron.png': png(8, 4),
  'content/2026/01/05/01-wick/article.md': article({ title: 'Wick', status: 'draft' }),
};

function buildScribere(changes = {}) {
  const root = temporaryFolder();
  writeFiles(root, { ...files, ...changes });
  return buildAt(root);
}

test('a Scribere site builds unchanged, with its URLs', async () => {
  const site = await buildScribere();
  // Its own templates have a `<title>`, but the theme's 404 page relies on `meta` for one.
  expect(site.problems).toMatchObject([{ severity: 'info', rule: 'no-title-tag' }]);
  const names = Object.keys(site.files()).filter((name) => !name.startsWith('assets/'));
  await expect(`${names.join('\n')}\n`).toMatchFileSnapshot('snapshots/scribere/files.txt');
  for (const [name, url] of [
    ['home', '/'],
    ['article', '/content/2026/01/04/01-irons/'],
    ['about', '/about/'],
  ])
    await expect(site.text(url)).toMatchFileSnapshot(`snapshots/scribere/${name}.html`);
});

test('its lists have summaries in the classes that its stylesheet expects, and year links', async () => {
  const site = await buildScribere();
  const tag = site.page('/tags/handtools/');
  const inItem = (name) => tag.texts(`.summary-list > .summary-item .summary .summary-${name}`);
  expect(inItem('title')).toEqual(['Irons', 'Flux']);
  expect(['header', 'meta-line', 'thumb', 'text'].map((name) => inItem(name).length)).toEqual([
    2, 2, 1, 1,
  ]);
  expect(tag.values('aside a', 'href')).toEqual([
    '/notes/tags/handtools/2026/',
    '/notes/tags/handtools/2025/',
  ]);
  expect(site.page('/series/soldering/').texts('h1, .summary-title')).toEqual([
    'soldering',
    'Flux',
    'Irons',
  ]);
  expect(site.page('/tags/').texts('aside a')).toEqual([]);
});

test('an empty list says so', async () => {
  const site = await buildScribere({ 'content/2025': null, 'content/2026': null });
  expect(site.page('/').texts('.summary-empty')).toEqual(['Nothing here yet.']);
});

test('its lint settings are read', async () => {
  const site = await buildScribere({ 'config/prose-lint.json': '{' });
  expect(site.problems.filter(isError)).toMatchObject([
    { severity: 'error', file: 'config/prose-lint.json' },
  ]);
});
