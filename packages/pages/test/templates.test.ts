import { expect, test } from 'vitest';
import { article, buildBare, buildSite, document, markdown, settings } from './bare.js';

/** Templates that print their own paths. */
const named = (...paths) => Object.fromEntries(paths.map((path) => [`${path}.html`, path]));
const used = (site, ...urls) =>
  urls.map((url) => site.text(url).trim().replace('site/templates/', ''));
const ofSite = (...names) => named(...names.map((name) => `site/templates/${name}`));

const content = {
  'content/2026/01/01/01-one/article.md': article({ tags: ['a'], series: 'b' }),
  'content/about.md': 'Text.',
  'content/guide/setup.md': 'Text.',
};
const urls = ['/content/2026/01/01/01-one/', '/about/', '/', '/tags/a/', '/series/b/'];
const moreUrls = ['/content/', '/content/2026/01/', '/tags/a/2026/', '/guide/', '/tags/'];

test('each kind of page has its template', async () => {
  const names = ['article', 'page', 'home', 'tag', 'series', 'archive', 'section', 'terms'];
  const site = await buildSite({ ...content, ...ofSite(...names) });
  expect(used(site, ...urls)).toEqual(names.slice(0, 5));
  expect(used(site, ...moreUrls)).toEqual(['archive', 'archive', 'tag', 'section', 'terms']);
});

test('two templates are enough for every page and list', async () => {
  const site = await buildSite({ ...content, ...ofSite('article', 'summary-index') });
  expect(used(site, ...urls, ...moreUrls)).toEqual([
    ...Array(2).fill('article'),
    ...Array(8).fill('summary-index'),
  ]);
});

test("`layout` comes first, then the top section's folder", async () => {
  const site = await buildSite({
    ...ofSite('page', 'wide', 'guide/article', 'guide/section', 'guide/wide'),
    'content/a.md': markdown({ layout: 'wide' }),
    'content/b.md': 'Text.',
    'content/guide/c.md': markdown({ layout: 'wide.html' }),
    'content/guide/deep/d.md': 'Text.',
  });
  expect(used(site, '/a/', '/b/', '/guide/c/', '/guide/deep/d/', '/guide/')).toEqual([
    'wide',
    'page',
    'guide/wide',
    'guide/article',
    'guide/section',
  ]);
});

test.for([
  ['a folder', 'themes/plain', 'themes/plain'],
  ['a package', 'plain-theme', 'node_modules/plain-theme'],
])('the site beats its theme in %s, which beats the default', async ([, theme, folder]) => {
  const site = await buildSite({
    ...content,
    ...named('site/templates/page', `${folder}/templates/page`, `${folder}/templates/home`),
    ...named('site/partials/a', `${folder}/partials/a`, `${folder}/partials/b`),
    [`${folder}/assets/plain.css`]: 'p {}',
    'site/pages/x.html':
      '<template data-partial="a"></template> <template data-partial="b"></template>',
    'site/site.json': settings({ theme }),
  });
  expect(used(site, '/about/', '/', '/x.html', '/assets/plain.css')).toEqual([
    'page',
    `${folder}/templates/home`,
    `site/partials/a ${folder}/partials/b`,
    'p {}',
  ]);
  expect(site.page('/tags/a/').texts('.summary-title')).toEqual(['One']);
});

test('a file in `pages/` is stamped at its own path, and named by its heading', async () => {
  const site = await buildBare({
    ...content,
    'site/pages/now/index.html': document(
      '<h1>Now</h1><template data-query="latest-posts" data-view="summary"></template>',
    ),
    'site/pages/404.html': 'Lost',
    'site/pages/now/data.txt': '<template data-query="x">',
  });
  expect(site.page('/now/').texts('title, .summary-title')).toEqual(['Now · Example', 'One']);
  expect(site.text('/404.html')).toBe('Lost\n');
  expect(site.text('/now/data.txt')).toBe('<template data-query="x">');
});

test('`alias.html` replaces the redirect page', async () => {
  const site = await buildBare({
    'site/templates/alias.html': '<a data-field-href="target">Moved</a>',
    'content/a.md': markdown({ aliases: ['/old'] }),
  });
  expect(site.text('/old/')).toBe('<a href="/a/">Moved</a>\n');
});

test('every fault is reported with its place in one run, and the last output stays', async () => {
  const before = await buildBare({ 'content/a.md': 'Text.' });
  const output = before.files();
  const site = await before.rebuild({
    'content/a.md': markdown({ layout: 'artcle' }, 'Changed.'),
    'content/b.md': markdown({ status: 'publshed' }),
    'site/templates/article.html': [
      '<template data-query="latest-post"></template>',
      '<template data-query="latest-posts" data-view="sumary"></template>',
      '  <template data-partial="one"></template>',
      '<template data-query="latest-posts" data-images="lazzy"></template>',
    ].join('\n'),
    'site/partials/one.html': '<template data-partial="two"></template>',
    'site/partials/two.html': '\n<template data-partial="one"></template>',
  });
  expect(site.ok).toBe(false);
  expect(site.messages).toEqual([
    'content/a.md:2:1: warning: There is no template `artcle`. Did you mean `article`?',
    expect.stringMatching(/^content\/b.md:2:1: error: .*Did you mean `published`\?$/),
    'site/partials/two.html:2:1: error: Partials include one another: one → two → one. Remove one of these `data-partial`s.',
    'site/templates/article.html:1:1: error: Unknown query `latest-post`. Did you mean `latest-posts`?',
    'site/templates/article.html:2:1: error: Unknown view `sumary`. Did you mean `summary`?',
    'site/templates/article.html:4:1: error: `data-images` cannot be `lazzy`. Did you mean `lazy`?',
  ]);
  expect(site.files()).toEqual(output);
});

test('a view that names itself for ever is an error at its place', async () => {
  const slot = '<template data-query="article-page" data-view="again"></template>';
  const site = await buildBare({
    'site/templates/article.html': slot,
    'site/views/again.html': slot,
    'content/a.md': 'Text.',
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^site\/views\/again.html:1:1: error: Views nest more than 200 deep/),
  ]);
});

test('`data-translate` looks up text and attributes in the words of each language', async () => {
  const site = await buildBare({
    'site/site.json': settings({
      words: { Next: 'Onward' },
      languages: { en: {}, de: { words: { 'Read on': '<Weiter>', Next: 'Nächste' } } },
    }),
    'site/templates/article.html':
      '<p data-translate> Read\n on </p><p title="Next" data-translate="title">Next</p>',
    'content/a.md': 'Text.',
    'content/a.de.md': 'Text.',
  });
  expect(site.text('/a/')).toBe('<p> Read on </p><p title="Onward">Next</p>\n');
  expect(site.text('/de/a/')).toBe('<p> &#x3C;Weiter> </p><p title="Nächste">Next</p>\n');
});

test('a link in a `<nav>` is marked on its page and in its section, wherever a page is', async () => {
  const links = ['/', '/guide/', '/guide/a/'].map((url) => `<a href="${url}">x</a>`).join('');
  const template = `<nav>${links}</nav><a href="/guide/">x</a>`;
  const site = await buildBare({
    'site/site.json': settings({ siteUrl: 'https://example.org/base/' }),
    'site/templates/article.html': template,
    'site/templates/summary-index.html': template,
    'content/guide/a.md': 'Text.',
    'content/guide/b.md': markdown({ url: '/elsewhere/' }),
  });
  const marks = (url) =>
    site
      .page(url)
      .values('a', 'ariaCurrent')
      .map((mark) => mark ?? '-')
      .join(' ');
  expect(['/', '/guide/', '/guide/a/', '/elsewhere/'].map(marks)).toEqual([
    'page - - -',
    '- page - -',
    '- true page -',
    '- true - -',
  ]);
});

test('three posts of one day, two to a page, are each listed once', async () => {
  const site = await buildSite({
    'site/site.json': settings({ pageSize: 2 }),
    'content/2026/01/01/01-a/article.md': article({}),
    'content/2026/01/01/02-b/article.md': article({}),
    'content/2026/01/01/03-c/article.md': article({}),
  });
  expect(site.page('/content/').texts('.summary-title')).toEqual(['C', 'B']);
  expect(site.page('/content/page/2/').texts('.summary-title')).toEqual(['A']);
  expect(site.page('/content/page/2/').texts('title')).toEqual(['Archive · Page 2 · Example']);
});
