import { expect, test } from 'vitest';
import { importedSite } from './hugo-site.js';

const page = (frontmatter = '', body = 'Text.') => `+++\n${frontmatter}\n+++\n${body}\n`;

function zolaSite(config, files) {
  const settings = `base_url = "https://example.org"\ntitle = "Example"\n${config}\n`;
  return importedSite({ 'config.toml': settings, ...files });
}

test('pages keep their URLs, with one pattern for dated names', async () => {
  const post = page('title = "Tea"');
  const site = await zolaSite('[languages.fr]', {
    'content/blog/_index.md': page('title = "Blog"'),
    'content/blog/2020-01-01-tea.md': post,
    'content/blog/2020-01-01-tea.fr.md': page('title = "Thé"\nslug = "thé vert"'),
    'content/blog/2020-01-02_cake/index.md': page('title = "Cake"\naliases = ["old/cake"]'),
    'content/blog/2020-01-02_cake/recipe.md': page('title = "Recipe"'),
    'content/Crème.md': page('title = "Cream"'),
    'content/moved.md': page('title = "Moved"\npath = "far/away"'),
  });
  expect(site.report).toMatchObject({ from: 'zola', urls: { lost: [] } });
  expect(site.file('content/blog/2020-01-01-tea.md')).toBe(post);
  const urls = [
    '/blog/tea/',
    '/fr/blog/the-vert/',
    '/blog/cake/',
    '/blog/2020-01-02_cake/recipe/',
    '/creme/',
    '/far/away/',
  ];
  expect(urls.flatMap((url) => site.page(url).texts('h1'))).toEqual([
    'Tea',
    'Thé',
    'Cake',
    'Recipe',
    'Cream',
    'Moved',
  ]);
  expect(site.text('/old/cake/')).toContain('/blog/cake/');
});

test('taxonomies, pagers, feeds and the menu carry over', async () => {
  const post = (day) =>
    page(`title = "T"\ndate = 2020-01-0${day}\n[taxonomies]\ntags = ["Ice Téa"]`);
  const site = await zolaSite(
    'generate_feeds = true\ntaxonomies = [{name = "tags", feed = true}]\n[extra]\nmenu = [{name = "Blog", url = "$BASE_URL/blog/"}]',
    {
      'content/blog/_index.md': page('paginate_by = 1\ngenerate_feeds = true'),
      'content/blog/a.md': post(1),
      'content/blog/b.md': post(2),
      'content/blog/map.txt': 'map',
    },
  );
  expect(site.report.urls.lost).toEqual([]);
  for (const url of ['/atom.xml', '/blog/atom.xml']) {
    expect(site.text(url)).toContain('<id>https://example.org/blog/a/</id>');
  }
  for (const url of ['/tags/ice-tea/page/2/', '/tags/ice-tea/atom.xml', '/blog/page/2/']) {
    expect(site.text(url)).toContain('/blog/a/');
  }
  expect(site.text('/blog/map.txt')).toBe('map');
  expect(site.file('site/data/menu.yaml')).toBe('- title: Blog\n  url: /blog/\n');
});

test('what Zola withheld stays withheld', async () => {
  const site = await zolaSite('ignored_content = ["*/notes/*"]', {
    'content/future.md': page('title = "Future"\ndate = 2030-01-01'),
    'content/draft.md': page('title = "Secret"\ndraft = true'),
    'content/part.md': page('title = "Secret"\nrender = false'),
    'content/plans/_index.md': page('draft = true'),
    'content/plans/deep/one.md': page('title = "Secret"'),
    'content/plans/budget.txt': 'Secret',
    'content/blog/_index.md': page('sort_by = "date"\nredirect_to = "future"', 'Secret'),
    'content/blog/undated.md': page('title = "Secret"'),
    'content/notes/one.md': page('title = "Secret"'),
  });
  expect(site.page('/future/').texts('h1')).toEqual(['Future']);
  expect(site.shows('Secret')).toBe(false);
});

test('links, heading ids and fences become ours, but not in code', async () => {
  const site = await zolaSite('', {
    'content/docs/a.md': page(
      'title = "A"',
      '[B](@/b.md#v1-2) `[B](@/b.md)`\n\n```rust,linenos,hl_lines=1 3-4,name=a.rs\nx\n```',
    ),
    'content/b.md': page('title = "B"', '## v1.2\n\n## 🚀 Go\n\n## Plain'),
  });
  expect(site.body('docs/a.md')).toBe(
    '[B](../b.md#v1-2) `[B](@/b.md)`\n\n```rust {1,3-4} title="a.rs"\nx\n```\n',
  );
  expect(site.body('b.md')).toBe('## v1.2 {#v1-2}\n\n## 🚀 Go {#rocket-go}\n\n## Plain\n');
});

test('shortcodes become snippets or Markdown', async () => {
  const site = await zolaSite('[extra]\nshop = "Leaf"', {
    'templates/shortcodes/quote.html':
      '<blockquote>{{ body }}{% if by %}<cite>{{ by }}</cite>{% endif %} at {{ config.extra.shop }}</blockquote>',
    'templates/shortcodes/teas.md':
      '{% set data = load_data(path="teas.toml") %}{% for tea in data.teas | reverse %}- {{ tea | upper }}\n{% endfor %}',
    'teas.toml': 'teas = ["a", "b"]',
    'content/a.md': page(
      '',
      '{% quote(by="Ann") %}\nOne\n{% end %}\n\n{{ teas() }}\n\n`{{/* teas() */}}`',
    ),
  });
  expect(site.body('a.md')).toBe('{{Quote|by=Ann|One}}\n\n- B\n- A\n\n`{{ teas() }}`\n');
  expect(site.page('/a/').texts('blockquote')).toEqual(['OneAnn at Leaf']);
});

test("what a page's own template showed of its [extra] goes into the text", async () => {
  const site = await zolaSite('', {
    'templates/book.html':
      '{% extends "base.html" %}{% block main %}<h1>{{ page.title }}</h1><p><b>By</b> {{ page.extra.by }}, {{ page.extra.at }}</p>{{ page.content | safe }}{% endblock %}',
    'content/a.md': page(
      'title = "A"\ntemplate = "book.html"\n[extra]\nby = "Ann"\nat = 2020-01-01T10:00:00Z\nnote = "Secret"',
    ),
  });
  expect(site.body('a.md')).toBe('\n**By** Ann, 2020-01-01T10:00:00Z\n\nText.\n');
});
