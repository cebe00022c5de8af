import { describe, expect, test } from 'vitest';
import { hugoSite, importedSite } from './hugo-site.js';
import { jekyllSite, page } from './jekyll-site.js';

const inJekyll = async (body, config = '') => {
  const site = await jekyllSite(config, { '_posts/2024-03-01-a.md': page('title: A', body) });
  return site.body('posts/2024-03-01-a.md').trimEnd();
};
const zolaSite = (config, frontmatter, body) =>
  importedSite({
    'zola.toml': `base_url = "https://example.org"\n${config}`,
    'content/a.md': `+++\ntitle = "A"\ndate = 2024-03-01\n${frontmatter}\n+++\n${body}\n`,
  });

describe('formulas', () => {
  test.each([
    '$$\na\n=\nb\n-\nc\n$$',
    '> $$\n> a\n> =\n> b\n> $$',
    '$$\na\n: b\n\n# c\n^\n$$',
    '$$\n|a| b |\n|c| d |\n$$',
    'Code `$$` first.\n\n$$\na==b==c\n=\n[x](a b)\n$$',
  ])('%j stays as it is', async (body) => {
    expect(await inJekyll(body, 'math: true')).toBe(body);
    const hugo = await hugoSite('[params]\nmath = true', {
      'content/a.md': page('title: A', body),
    });
    expect(hugo.body('a.md')).toBe(`${body}\n`);
    const zola = await zolaSite(
      '[extra]\nkatex = true\n[markdown]\ndefinition_list = true',
      '',
      body,
    );
    expect(zola.body('a.md')).toBe(`${body}\n`);
  });

  function withPassthrough(delimiters, body, files = {}) {
    const config = `[params]\nmath = true\n[markup.goldmark.extensions.extras.superscript]\nenable = true
[markup.goldmark.extensions.passthrough]\nenable = true\n[markup.goldmark.extensions.passthrough.delimiters]\n${delimiters}`;
    return hugoSite(config, { 'content/a.md': page('title: A', body), ...files });
  }

  test("only the delimiters of Hugo's passthrough enclose a formula", async () => {
    const site = await withPassthrough(
      `block = [['\\[', '\\]'], ['$$', '$$']]\ninline = [['\\(', '\\)'], ['@@', '@@']]`,
      'From $5 and then 6$, `$a$`, $3 or $4.\n\n\\(x^2+y^2\\) @@a*b*c@@2\n\n\\[z\\]\n\n$$\nw\n$$',
    );
    expect(site.page('/a/').texts('article p')).toContain('From $5 and then 6$, $a$, $3 or $4.');
    expect(site.page('/a/').texts('math')).toEqual(['x2+y2', 'a∗b∗c', 'z', 'w']);
  });

  test('dollars stay formulas if passthrough or the script read them', async () => {
    const listed = await withPassthrough(`inline = [['$', '$']]`, '$x$');
    const scripted = await withPassthrough(`block = [['$$', '$$']]`, '$x$', {
      'layouts/_partials/math.html': `MathJax = { tex: { inlineMath: [['$', '$']] } }`,
    });
    expect([listed.body('a.md'), scripted.body('a.md')]).toEqual(['$x$\n', '$x$\n']);
  });
});

test("Liquid's integers and floats are Ruby's", async () => {
  const cases = [
    ['{{ 300 | divided_by: 200.0 | ceil }}', '2'],
    ['{{ 300 | divided_by: 200 }} {{ -7 | divided_by: 2 }} {{ -7 | modulo: 3 }}', '1 -4 2'],
    ['{{ 300 | times: 1.0 | divided_by: 200 }} {{ 400 | divided_by: 200.0 }}', '1.5 2.0'],
    [
      '{% assign n = 200.0 %}{{ 300 | divided_by: n }}{% if n == 200 and 300 > n %}!{% endif %}',
      '1.5!',
    ],
    [
      '{{ 300 | divided_by: site.speed }} {{ site.speed }} {{ "3.0" | divided_by: "2" }}',
      '1.5 200.0 1.5',
    ],
    [
      '{{ 1.5 | plus: 1.5 | divided_by: 2 }} {{ 0.1 | plus: 0.2 }} {{ "3 cups" | minus: nil }}',
      '1.5 0.3 3',
    ],
    [
      '{{ 2.5 | round }} {{ -2.5 | round }} {{ 1.005 | round: 2 }} {{ 2.04 | round: 1 }}',
      '3 -3 1.01 2.0',
    ],
    [
      '{{ -2.0 | abs }} {{ 1 | at_least: 2.0 }} {{ 1 | at_most: 2.0 }} {{ 2.0 | floor }}',
      '2.0 2.0 1 2',
    ],
  ];
  const body = await inJekyll(cases.map(([liquid]) => liquid).join('\n\n'), 'speed: 200.0');
  expect(body.split('\n\n')).toEqual(cases.map(([, text]) => text));
});

describe('a shortcode that cannot be run', () => {
  const withFailing = (name, body) =>
    hugoSite('theme = "t"', {
      [`themes/t/layouts/shortcodes/${name}.html`]: '{{ .Site.Config.Privacy }}{{ .Inner }}',
      'content/a.md': page('title: A', body),
    });

  test.each([
    ['youtube', 'ab--cd', 'https://www.youtube-nocookie.com/embed/ab--cd'],
    [
      'youtube-lite',
      'id="ab--cd" start=30',
      'https://www.youtube-nocookie.com/embed/ab--cd?start=30',
    ],
    ['vimeo', '123', 'https://player.vimeo.com/video/123'],
  ])('%s is a player', async (name, args, address) => {
    const site = await withFailing(name, `{{< ${name} ${args} >}}`);
    expect(site.page('/a/').values('iframe', 'src')).toEqual([address]);
  });

  test("gives what Hugo's own of that name does", async () => {
    const site = await withFailing('highlight', '{{< highlight go >}}\n*a*\n{{< /highlight >}}');
    expect(site.body('a.md')).toBe('```go\n*a*\n```\n');
  });

  test('is kept as typed in a comment if nothing of it shows, and the report says so', async () => {
    const site = await withFailing('chart', '{{< chart ab--cd >}}');
    expect(site.body('a.md')).toBe('%% {{< chart ab--cd >}} %%\n');
    expect(site.notes).toContain('Nothing shows in its place');
  });
});

test.each([
  [
    '{{ with .Page.GetPage (.Get 0) }}{{ .RenderShortcodes }}{{ end }}',
    '{{% include "/parts/tea" %}}',
  ],
  ['{{ (site.GetPage (.Get 0)).Content }}', '{{< include "parts/tea.md" >}}'],
  ['{{ (.Page.Resources.Get (.Get 0)).RenderShortcodes }}', '{{% include "part.md" %}}'],
])('%s includes a text', async (include, call) => {
  const part = '## Tea\n\nBy *{{< param title >}}* <!-- Secret -->, [B]({{< ref "/b" >}}).';
  const site = await hugoSite('', {
    'layouts/_shortcodes/include.html': include,
    'content/a/index.md': page('title: A', call),
    'content/a/part.md': page('title: Ann', part),
    'content/parts/tea.md': page('title: Ann\nbuild: {render: never, list: never}', part),
    'content/b.md': page('title: B'),
  });
  expect(site.page('/a/').texts('article h2, article em')).toEqual(['Tea', 'Ann']);
  expect(site.page('/a/').values('article p a', 'href')).toContain('/b/');
  expect(site.shows('Secret')).toBe(false);
});

test('an include of a draft gives nothing, and one of itself is reported', async () => {
  const site = await hugoSite('', {
    'layouts/_shortcodes/include.html':
      '{{ with .Page.GetPage (.Get 0) }}{{ .RenderShortcodes }}{{ end }}',
    'content/a.md': page('title: A', '{{% include "b" %}}'),
    'content/b.md': page('title: B\ndraft: true', 'Secret'),
    'content/c.md': page('title: C', '{{% include "c" %}}\n\n{{% include "c" %}}'),
  });
  expect(site.shows('Secret')).toBe(false);
  expect(site.notes).toContain('which an import cannot give');
});

describe("a post's own authors", () => {
  const creditsIn = (site, url) => {
    const [json] = site.page(url).texts('script[type="application/ld+json"]');
    return [JSON.parse(json).author].flat().map(({ name }) => name);
  };

  test.each([
    ['author: [Ann, Bo]', ['Ann', 'Bo']],
    ['author: {name: Ann, twitter: ann}', ['Ann']],
    ['author: {display_name: Ann, login: a}', ['Ann']],
    ['author: "[Cy](https://cy.example/)"', ['Cy']],
    ['author: di', ['Di Lee']],
    ['authors: [di, Bo, ed]', ['Di Lee', 'Bo', 'Ed Ray']],
    ['', ['Owner']],
  ])('%j credits %j', async (key, names) => {
    const post = page(`title: A\ndate: 2024-03-01\n${key}`);
    const people = 'di: {name: Di Lee}';
    const jekyll = await jekyllSite('author: Owner\npermalink: /:title/\ncollections: [authors]', {
      '_posts/2024-03-01-a.md': post,
      '_data/authors.yml': people,
      '_authors/ray.md': page('short_name: ed\nname: Ed Ray'),
    });
    const hugo = await hugoSite('[params]\nauthor = "Owner"', {
      'content/a.md': post,
      'data/people.yml': people,
      'data/authors/ed.toml': '[name]\ndisplay = "Ed Ray"',
    });
    expect([creditsIn(jekyll, '/a/'), creditsIn(hugo, '/a/')]).toEqual([names, names]);
  });

  test('an author that is inherited, or within a table, is credited', async () => {
    const files = { 'content/a.md': page('title: A\ndate: 2024-03-01') };
    const defaults =
      'permalink: /:title/\nauthors: {di: {name: Di}}\ndefaults: [{scope: {path: ""}, values: {author: di}}]';
    const sites = [
      await hugoSite('[cascade.params]\nauthor = "Di"', files),
      await hugoSite('', { 'content/a.md': page('date: 2024-03-01\nparams: {author: Di}') }),
      await jekyllSite(defaults, { '_posts/2024-03-01-a.md': page('title: A') }),
      await zolaSite('author = "Owner"', '[extra]\nauthor = "Di"', 'Text.'),
    ];
    expect(sites.map((site) => creditsIn(site, '/a/'))).toEqual(Array(4).fill(['Di']));
  });
});
