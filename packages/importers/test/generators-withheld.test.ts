import { describe, expect, test } from 'vitest';
import { hugoSite, importedSite } from './hugo-site.js';
import { jekyllSite, page } from './jekyll-site.js';

const secret = page('title: Secret', 'Secret');
const open = page('title: Open');

/** The folders of the built pages whose own text is that of `page()`. */
function pagesOf(site) {
  return Object.entries(site.files())
    .filter(([, html]) => html.includes('<meta name="description" content="Text."'))
    .map(([file]) => file.replace('/index.html', ''))
    .sort();
}

/** The reader itself must withhold a file, and not leave that to the check of its claims. */
function expectWithheld(site) {
  expect(site.shows('Secret')).toBe(false);
  expect(site.report.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(JSON.stringify(site.report.problems)).not.toContain('The old site');
}

describe('Hugo', () => {
  const languages = '[languages.en]\n[languages.de]\n';

  test.each([
    'draft = true\n[cascade.target]\npath = "/plans/**"',
    'draft = true\n[cascade._target]\npath = "{/x,/PLANS/*}"\nkind = "page"',
    'draft = true\n[cascade.target]\npath = "/plans/my-pla[!x]"\nenvironment = "prod*"',
    'draft = true\n[cascade.target]\npath = "/plans/*.md"',
    '[cascade.params]\ndraft = true\n[cascade.target]\npath = "/plans/*"',
    'draft = true\n[cascade.target]\npath = "/plans/*"\nsites.matrix.versions = ["> v1.0.0"]',
    'expiryDate = 2020-01-01\n[cascade.target]\npath = "/plans/*"',
    'publishDate = 2030-01-01\n[cascade.target]\npath = "/plans/*"',
    'date = 2030-01-01\n[cascade.target]\npath = "/plans/*"',
    '[cascade.build]\nrender = "never"\n[cascade.target]\npath = "/plans/*"',
    '[cascade.sites.matrix]\nroles = ["member"]\n[cascade.target]\npath = "/plans/*"',
  ])('a cascade in the settings withholds: %j', async (rule) => {
    const site = await hugoSite(`[[cascade]]\n${rule}`, {
      'content/plans/My plan.md': secret,
      'content/tea.md': open,
    });
    expectWithheld(site);
    expect([pagesOf(site), site.report.withheld]).toEqual([['tea'], 1]);
  });

  test.each([
    '[[cascade]]\ndraft = true\n[cascade.target]\npath = "/tea"\nlang = "de"',
    '[[cascade]]\ndraft = true\n[cascade.target.sites.matrix]\nlanguages = ["! en"]',
    '[languages.de.cascade]\ndraft = true',
  ])('a cascade withholds one language: %j', async (rule) => {
    const site = await hugoSite(languages + rule, {
      'content/tea.md': open,
      'content/tea.de.md': secret,
    });
    expectWithheld(site);
    expect(pagesOf(site)).toEqual(['tea']);
  });

  test("a section's cascade stays within its language, unless it names another", async () => {
    const site = await hugoSite(languages, {
      'content/plans/_index.md': page(
        'cascade: [{draft: true}, {draft: true, target: {path: /plans/b, sites: {matrix: {languages: [de]}}}}]',
      ),
      'content/plans/b.de.md': secret,
      'content/plans/a.md': secret,
      'content/plans/a.de.md': open,
    });
    expectWithheld(site);
    expect(pagesOf(site)).toEqual(['de/plans/a']);
  });

  test("a section's cascade counts for the environment that was deployed", async () => {
    const rule = (environment, path) =>
      `{draft: true, target: {environment: ${environment}, path: ${path}}}`;
    const site = await hugoSite('', {
      'deploy.sh': 'hugo --minify -e live',
      'content/_index.md': page(
        `cascade: [${rule('development', '/a')}, ${rule('live', '/b')}]`,
        'Home.',
      ),
      'content/a.md': open,
      'content/b.md': secret,
    });
    expectWithheld(site);
    expect(pagesOf(site)).toEqual(['a']);
  });

  test('the settings that a deployment names are read', async () => {
    const site = await hugoSite('', {
      'netlify.toml': '[build]\ncommand = "hugo --config hugo.toml,live.toml"',
      'live.toml': 'ignoreFiles = ["b.md"]',
      'content/a.md': open,
      'content/b.md': secret,
    });
    expect(pagesOf(site)).toEqual(['a']);
    expectWithheld(site);
  });

  test.each([
    ['files = ["! private/**"]', 'a pub/b pub/deep/c'],
    ['files = ["! private"]', 'a pub/b pub/deep/c'],
    ['files = ["pub/b.md", "! pub/*", "! private/**", "**"]', 'a pub/b'],
    ['files = ["pub/*"]', 'pub/b'],
    ['files = ["*.md"]', 'a'],
    ['files = ["**.md"]', 'a'],
    ['excludeFiles = "PRIVATE/*"', 'a pub/b pub/deep/c'],
    ['includeFiles = ["/pub/**"]', 'pub/b pub/deep/c'],
  ])('a mount with %s has %s', async (filter, pages) => {
    const site = await hugoSite(
      `[[module.mounts]]\nsource = "content"\ntarget = "content"\n${filter}`,
      {
        'content/a.md': open,
        'content/pub/b.md': open,
        'content/pub/deep/c.md': open,
        'content/private/deep/d.md': secret,
        'content/private/e.txt': 'Secret',
      },
    );
    expectWithheld(site);
    expect(pagesOf(site).join(' ')).toBe(pages);
    expect(site.notes).toContain('The filter of a mount leaves out');
  });

  test("static files and a module's files are filtered too", async () => {
    const config = `[[module.mounts]]\nsource = "static"\ntarget = "static"\nfiles = "! **.psd"
[[module.imports]]\npath = "docs"
[[module.imports.mounts]]\nsource = "content"\ntarget = "content/docs"\nexcludeFiles = "inner.md"
[[module.imports]]\npath = "off"\ndisable = true`;
    const site = await hugoSite(config, {
      'static/art/logo.psd': 'Secret',
      'static/art/logo.txt': 'Logo',
      'themes/docs/content/a.md': open,
      'themes/docs/content/inner.md': secret,
      'themes/off/content/b.md': secret,
    });
    expectWithheld(site);
    expect([pagesOf(site), site.shows('Logo')]).toEqual([['docs/a'], true]);
  });

  test('only the default role and version are published', async () => {
    const mount = (source, matrix = '') =>
      `[[module.mounts]]\nsource = "${source}"\ntarget = "content"\n[module.mounts.sites.matrix]\n${matrix}`;
    const config = [
      '[roles.guest]\nweight = 1\n[roles.admin]\nweight = 2\n[versions."v1.9.0"]\n[versions."v1.10.0"]',
      mount('old', 'versions = ["v1.9.*"]'),
      mount('new', 'versions = ["> v1.9.0"]'),
      mount('staff', 'roles = ["! guest"]'),
      mount('content'),
    ];
    const site = await hugoSite(config.join('\n'), {
      'old/a.md': secret,
      'new/a.md': open,
      'staff/b.md': secret,
      'content/c.md': page('title: Secret\nsites: {matrix: {roles: [admin]}}'),
      'content/d.md': page('title: D\nsites: {matrix: {roles: ["**"]}}'),
      'content/e._role_admin_.md': secret,
      'content/e._role_guest_.md': open,
      'content/f/index._version_v1.9.0_.md': secret,
      'content/f/plan.txt': 'Secret',
    });
    expectWithheld(site);
    expect(pagesOf(site)).toEqual(['a', 'd', 'e']);
    expect(site.notes).toContain('Only the role `guest` is published');
    expect(site.notes).toContain('Only the version `v1.10.0` is published');
    expect(site.notes).toContain('Only another role, version or language had 5 files');
  });

  test("a URL below the default version's folder still answers", async () => {
    const site = await hugoSite('defaultContentVersionInSubdir = true', { 'content/a.md': open });
    expect(site.files()['v1.0.0/a/index.html']).toContain('/a/');
  });

  test.each([
    ['', 'draft: t'],
    ['', 'outputs: [json]'],
    ['', 'password: oolong'],
    ['renderSegments = ["a"]\n[[segments.a.includes]]\npath = "/a"', ''],
    ['renderSegments = ["a"]\n[[segments.a.excludes]]\npath = "/b"', ''],
  ])('%j with %j withholds a page', async (config, key) => {
    const site = await hugoSite(config, {
      'content/a.md': open,
      'content/b.md': page(`title: Secret\n${key}`),
    });
    expectWithheld(site);
    expect(pagesOf(site)).toEqual(['a']);
  });

  const fails = '{{ resources.GetRemote "x" }}';

  function withNote(template, body, name = 'note') {
    return hugoSite('[markup.goldmark.renderer]\nunsafe = true', {
      ...(template !== undefined && { [`layouts/_shortcodes/${name}.html`]: template }),
      'layouts/_partials/shown.html': '{{ $text := .Text | markdownify }}{{ return $text }}',
      'layouts/_partials/gated.html': '{{ if hugo.IsServer }}{{ .Inner }}{{ end }}',
      'content/a.md': page('title: A', `Before.\n\n${body}\n\nAfter.`),
    });
  }

  test.each([
    '{{ if .Site.BuildDrafts }}{{ .Inner }}{{ end }}',
    '{{ if eq hugo.Environment "development" }}{{ .Inner }}{{ end }}',
    '{{ if getenv "NOTES" }}{{ .Inner }}{{ end }}',
    '<!-- {{ .Inner }} -->',
    '<hr>{{ if site.Params.notes }}{{ .Inner }}{{ .Page.Store.Get "a" }}{{ end }}',
    `${fails}{{ if and .Inner site.Params.notes }}{{ .Inner }}{{ end }}`,
    `${fails}{{ $text := .Inner }}{{ if hugo.IsProduction }}{{ $text = "" }}{{ end }}{{ $text }}`,
    `${fails}{{ .Inner | sha256 }}`,
    `${fails}{{ partial "gated" . }}`,
    `${fails}{{ if hugo.IsServer }}{{ .Page.Store.Set "a" .Inner }}{{ end }}`,
    fails,
  ])('the text of %s stays in the file, and out of the page', async (template) => {
    const inner = '\nSecret {{< param title >}}\n\n```\nSecret %% code\n```\n\n- Secret\n';
    const site = await withNote(template, `{{< note >}}${inner}{{< /note >}}`);
    expectWithheld(site);
    expect(site.page('/a/').texts('article p')).toEqual(
      expect.arrayContaining(['Before.', 'After.']),
    );
    expect(site.body('a.md')).toContain('- Secret');
    expect(site.notes).toMatch(/`note`.*(?:stays unpublished|is not published)/);
  });

  test.each([
    'One{{< draft >}}Secret\n\nSecret{{< /draft >}}two',
    '> - {{< draft >}}\n>   Secret\n>\n>   Secret\n>   {{< /draft >}}',
    '<div>\n{{< draft >}}Secret\n\nSecret{{< /draft >}}\n</div>',
    '<p title="{{< draft >}}Secret{{< /draft >}}">a</p>',
    '[a](/a/#{{< draft >}}Secret{{< /draft >}})',
    '```\n{{< draft >}}Secret{{< /draft >}}\n```',
    '## Tea {{< draft >}}Secret{{< /draft >}}',
    '| a |\n| - |\n| {{< draft >}}Secret{{< /draft >}} |',
    '{{< details >}}a {{< draft >}}Secret{{< /draft >}}{{< /details >}}',
    '{{< draft text="Secret words" >}}',
    'C:\\{{< draft >}}Secret{{< /draft >}}{{< draft >}}Secret{{< /draft >}}%',
    'Up 50%% and <b title="%%">{{< draft >}}Secret{{< /draft >}}</b>',
    'Up 50%% and {{< draft >}}Secret{{< /draft >}}',
    'A lone ` and {{< draft >}}Secret ` Secret{{< /draft >}}',
  ])('hidden text stays hidden in %j', async (body) => {
    const site = await withNote(
      '{{ if getenv "A" }}{{ .Inner }}{{ .Get "text" }}{{ end }}',
      body,
      'draft',
    );
    expectWithheld(site);
    expect([site.shows('After.'), site.shows('\uE006')]).toEqual([true, false]);
  });

  test.each([
    `${fails}<aside>{{ .Inner | markdownify }}</aside>`,
    `${fails}{{ with .Inner }}{{ $.Page.RenderString . }}{{ end }}`,
    `${fails}{{ if .Get 0 }}<b>{{ .Inner }}</b>{{ else }}{{ trim .Inner " " }}{{ end }}`,
    `${fails}{{ partial "shown" (dict "Text" .Inner) }}`,
  ])('the text of %s is sure to have shown, and is kept', async (template) => {
    const site = await withNote(template, '{{< mine >}}Kept{{< /mine >}}', 'mine');
    expect(site.body('a.md')).toBe('Before.\n\nKept\n\nAfter.\n');
  });

  test('a code sample gets no text that its shortcode hid', async () => {
    const template = '<hr>{{ if .Site.BuildDrafts }}{{ .Inner }}{{ end }}';
    expectWithheld(await withNote(template, '`{{< note >}}Secret{{< /note >}}`'));
  });

  test('tabs keep the text that they store for their parent', async () => {
    const site = await hugoSite('', {
      'layouts/_shortcodes/tabs.html':
        '{{ $_ := .Inner }}{{ range .Scratch.Get "all" }}{{ . }}{{ end }}',
      'layouts/_shortcodes/tab.html': '{{ .Parent.Scratch.Add "all" (slice .Inner) }}',
      'content/a.md': page('title: A', '{{< tabs >}}{{< tab >}}Kept{{< /tab >}}{{< /tabs >}}'),
    });
    expect(site.shows('Kept')).toBe(true);
  });

  test('without a template, only a name that themes use for showing a text keeps it', async () => {
    const site = await withNote(
      undefined,
      '{{< center >}}Kept{{< /center >}} {{< mine >}}Secret{{< /mine >}}',
    );
    expectWithheld(site);
    expect(site.shows('Kept')).toBe(true);
  });
});

describe('Zola', () => {
  const post = (body, frontmatter = '') => `+++\ntitle = "A"\n${frontmatter}\n+++\n${body}\n`;
  const zolaSite = (config, files) =>
    importedSite({ 'zola.toml': `base_url = "https://example.org"\n${config}\n`, ...files });

  test('ignored files stay behind, and are reported', async () => {
    const site = await zolaSite(
      'ignored_static = ["*.{psd,xcf}", "**/raw"]\nignored_content = ["b/*.txt"]',
      {
        'static/art/logo.psd': 'Secret',
        'static/art/raw/logo.txt': 'Secret',
        'static/art/logo.txt': 'Logo',
        'content/b/index.md': post('Text.'),
        'content/b/plan.txt': 'Secret',
      },
    );
    expectWithheld(site);
    expect(site.shows('Logo')).toBe(true);
    expect(site.notes).toContain('`ignored_static` names 2 files');
    expect(site.notes).toContain('`ignored_content` names 1 file');
  });

  test('since 0.23, a body is a template', async () => {
    const body = [
      'One {# Secret #} two.',
      '{#\nSecret\n\n{{ <mark text="Secret" /> }}\n#}',
      '{% if config.mode == "serve" %}Secret{% endif %}',
      '{% <preview> %}Secret{% </preview> %}',
      '{% <brief> %}Secret{% </brief> %}',
      '{{ <mark text="Marked" page={page} /> }}',
      '{% raw %}`{# Shown #}`{% endraw %}',
    ];
    const site = await zolaSite('skip_content_templating = ["b.md"]', {
      'templates/parts.html': `{% component mark(text, page, tag="b") %}<{{ tag }}>{{ text }}</{{ tag }}>{% endcomponent %}
{% component brief() %}{{ body if config.mode == "serve" else "" }}{% endcomponent %}
{% component preview() %}{% if config.mode == "serve" %}{{ body }}{% endif %}{% endcomponent %}`,
      'content/a.md': post(body.join('\n\n')),
      'content/b.md': post('{# Literal #}'),
    });
    expectWithheld(site);
    expect(site.page('/a/').texts('article b, article code')).toEqual(['Marked', '{# Shown #}']);
    expect(site.shows('{# Literal #}')).toBe(true);
  });

  test('a comment is text before 0.23, and withheld where the version is unknown', async () => {
    const files = { 'content/a.md': post('## A {#a}\n\nOpen {# Secret #} `{# Code #}`') };
    const old = await zolaSite('', { ...files, 'netlify.toml': 'ZOLA_VERSION = "0.19.2"' });
    expect(old.shows('{# Secret #}')).toBe(true);
    const unknown = await zolaSite('', files);
    expectWithheld(unknown);
    expect([unknown.shows('Open'), unknown.shows('{# Code #}')]).toEqual([true, true]);
    expect(unknown.notes).toContain('nothing tells which version');
  });

  test('a hidden page is in no list, and one with a password is a draft', async () => {
    const site = await zolaSite('', {
      'content/a.md': post('Text.', 'hidden = true'),
      'content/b.md': post('Secret', '[extra]\npassword = "oolong"'),
    });
    expectWithheld(site);
    expect(site.file('content/a.md')).toContain('status = "unlisted"');
  });
});

describe('Jekyll', () => {
  test.each([
    'Open {% members %}Secret {% members %}a{% endmembers %}\n\nSecret{% endmembers %} end.',
    'Open {% todo "Secret" %} end.',
    'Open\n\n{% if jekyll.environment == "development" %}\nSecret\n{% endif %}\n\nend. {% for %}',
    'Open end. {% unless a %}Secret',
  ])('%j shows only what is sure to be public', async (body) => {
    const site = await importedSite({
      '_config.yml': 'title: Example',
      '_posts/2024-03-01-a.md': page('', body),
      'all.txt': page('', '{% for post in site.posts %}{{ post.content }}{% endfor %}'),
    });
    expectWithheld(site);
    expect([site.shows('Open'), site.shows('end.')]).toEqual([true, true]);
    expect(site.body('posts/2024-03-01-a.md')).toContain('Secret');
  });

  test('a post with a password is a draft', async () => {
    const site = await jekyllSite('', {
      '_posts/2024-03-01-a.md': page('title: Secret\npassword: oolong'),
      '_posts/2024-03-02-b.md': page("title: B\npassword: ''"),
    });
    expect([site.report.articles, site.report.withheld, site.warnings.length]).toEqual([1, 1, 1]);
  });
});
