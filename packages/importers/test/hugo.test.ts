import { expect, test } from 'vitest';
import { hugoSite, importedSite } from './hugo-site.js';
import { page } from './jekyll-site.js';

const tea = page('title: Tea\ndate: 2020-03-01');

test('a pattern keeps the URLs, and a post that needs no change keeps its bytes', async () => {
  const post = '+++\r\nTitle = "Tea"   # green\r\ndate = 2020-03-01\r\n+++\r\nSome  *text*.\r\n';
  const site = await hugoSite('[permalinks]\nposts = "/:year/:month/:slug/"', {
    'content/posts/a.md': post,
    'content/posts/b.md': page('title: .NET 8\ndate: 2020-04-01'),
    'content/posts/c.md': page('title: C\ndate: 2020-05-01\nslug: "%c2%abs%c3%b8t%c2%bb"'),
  });
  expect(site.file('content/posts/a.md')).toBe(post);
  expect(site.settings.permalinks).toEqual({ page: { posts: '/:year/:month/:slug/' } });
  expect(Object.keys(site.files())).toEqual(
    expect.arrayContaining(
      ['2020/03/tea', '2020/04/.net-8', '2020/05/søt'].map((url) => `${url}/index.html`),
    ),
  );
});

test.each([
  { 'config.yaml': 'title: Mine\nbaseurl: https://a.example/' },
  { 'hugo.json': '{"Title": "Mine", "baseURL": "https://a.example/"}' },
  {
    'config/_default/hugo.toml': 'title = "Mine"\nbaseURL = "/"',
    'config/production/hugo.yaml': 'baseURL: https://a.example/',
    'config/development/hugo.yaml': 'title: Preview',
  },
])('settings are read from %o', async (files) => {
  const { settings } = await importedSite({ ...files, 'content/tea.md': tea });
  expect(settings).toMatchObject({ siteName: 'Mine', siteUrl: 'https://a.example/' });
});

test('faulty settings are refused with their place', async () => {
  await expect(hugoSite('paginate = ', {})).rejects.toMatchObject({
    problem: { rule: 'import-source', file: 'hugo.toml', line: 3 },
  });
});

test('terms, pagers, feeds, aliases, menus, data and static files carry over', async () => {
  const site = await hugoSite('paginate = 1\n[[menu.main]]\nname = "Posts"\nurl = "/posts/"', {
    'layouts/index.html': '{{ range .Paginator.Pages }}{{ end }}',
    'content/posts/a.md': page(
      'title: A\ndate: 2020-01-01\ntags: [C++, C, Ice Tea]\naliases: [/old.html]',
    ),
    'content/posts/b.md': page('title: B\ndate: 2020-01-02\ncategories: [Travel]'),
    'content/posts/map.txt': 'loose',
    'data/shops.yaml': '- name: Leaf',
    'static/robots.txt': 'static',
    'static/assets/custom.css': 'a {}',
  });
  const urls = [
    '/tags/c++/',
    '/tags/c/',
    '/tags/ice-tea/index.xml',
    '/categories/travel/',
    '/page/2/',
  ];
  for (const url of [...urls, '/posts/page/1/', '/posts/index.xml', '/old.html']) {
    expect(site.text(url)).toContain('<');
  }
  expect(site.text('/index.xml')).toMatch(/<guid[^>]*>https:\/\/example.org\/posts\/a\/</);
  expect([site.text('/robots.txt'), site.text('/posts/map.txt')]).toEqual(['static', 'loose']);
  expect(site.file('site/data/menu.yaml')).toBe('- title: Posts\n  url: /posts/\n');
  expect(site.text('/assets/custom.css')).toBe('a {}');
  expect(site.file('site/data/shops.yaml')).toBe('- name: Leaf');
});

test('languages keep their prefixes, and one that is off stays behind', async () => {
  const site = await hugoSite(
    'disableLanguages = ["fr"]\n[languages.en]\n[languages.de]\n[languages.fr]',
    {
      'content/tea.md': tea,
      'content/tea.de.md': page('title: Tee\nslug: tee'),
      'content/tea.fr.md': page('title: Secret'),
    },
  );
  expect(site.page('/de/tee/').texts('h1')).toEqual(['Tee']);
  expect(site.text('/en/')).toContain('refresh');
  expect(site.shows('Secret')).toBe(false);
});

test('what Hugo withheld stays withheld', async () => {
  const site = await hugoSite('ignoreFiles = ["notes"]', {
    'content/tea.md': page(
      'title: Tea',
      'Text <!-- Secret --> and {{% comment %}}Secret{{% /comment %}}.',
    ),
    'content/draft.md': page('title: Secret\ndraft: true'),
    'content/future.md': page('title: Secret\ndate: 2030-01-01'),
    'content/expired.md': page('title: Secret\nexpiryDate: 2020-01-01'),
    'content/parts/index.md': page('title: Secret\nheadless: true'),
    'content/plans/_index.md': page('title: Secret\ndraft: true'),
    'content/plans/one.md': page('title: Secret'),
    'content/plans/budget.txt': 'Secret',
    'content/notes/one.md': page('title: Secret'),
    'content/trip/index.md': page('title: Trip'),
    'content/trip/aside.md': page('title: Secret'),
  });
  expect(site.report.pages).toBe(2);
  expect(site.shows('Secret')).toBe(false);
});

test('posts in the future are public if the site was deployed with -F', async () => {
  const site = await hugoSite('', {
    'netlify.toml': '[build]\ncommand = "hugo -F"\n',
    'content/soon.md': page('title: Soon\ndate: 2030-01-01'),
  });
  expect(site.page('/soon/').texts('h1')).toEqual(['Soon']);
});

test('an HTML page is not read as Markdown', async () => {
  const site = await hugoSite('', {
    'content/a.html': page('title: A', '<div>\n\n    <p>2 *is* two</p>\n\n</div>'),
  });
  expect(site.page('/a/').texts('article div > p')).toContain('2 *is* two');
});

test.each([
  ['0.55.0', 'see-it-https-a-example'],
  ['0.120.0', 'see-ithttpsaexample'],
  ['0.150.0', 'see-it'],
])('a heading keeps the id that Hugo %s gave it', async (version, id) => {
  const site = await hugoSite('', {
    'netlify.toml': `[build.environment]\nHUGO_VERSION = "${version}"`,
    'content/a.md': page('title: A', '## See [it](https://a.example)'),
  });
  expect(site.page('/a/').values('article h2', 'id')).toEqual([id]);
});

test("Goldmark's additions become Markdown, and a first-level heading leaves the title", async () => {
  const site = await hugoSite(
    '[params]\nmath = true\n[markup.goldmark.parser.attribute]\nblock = true',
    {
      'content/a.md': page(
        'title: A',
        '# Kinds\n\nTea\n: A drink\n\nWide\n{.wide}\n\n```go {hl_lines=[2,"4-5"]}\na\n```\n\n\\\\(a\\_1\\\\) ==b==',
      ),
    },
  );
  expect(site.page('/a/').texts('h1, article h2, dd, .wide, mark')).toEqual([
    'A',
    'Kinds',
    'A drink',
    'Wide',
  ]);
  expect(site.body('a.md')).toContain('```go {2,4-5}\na\n```\n\n$a_1$ \\==b==');
});

test('only the files of assets/ that a published page names are published', async () => {
  const site = await hugoSite('', {
    'assets/img/a.svg': '<svg id="shown"/>',
    'assets/img/b.svg': '<svg id="Secret"/>',
    'content/a.md': page('title: A\nthumbnail: /gone.png', '![A](img/a.svg)'),
    'content/b.md': page('draft: true', '![B](/img/b.svg)'),
  });
  expect(site.page('/a/').values('article img', 'src')).toEqual(['/img/a.svg']);
  expect([site.shows('shown'), site.shows('Secret')]).toEqual([true, false]);
});

test('terms that differ only in their spaces keep a page each', async () => {
  const site = await hugoSite('', {
    'content/posts/a.md': page('title: A\ndate: 2024-01-01\ntags: [set up]', 'Text.'),
    'content/posts/b.md': page('title: B\ndate: 2024-01-02\ntags: [setup]', 'Text.'),
  });
  expect(site.page('/tags/set-up/').texts('main h2')).toEqual(['A']);
  expect(site.page('/tags/setup/').texts('main h2')).toEqual(['B']);
});

test('a quoted value may go on at the start of a line', async () => {
  const frontmatter = 'title: "\nTea: green"\ntags: [a,\nb]\ndate: 2020-03-01';
  const site = await hugoSite('', { 'content/posts/a.md': page(frontmatter) });
  expect(site.page('/posts/a/').texts('h1')).toEqual(['Tea: green']);
  expect(site.page('/tags/b/').texts('main h2')).toEqual(['Tea: green']);
});

test('a footnote that only refers to itself still shows', async () => {
  const site = await hugoSite('', {
    'content/a.md': page('title: A', 'Text[^1].\n\n[^1]: Cited\n\n[^2]: Further reading[^2]'),
  });
  expect(site.page('/a/').texts('.footnotes li')).toEqual([
    expect.stringContaining('Cited'),
    expect.stringContaining('Further reading'),
  ]);
});

test('a page keeps `/series/` where series were no taxonomy', async () => {
  const site = await hugoSite('', {
    'content/series.md': page('title: All of them'),
    'content/posts/a.md': page('title: A\ndate: 2020-03-01\nseries: Tea'),
  });
  expect(site.page('/series/').texts('h1')).toEqual(['All of them']);
});

test('two feeds of one format both stay', async () => {
  const formats = ['feed', 'short'].map(
    (name) => `[outputFormats.${name}]\nmediaType = "application/atom+xml"\nbaseName = "${name}"`,
  );
  const config = `[outputs]\nhome = ["html", "feed", "short"]\n${formats.join('\n')}`;
  const site = await hugoSite(config, { 'content/posts/a.md': tea });
  for (const name of ['feed.xml', 'short.xml']) expect(site.files()[name]).toMatch(/<feed.*Tea/s);
});

test("a taxonomy's own feed answers, and no page names it", async () => {
  const site = await hugoSite('', { 'content/a.md': '---\ndate: 2020-01-02\ntags: [x]\n---\n' });
  expect(site.text('/tags/index.xml')).toContain('/a/</link>');
  expect(site.text('/')).not.toContain('/tags/index.xml');
});

test('the forms that Hugo 0.162 reads give its URLs and text', async () => {
  const config = `[frontmatter]
date = [":filename", ":default"]
[markup.goldmark.extensions.extras.mark]
enable = true
[languages.en]
[languages.de]`;
  const file = (fields, body = 'Text.') => `---\ntitle: Tea\n${fields}\n---\n${body}\n`;
  const site = await hugoSite(config, {
    'layouts/_shortcodes/x.html': '<i>top</i>',
    'layouts/posts/_shortcodes/x.html': '<b>posts</b>',
    'content/posts/a.md': file('tags: [old]\nparams: {tags: [Green]}', '{{< x >}} ==hot=='),
    'content/posts/a._language_de_.md': file(''),
    'content/posts/2024-02-01-14-30-00-x.md': file(''),
    'content/posts/one/index.md': file('translationKey: k'),
    'content/posts/one/menu.txt': 'Sencha',
    'content/posts/two/index.de.md': file('translationKey: k', '[Karte](menu.txt)'),
    'content/b.md': file('', '{{< x >}}'),
  });
  expect([site.messages, site.report.urls.lost]).toEqual([[], []]);
  expect(site.page('/posts/a/').texts('.prose b, .prose mark')).toEqual(['posts', 'hot']);
  expect(site.page('/b/').texts('.prose i')).toEqual(['top']);
  expect(site.text('/tags/green/')).toContain('/posts/a/');
  expect(site.text('/de/posts/a/')).toContain('lang="de"');
  expect(site.text('/posts/x/')).toContain('2024-02-01T14:30:00');
  expect(site.text('/de/posts/two/menu.txt')).toBe('Sencha');
});
