import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { buildAt, buildSite, markdown, settings, temporaryFolder } from '../../core/test/site.js';
import { ownSite, picture, twoLanguages, withTheme } from './sites.js';

const build = (files, options?) => buildSite(withTheme('mosaic', files), options);

const posts = {
  'content/a/index.md': markdown({
    title: 'A',
    date: '2026-03-01',
    thumbnail: 'a.svg',
    tags: ['tea'],
  }),
  'content/a/a.svg': picture('teal'),
  'content/b.md': markdown(
    { title: 'B', date: '2026-01-09', tags: ['tea'] },
    '## 1\n\n### 2\n\n#### 3',
  ),
  'content/c.md': markdown({ title: '', date: '2025-12-31' }, 'Out of milk.'),
};

test('`init --theme mosaic` makes a site that passes a strict build, with no notice', async () => {
  const root = temporaryFolder();
  expect(await stampwork(root, 'init', '--theme', 'mosaic')).toMatchObject({ code: 0, err: '' });
  const site = await buildAt(root, { strict: true });
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('.card-title')).toEqual(['Hello, world']);
  expect(site.text('/assets/mosaic.css')).toContain('@layer mosaic');
});

test("a site's own folder of that name comes first, and a slip gets the name", async () => {
  const own = await build({ 'mosaic/templates/home.html': '<p>Own</p>' });
  expect(own.page('/').texts('p')).toEqual(['Own']);
  const slip = await own.rebuild({ 'site/site.json': settings({ theme: 'mozaic' }) });
  expect(slip.messages.join()).toContain('Stampwork itself has `mosaic`.');
});

test.each([
  ["the repository's site", ownSite()],
  ['two languages', twoLanguages()],
  ['no content', {}],
])('it shows %s with no problem, and only search has a script', async (_name, files) => {
  const site = await build(files, { strict: true });
  expect(site.messages).toEqual([]);
  const scripted = Object.entries(site.files()).filter(([, text]) => text.includes('<script src'));
  expect(scripted.filter(([name]) => !name.endsWith('search/index.html'))).toEqual([]);
});

test('each article has one card, with its cover if it has one', async () => {
  const site = await build(posts);
  const home = site.page('/');
  expect(home.texts('.card-title')).toEqual(['A', 'B', 'December 31, 2025']);
  expect(home.values('.card img', 'src')).toEqual(['/a/a.svg']);
  expect(home.texts('.card-art:empty')).toHaveLength(2);
  expect(home.texts('.card[data-note] .card-excerpt')).toEqual(['Out of milk.']);
  expect(site.page('/a/').values('.cover', 'src')).toEqual(['/a/a.svg']);
  expect(site.page('/a/').texts('.related .card-title')).toEqual(['B']);
});

test('the archive goes by year, and the contents stop at the third level', async () => {
  const site = await build(posts);
  expect(site.page('/content/').texts('.year :is(h2, time, a)').join()).toBe(
    '2026,Mar 1,A,Jan 9,B,2025,Dec 31,Out of milk.',
  );
  expect(site.page('/b/').texts('.contents a')).toEqual(['1', '2']);
  expect(site.page('/tags/').texts('.terms li')).toEqual(['tea 2 entries']);
});

test('a home page in pages has its text once, and one with no articles shows the pages', async () => {
  const site = await build({
    ...posts,
    'site/site.json': settings({ pageSize: 2, lists: { '/': { query: 'all-published-posts' } } }),
    'content/_index.md': 'Welcome.',
  });
  expect(site.page('/').texts('.hero p, .card-title')).toEqual(['Welcome.', 'A', 'B']);
  expect(site.page('/page/2/').texts('.hero p, .card-title')).toEqual(['December 31, 2025']);

  const pages = await build({ 'content/about.md': '# About' });
  expect(pages.page('/').texts('.card-title')).toEqual(['About']);
});

test('its own words are translated', async () => {
  const site = await build(twoLanguages());
  expect(site.page('/ar/tags/').texts('.terms span')).toEqual(['3 صفحات']);
  expect(site.page('/ar/content/').texts('.year time')[0]).toBe('1 فبراير');
});

test("the footer has the site's links to elsewhere", async () => {
  const site = await build({ 'site/data/elsewhere.csv': 'title,url\nCode,https://code.example/' });
  expect(site.page('/').values('.colophon [rel=me]', 'href')).toEqual(['https://code.example/']);
});
