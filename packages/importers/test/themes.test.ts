import { describe, expect, test } from 'vitest';
import { hugoSite, importedSite } from './hugo-site.js';
import { jekyllSite, page } from './jekyll-site.js';

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>';
const post = (fields = '', body = 'Text.') => page(`title: Tea\ndate: 2020-01-02\n${fields}`, body);
const warnings = ({ report }) =>
  report.problems.filter(({ severity }) => severity !== 'info').map(({ message }) => message);
const zolaSite = (files) =>
  importedSite({ 'config.toml': 'base_url = "https://example.org"\ntitle = "Tea"', ...files });

describe('covers', () => {
  test.each([
    ['image: pot.svg', 'content/tea/pot.svg', '/tea/pot.svg'],
    ['cover: {image: img/pot.svg}', 'static/img/pot.svg', '/img/pot.svg'],
    ['params: {featuredImage: /pot.svg}', 'static/pot.svg', '/pot.svg'],
    ['banner_image: pot.svg', 'assets/pot.svg', '/pot.svg'],
    ['image: /img//a pot.svg', 'static/img/a pot.svg', '/img/a%20pot.svg'],
    ['resources: [{name: featured-image, src: pot.svg}]', 'content/tea/pot.svg', '/tea/pot.svg'],
    ['image: pot.svg', 'content/tea/Pot.svg', '/tea/Pot.svg'],
    ['image: tea/pot.svg', 'content/tea/pot.svg', '/tea/pot.svg'],
    ['', 'content/tea/featured.svg', '/tea/featured.svg'],
    ['image: https://a.example/pot', 'static/a.txt', 'https://a.example/pot'],
  ])('`%s` with %s is the thumbnail', async (fields, file, src) => {
    const site = await hugoSite('', { 'content/tea/index.md': post(fields), [file]: picture });
    expect(site.text('/')).toMatch(new RegExp(`<img[^>]* src="${src}"`));
    expect(site.settings.showThumbnails).toBe(true);
    expect([site.messages, warnings(site)]).toEqual([[], []]);
  });

  test('Jekyll and Zola have them too', async () => {
    const sites = [
      await jekyllSite('', { 'tea/index.md': post('header: {teaser: /a.svg}'), 'a.svg': picture }),
      await zolaSite({ 'content/tea.md': post('extra: {banner: a.svg}'), 'static/a.svg': picture }),
    ];
    for (const site of sites)
      expect(site.text('/tea/')).toContain('content="https://example.org/a.svg"');
  });

  test.each(['cover: {image: pot.svg, hidden: true}', 'image: ubuntu', 'header: Hello'])(
    '`%s` is none',
    async (fields) => {
      const text = post(fields);
      const site = await hugoSite('', { 'content/a/index.md': text, 'content/a/pot.svg': picture });
      expect(site.file('content/a/index.md')).toBe(text);
      expect(warnings(site)).toEqual([]);
    },
  );

  test('one that is gone is reported', async () => {
    const site = await hugoSite('', { 'content/tea.md': post('image: gone.png') });
    expect(warnings(site)).toEqual([expect.stringContaining('The cover `gone.png`')]);
    expect(site.messages).toEqual([]);
  });
});

test.each([
  ['_default/single.html', '<p class="lead">{{ .Description }}</p>', true],
  ['partials/article/top.html', '{{ with .Params.description }}<h3>{{ . }}</h3>{{ end }}', true],
  ['_default/single.html', '<meta name="description" content="{{ .Description }}">', false],
  ['_default/list.html', '<p>{{ .Description }}</p>', false],
])('a description in %s, as `%s`, is a subtitle: %s', async (path, layout, isShown) => {
  const files = { [`layouts/${path}`]: layout, 'content/tea.md': post('description: Hot') };
  const site = await hugoSite('', files);
  expect(site.page('/tea/').texts('main p').includes('Hot')).toBe(isShown);
});

describe('a page that its layout filled', () => {
  test.each([
    ['content/old.md', 'url: /all/'],
    ['content/page/old/index.md', 'url: /all/\ndate: 2019-01-01'],
    ['content/all/_index.md', ''],
  ])('%s becomes a list', async (file, fields) => {
    const site = await hugoSite('', {
      [file]: page(`title: Everything\nlayout: archives\n${fields}`, ''),
      'content/posts/tea.md': post(),
    });
    expect(site.page('/all/').texts('h1')).toEqual(['Everything']);
    expect(site.text('/all/')).toContain('href="/posts/tea/"');
    expect([site.messages, site.report.urls.lost]).toEqual([[], []]);
  });

  test.each(['search', 'page/search'])(
    '%s gives way to the search page, and any other is reported',
    async (path) => {
      const site = await hugoSite('', {
        [`content/${path}.md`]: page('title: Find\nlayout: search', ''),
        'content/links.md': page('title: Links\nlayout: links', ''),
      });
      expect(site.text('/search/')).toContain('type="search"');
      expect(warnings(site)).toEqual([expect.stringContaining('the layout `links`')]);
      expect(site.report.urls.lost).toEqual([]);
    },
  );

  test('links to its `externalUrl`', async () => {
    const site = await hugoSite('', {
      'content/a.md': post('externalUrl: https://a.example/', ''),
    });
    expect(site.page('/a/').texts('.prose a')).toEqual(['https://a.example/']);
  });
});

test('analytics, comments and other menus are reported, unless they were off', async () => {
  const config = `googleAnalytics = "G-1"
[services.disqus]
shortname = "tea"
[params.giscus]
mapping = "title"
repo = ""
[params.umami]
enable = false
id = "1"
[[menu.footer]]
name = "Shop"
url = "https://shop.example/"`;
  const site = await hugoSite(config, { 'content/tea.md': post() });
  expect(warnings(site).sort()).toEqual([
    expect.stringContaining('the menu `footer`'),
    expect.stringContaining('analytics, which the old one had from `googleanalytics`.'),
    expect.stringContaining('comments, which the old one had from `services.disqus`.'),
  ]);
  expect(site.file('site/data/footer-menu.yaml')).toContain('https://shop.example/');
});

test('a `mermaid` shortcode becomes a fence', async () => {
  const site = await hugoSite('', {
    'layouts/shortcodes/mermaid.html': '<div class="mermaid">{{ .Inner }}</div>',
    'content/a.md': post('', '{{< mermaid >}}\ngraph LR\n  A --> B\n{{< /mermaid >}}'),
  });
  expect(site.body('a.md').trim()).toBe('```mermaid\ngraph LR\n  A --> B\n```');
});

test('repeated keys in data, data that cannot be read, and doubled slashes do not fail a build', async () => {
  const site = await jekyllSite('', {
    '_data/words.yml': 'en:\n  a: one # first\n  b: 1.10\n  a: two\n',
    '_data/broken.yml': 'a: [',
    'img/a.svg': picture,
    'a.md': page('title: A', '![A](/img//a.svg) `](/a//b)` [B](https://a.example//b)'),
  });
  expect(site.messages).toEqual([]);
  expect(site.file('site/data/words.yml')).toBe('en:\n  b: 1.10\n  a: two\n');
  expect(site.file('site/old-data/broken.yml')).toBe('a: [');
  expect(site.body('a.md')).toBe('![A](/img/a.svg) `](/a//b)` [B](https://a.example//b)\n');
});
