import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { createPreview } from '../../core/src/preview.js';
import {
  buildAt,
  buildSite,
  createSite,
  markdown,
  readFiles,
  settings,
  temporaryFolder,
  writeFiles,
} from '../../core/test/site.js';

const posts = {
  'content/a.md': markdown({ title: 'A', date: '2026-01-01' }),
  'content/b.md': markdown({ title: 'B', date: '2026-01-02' }),
};

/** A theme whose home page shows a query of articles, a query of data, and a field of data. */
function themeIn(folder) {
  return {
    [`${folder}/queries.json`]: '{"picks": {"limit": 1}, "friends": {"source": "data/friends"}}',
    [`${folder}/data/friends.yaml`]: '- { title: Tea, url: "https://tea.example/" }',
    [`${folder}/data/labels.json`]: '{"motto": "Warm the pot"}',
    [`${folder}/templates/home.html`]: `<template data-query="picks" data-view="link"></template>
      <template data-query="friends" data-view="link"></template>
      <p data-field="site.data.labels.motto"></p>`,
  };
}

const themed = { ...posts, ...themeIn('own'), 'site/site.json': settings({ theme: 'own' }) };
const shown = (site, url = '/') => site.page(url).texts('a, p');

describe("a theme's queries and data", () => {
  test.each([
    ['a folder', 'themes/plain', 'themes/plain'],
    ['a package', '@tea/plain', 'node_modules/@tea/plain'],
  ])('count, from %s', async (_, theme, folder) => {
    const files = { ...posts, ...themeIn(folder), 'site/site.json': settings({ theme }) };
    const site = await buildSite(files);
    expect(site.messages).toEqual([]);
    expect(shown(site)).toEqual(['B', 'Tea', 'Warm the pot']);
  });

  test("give way to the site's, name by name and in any format", async () => {
    const site = await buildSite({
      ...themed,
      'site/queries.json': '{"picks": {"sort": "date-asc"}}',
      'site/data/friends.csv': 'title,url\nPots,https://pots.example/',
    });
    expect(site.messages).toEqual([]);
    expect(shown(site)).toEqual(['A', 'B', 'Pots', 'Warm the pot']);
  });

  test("a site's folder replaces the theme's file of that name, and its file a folder", async () => {
    const site = await buildSite({ ...themed, 'site/data/labels/motto.json': '["Own"]' });
    expect([site.messages, shown(site).at(-1)]).toEqual([[], 'Own']);

    const swapped = await site.rebuild({
      'site/data/labels': null,
      'site/data/labels.json': '{"motto": "Mine"}',
      'own/data/labels.json': null,
      'own/data/labels/motto.json': '["Theirs"]',
    });
    expect([swapped.messages, shown(swapped).at(-1)]).toEqual([[], 'Mine']);
  });

  test("a theme's translation of a file goes when the site replaces that file", async () => {
    const site = await buildSite({
      ...themed,
      'site/site.json': settings({ theme: 'own', languages: { en: {}, de: {} } }),
      'own/data/labels.de.json': '{"motto": "Kanne wärmen"}',
    });
    expect(shown(site, '/de/').at(-1)).toBe('Kanne wärmen');
    const own = await site.rebuild({ 'site/data/labels.yaml': 'motto: Mine' });
    expect(shown(own, '/de/').at(-1)).toBe('Mine');
  });

  test('have their faults reported in place, unless the site replaces them', async () => {
    const site = await buildSite({
      ...themed,
      'own/queries.json': '{"picks": {},\n"friends": {"source": "categories"}}',
      'own/data/labels.json': '{"motto": ',
    });
    expect(site.problems.map(({ file, rule }) => [file, rule])).toEqual([
      ['own/data/labels.json', expect.any(String)],
      ['own/queries.json', 'invalid-query'],
    ]);
    const mended = await site.rebuild({
      'site/queries.json': '{"friends": {"source": "data/friends"}}',
      'site/data/labels.yaml': 'motto: Mine',
    });
    expect(mended.messages).toEqual([]);
  });

  const edits = [
    [{ 'own/queries.json': '{"picks": {}, "friends": {"source": "data/friends"}}' }, '>A<'],
    [{ 'own/data/labels.json': '{"motto": "Pour slowly"}' }, 'Pour slowly'],
    [{ 'site/data/labels.yaml': 'motto: Mine' }, 'Mine'],
    [{ 'site/data/labels.yaml': null }, 'Pour slowly'],
  ];

  test('are followed by a cached build', async () => {
    let site = await buildSite(themed);
    for (const [files, text] of edits) {
      site = await site.rebuild(files);
      expect(site.text('/')).toContain(text);
      const clean = await buildAt(site.root, { cache: false, out: 'clean' });
      expect(site.files()).toEqual(clean.files());
    }
  });

  test('are followed by the preview', async () => {
    const root = createSite(themed);
    const preview = createPreview({ root });
    await preview.refresh();
    expect(preview.sources()).toContain(`${root}/own`);
    for (const [files, text] of edits) {
      writeFiles(root, files);
      await preview.refresh(Object.keys(files));
      expect(JSON.stringify((await preview.answer('/')).content)).toContain(text);
    }
  });
});

describe('init --theme', () => {
  test('writes nothing that would hide the theme, and takes a path as it was typed', async () => {
    const folder = temporaryFolder();
    writeFiles(folder, {
      ...themeIn('plain'),
      'plain/queries.json': '{"latest-posts": {"limit": 0}, "picks": {}, "friends": {}}',
    });
    const started = await stampwork(folder, 'init', 'blog', '--theme', `${folder}/plain`);
    expect(started).toMatchObject({ code: 0, err: '' });
    const files = readFiles(`${folder}/blog/site`);
    expect(Object.keys(files)).toEqual(['queries.json', 'site.json']);
    expect(JSON.parse(files['site.json']).theme).toBe('../plain');

    const site = await buildAt(`${folder}/blog`);
    expect(site.messages).toEqual([]);
    expect(shown(site)).toContain('Warm the pot');
    expect(site.text('/feed.xml')).not.toContain('<item>');
  });

  test('refuses a theme that is not there, and writes nothing', async () => {
    const root = temporaryFolder();
    const { code, err } = await stampwork(root, 'init', '--theme', 'mozaic');
    expect([code, fs.readdirSync(root)]).toEqual([1, []]);
    expect(err).toContain('The theme `mozaic` is neither a folder nor an installed package.');
  });
});

describe('a copy of a default file', () => {
  async function hidersOf(files) {
    const root = temporaryFolder();
    await stampwork(root, 'init');
    writeFiles(root, { 'site/site.json': settings({ theme: 'own' }), ...files });
    const { problems, ok } = await buildAt(root, { strict: true });
    expect(ok).toBe(true);
    return problems.filter(({ rule }) => rule === 'hidden-theme-file');
  }
  const namesOf = (problems) => problems.map(({ file }) => file.replace(/^site\/|\.html$/g, ''));

  test.each([
    ['assets/own.css', []],
    ['partials/layout.html', ['partials/layout']],
    ['templates/article.html', ['templates/article', 'templates/page']],
    ['templates/tag.html', ['templates/summary-index']],
    ['templates/home.html', ['templates/home', 'templates/summary-index']],
  ])("is reported only if it hides the theme's %s", async (name, expected) => {
    expect(namesOf(await hidersOf({ [`own/${name}`]: '<slot></slot>' }))).toEqual(expected);
  });

  test('is known from an earlier release, whatever its line ends', async () => {
    const released = `<template data-partial="layout">
<div class="prose">
  <h1 data-field="fallbackTitle"></h1>
  <template data-query="article-page" data-images="lazy responsive" data-sizes="(max-width: 44rem) 100vw, 42rem"></template>
</div>
<ul class="tag-list">
  <template data-query="page-items" data-view="tag-list">
    <li class="summary-empty" data-translate>Nothing here yet.</li>
  </template>
</ul>
</template>
`;
    const [problem] = await hidersOf({
      'own/templates/terms.html': '',
      'site/templates/terms.html': released.replaceAll('\n', '\r\n'),
      'site/templates/summary-index.html': null,
    });
    expect(problem).toMatchObject({
      severity: 'info',
      file: 'site/templates/terms.html',
      message:
        "This is an unchanged copy of a default file, and it hides the theme's `templates/terms.html`. Delete it to use the theme's.",
    });
  });

  test('is not reported once it is edited, or if it is empty', async () => {
    const problems = await hidersOf({
      'own/partials/layout.html': '<slot></slot>',
      'own/partials/custom/head.html': '<meta name="theme">',
      'site/partials/layout.html': '<main><slot></slot></main>',
      'site/partials/custom/head.html': '',
    });
    expect(problems).toEqual([]);
  });

  test('may be the query that `init` wrote', async () => {
    const theirs = { 'own/queries.json': '{"latest-posts": {"limit": 6}}' };
    expect(await hidersOf(theirs)).toMatchObject([{ file: 'site/queries.json', line: 3 }]);
    const edited = { 'site/queries.json': '{"latest-posts": {"limit": 9}}' };
    expect(await hidersOf({ ...theirs, ...edited })).toEqual([]);
  });
});
