import fs from 'node:fs';
import path from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { selectAll } from 'hast-util-select';
import { describe, expect, test } from 'vitest';
import { article, buildSite, markdown, settings } from '../../core/test/site.js';
import { picture, repository, twoLanguages } from './sites.js';

const theme = path.join(repository, 'packages/theme');

function namesIn(folder, from = theme) {
  return fs
    .readdirSync(path.join(from, folder), { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => name.replaceAll('\\', '/').slice(0, -'.html'.length))
    .sort();
}

describe('a site in two languages, with sections three deep', () => {
  test('passes a strict build', async () => {
    const site = await buildSite(twoLanguages(), { strict: true });
    expect(site.messages).toEqual([]);
    expect(site.ok).toBe(true);
  });

  test('shows the way up, sideways and into the other language', async () => {
    const site = await buildSite(twoLanguages());
    const english = site.page('/kinds/green/japan/matcha/');
    expect(english.texts('.breadcrumbs a')).toEqual(['Kinds', 'Green', 'Japan']);
    expect(english.texts('.in-section p')).toEqual(['Next Sencha']);
    expect(english.values('.translations a', 'href')).toEqual(['/ar/kinds/green/japan/matcha/']);

    const arabic = site.page('/ar/kinds/green/japan/matcha/');
    expect(arabic.values('html', 'dir')).toEqual(['rtl']);
    expect(arabic.texts('.breadcrumbs a')).toEqual(['الأنواع', 'الأخضر', 'اليابان']);
    expect(arabic.texts('.skip-link')).toEqual(['انتقل إلى المحتوى']);
  });

  test('has these whole pages', async () => {
    const site = await buildSite(twoLanguages());
    const pages = {
      home: '/',
      article: '/content/2026/01/05/01-leaves/',
      'article-rtl': '/ar/content/2026/01/05/01-leaves/',
      page: '/kinds/green/japan/matcha/',
      section: '/kinds/',
      tag: '/tags/tea/',
      terms: '/series/',
      archive: '/content/page/2/',
      search: '/search/',
      alias: '/leaves/',
      withdrawn: '/gone/',
      404: '/404.html',
    };
    for (const [name, url] of Object.entries(pages)) {
      await expect(site.text(url)).toMatchFileSnapshot(`snapshots/${name}.html`);
    }
  });
});

test('a lone article has no empty heading, list or landmark, and no script', async () => {
  const site = await buildSite({ 'content/2026/01/01/01-a/article.md': article({ title: 'A' }) });
  const page = site.page('/content/2026/01/01/01-a/');
  expect(page.texts('h1, h2')).toEqual(['A']);
  expect(page.texts('main nav, main ul, main footer, script:not([type$=json])')).toEqual([]);
});

test('the title is added only where the body has none', async () => {
  const site = await buildSite({ 'content/a.md': markdown({ title: 'Listed' }, '# Written') });
  expect(site.page('/a/').texts('h1')).toEqual(['Written']);
});

test('a thumbnail is on its own page if the site asks, and the body does not show it', async () => {
  const post = (body) => markdown({ title: 'A', date: '2026-01-01', thumbnail: 'pot.svg' }, body);
  const shown = (site) => site.page('/a/').values('.article-thumb', 'src');
  let site = await buildSite({
    'content/a/index.md': post('Tea.'),
    'content/a/pot.svg': picture(),
  });
  expect(shown(site)).toEqual([]);

  site = await site.rebuild({ 'site/site.json': settings({ showThumbnails: true }) });
  expect(shown(site)).toEqual(['/a/pot.svg']);
  site = await site.rebuild({ 'content/a/index.md': post('![A pot](pot.svg)') });
  expect(shown(site)).toEqual([]);
  expect(site.files()).toEqual((await site.rebuild({}, { cache: false, out: 'clean' })).files());
  site = await site.rebuild({ 'content/a/index.md': post('[A pot](pot.svg)') });
  expect(shown(site)).toEqual(['/a/pot.svg']);
});

test('a draft has a badge, on its page and in lists', async () => {
  const draft = article({ title: 'A', status: 'draft' });
  const site = await buildSite({ 'content/2026/01/01/01-a/article.md': draft }, { drafts: true });
  expect(site.page('/content/2026/01/01/01-a/').texts('.draft')).toEqual(['Draft']);
  expect(site.page('/').texts('.draft')).toEqual(['Draft']);
});

test('a home page with no articles shows the pages as a nested menu, or says that it is empty', async () => {
  const empty = await buildSite({ 'content/_index.md': '# Welcome' });
  expect(empty.page('/').texts('main li')).toEqual(['Nothing here yet.']);

  const site = await empty.rebuild({
    'content/guide/deep/_index.md': markdown({ title: 'Deep' }),
    'content/guide/deep/end.md': markdown({ title: 'End' }),
  });
  expect(site.page('/').texts('main li li li a')).toEqual(['End']);
});

test('a summary shows tags, series and sections too', async () => {
  const slots = ['all-tags', 'all-series', 'sections'].map(
    (name) => `<template data-query="${name}" data-view="summary"></template>`,
  );
  const site = await buildSite({
    'content/notes/a.md': markdown({ date: '2026-01-01', tags: ['tea'], series: 'Brewing' }),
    'content/notes/_index.md': markdown({ title: 'Notes' }),
    'site/queries.json': '{"sections": {"source": "pages"}}',
    'site/pages/all.html': slots.join(''),
  });
  const page = site.page('/all.html');
  expect(page.texts('.summary-title')).toEqual(['tea', 'Brewing', 'Notes']);
  expect(page.texts('.summary-meta-line')).toEqual(Array(3).fill('Entries: 1'));
});

test('a post in another language says so, and stays at its URL', async () => {
  const site = await buildSite({
    'content/a.md': markdown({ title: 'שלום', date: '2026-01-01', lang: 'he' }, 'עולם.'),
  });
  expect(site.messages).toEqual([]);
  const languagesOf = (url, selector) =>
    ['lang', 'dir'].map((name) => site.page(url).values(selector, name).join(' '));
  expect(languagesOf('/a/', 'html, article, article > header')).toEqual([
    'en he en',
    'ltr rtl ltr',
  ]);
  expect(languagesOf('/', '.summary-title, .summary-text')).toEqual(['he he', 'rtl rtl']);
});

test('the contents show a formula as one', async () => {
  const site = await buildSite({ 'content/a.md': '# A\n\n## Area $\\pi r^2$\n\n## Volume' });
  expect(site.page('/a/').texts('.contents a math :is(mi, mn)')).toEqual(['π', 'r', '2']);
});

test('no page gains links as the archive grows', async () => {
  async function mostLinks(count) {
    const files = { 'site/site.json': settings({ pageSize: 3 }) };
    for (let index = 0; index < count; index++) {
      const fields = { date: '2026-01-01', tags: ['tea'], series: 'Brewing' };
      files[`content/notes/${index}.md`] = markdown(fields);
      files[`content/page-${index}.md`] = markdown({});
    }
    const pages = Object.values((await buildSite(files)).files());
    return Math.max(...pages.map((text) => text.split('<a ').length));
  }
  expect(await mostLinks(60)).toBe(await mostLinks(30));
});

describe('the public names', () => {
  const manual = fs.readFileSync(path.join(repository, 'docs/theme.md'), 'utf8');
  const missingFromManual = (names) => names.filter((name) => !manual.includes(`\`${name}\``));
  const folders = ['templates', 'partials', 'views'];

  test('stay as they are', () => {
    expect(folders.map((folder) => namesIn(folder).join(' '))).toEqual([
      '404 alias article home page search section summary-index terms withdrawn',
      'breadcrumbs contents custom/article-end custom/head layout meta/h-entry meta/h-feed meta/head narrower pagination see-also series summary',
      'article-meta-bottom article-meta-top book-link category link link-list menu meta/alternate meta/author meta/feed next-page note note-title page-number period previous-page summary summary-list summary-title tag-list term-group thumbnail translation',
    ]);
  });

  test.each([
    ['', 'stampwork.css', 'Results: {count}'],
    ['themes/mosaic', 'mosaic.css', '# entry|# entries'],
  ])('of `%s` are in the manual, with every variable and word', (below, sheet, word) => {
    const from = path.join(theme, below);
    const css = fs.readFileSync(path.join(from, 'assets', sheet), 'utf8');
    const variables = /:root \{[^}]+/.exec(css)[0].match(/--[\w-]+/g);
    const words = folders.flatMap((folder) =>
      namesIn(folder, from).flatMap((name) => {
        const html = fs.readFileSync(path.join(from, folder, `${name}.html`), 'utf8');
        // A selector does not look into a `<template>`.
        const tree = fromHtml(html.replace(/<(\/?)template/g, '<$1x-template'));
        return selectAll('[data-translate]', tree).flatMap(wordsOf);
      }),
    );
    const names = folders.flatMap((folder) => namesIn(folder, from));
    expect(words).toContain(word);
    expect(missingFromManual([...names, ...variables, ...words])).toEqual([]);
  });
});

function wordsOf({ properties, children }) {
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  if (properties.dataFormat) return /:(.*)\}/.exec(properties.dataFormat)[1];
  return properties.dataTranslate
    ? properties.dataTranslate.split(' ').map((name) => properties[camelCase(name)])
    : children.flatMap(({ value }) => value?.trim() || []);
}
