import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './folder.js';
import { hugoSite } from './hugo-site.js';
import { page } from './jekyll-site.js';

/** A site with these shortcodes, whose page `a.md` has this body. */
function withShortcodes(templates, body, files = {}) {
  const layouts = Object.entries(templates).map(([name, text]) => [
    `layouts/shortcodes/${name}.html`,
    text,
  ]);
  return hugoSite('[params]\nshop = "Leaf"', {
    ...Object.fromEntries(layouts),
    'content/a.md': page('title: A', body),
    ...files,
  });
}

test('built-in shortcodes become Markdown or snippets', async () => {
  const site = await withShortcodes(
    {},
    [
      '[B]({{< ref "b.md#top" >}}) at {{< param shop >}}',
      '{{< figure src="https://a.example/a.png" caption="A cup" >}}',
      '{{< highlight go "hl_lines=1" >}}\nx := 1\n{{< /highlight >}}',
      '{{<youtube abc>}}',
    ].join('\n\n'),
    { 'content/posts/b.md': page('title: B', '## Top') },
  );
  expect(site.body('a.md').split('\n\n')).toEqual([
    '[B](posts/b.md#top) at Leaf',
    '![A cup](https://a.example/a.png "A cup")',
    '```go {1}\nx := 1\n```',
    '{{Youtube|abc}}\n',
  ]);
  expect(site.page('/a/').values('iframe', 'src')).toEqual([
    'https://www.youtube-nocookie.com/embed/abc',
  ]);
});

test("a site's own shortcode becomes one snippet, conditions and all", async () => {
  const quote =
    '<blockquote>{{ .Inner | markdownify }}{{ with .Get "by" }}<cite>{{ . }}</cite>{{ end }}</blockquote>';
  const site = await withShortcodes(
    { quote },
    '{{< quote by="Ann" >}}*One* | two{{< /quote >}}\n\n{{< quote >}}Three{{< /quote >}}',
  );
  expect(site.body('a.md')).toBe('{{Quote|by=Ann|*One* \\| two}}\n\n{{Quote|Three}}\n');
  expect(site.page('/a/').texts('blockquote')).toEqual(['One | twoAnn', 'Three']);
});

test('a notice becomes a callout, and its text stays Markdown', async () => {
  const site = await withShortcodes(
    { notice: '<div class="{{ .Get 0 }}">{{ .Inner | markdownify }}</div>' },
    '{{< notice warning >}}\nOne.\n\n- Two\n{{< /notice >}}\n\n{{< notice tip >}}Three{{< /notice >}}',
  );
  expect(site.body('a.md')).toBe('> [!WARNING]\n> One.\n>\n> - Two\n\n> [!TIP]\n> Three\n');
});

test('a code sample keeps the shortcode that it shows', async () => {
  const site = await withShortcodes({}, '`{{</* ref "b" */>}}`\n\n```\n{{%/* note */%}}\n```');
  expect(site.page('/a/').texts('code')).toEqual(['{{< ref "b" >}}', '{{% note %}}']);
});

test.each([
  ['{{ range .Site.Data.teas }}{{ .name | upper }} {{ end }}', 'SENCHA ASSAM'],
  ['{{ define "x" }}<b>{{ . }}</b>{{ end }}{{ template "x" .Site.Params.shop }}', 'Leaf'],
  ['{{ (time 86400).UTC.Format "Mon, 2 Jan 2006 15:04" }}', 'Fri, 2 Jan 1970 00:00'],
  ['{{ range (.Site.GetPage "posts").Pages.ByTitle.Reverse }}{{ .Title }} {{ end }}', 'C B'],
  ['{{ range seq 3 }}{{ if eq . 2 }}{{ continue }}{{ end }}{{ mul . 2 }}{{ end }}', '26'],
  ['{{ partial "twice" "a" }} {{ i18n "tea" }}', 'aa Tea!'],
])('the template %s is run', async (template, text) => {
  const site = await withShortcodes({ run: `<p id="out">${template}</p>` }, '{{< run >}}', {
    'data/teas.yaml': '- name: Sencha\n- name: Assam',
    'i18n/en.toml': '[tea]\nother = "Tea!"',
    'layouts/partials/twice.html': '{{ return (printf "%s%s" . .) }}',
    'content/posts/_index.md': page('title: Posts'),
    'content/posts/b.md': page('title: B'),
    'content/posts/c.md': page('title: C'),
    'content/posts/d.md': page('title: D\ndraft: true'),
  });
  expect(site.page('/a/').texts('#out')).toEqual([text]);
});

test('a shortcode that cannot be run keeps its image and text, and names the file to port', async () => {
  const site = await withShortcodes(
    { photo: '{{ resources.GetRemote (.Get "src") }}' },
    '{{< photo src="https://a.example/a.jpg" caption="A cup" >}}\n\n{{% box %}}Kept{{% /box %}}',
  );
  expect(site.body('a.md')).toBe('![](https://a.example/a.jpg "A cup")\n\nKept\n');
  expect(site.notes).toContain(
    'port `layouts/shortcodes/photo.html` to `site/snippets/Photo.html`',
  );
});

test.each([
  ['{{ range seq 2000 }}{{ range seq 2000 }}{{ end }}{{ end }}', 'more than 1,000,000 steps'],
  ['{{ partial "again" . }}', 'templates nested over 50 deep'],
  [
    '{{ define "x" }}{{ template "x" . }}{{ end }}{{ template "x" . }}',
    'which an import cannot give',
  ],
])('the work of %s is limited', async (busy, note) => {
  const site = await withShortcodes(
    { busy: `${busy}{{ .Inner }}` },
    '{{< busy >}}Kept{{< /busy >}}',
    {
      'layouts/partials/again.html': '{{ partial "again" . }}',
    },
  );
  expect(site.notes).toContain(note);
  expect(site.body('a.md')).toBe('Kept\n');
});

test('a template reads no file outside the source', async () => {
  const outside = join(folderWith({ 'key.txt': 'Secret' }), 'key.txt');
  const site = await withShortcodes(
    { read: '<pre>{{ readFile (.Get 0) }}</pre>' },
    `{{< read "inside.txt" >}} {{< read "${'../'.repeat(20)}${outside}" >}}`,
    { 'inside.txt': 'Inside' },
  );
  expect([site.shows('Inside'), site.shows('Secret')]).toEqual([true, false]);
});

test('a template gets the file of the bundle that it names', async () => {
  const site = await withShortcodes(
    { show: '{{ with .Page.Resources.GetMatch (.Get 0) }}<pre>{{ .Content }}</pre>{{ end }}' },
    'Text.',
    {
      'content/b/index.md': page('title: B', '{{< show "second.*" >}}'),
      'content/b/first.txt': 'One',
      'content/b/second.txt': 'Two',
    },
  );
  expect(site.page('/b/').texts('pre')).toEqual(['Two']);
});

test('an image in several sizes becomes a Markdown image', async () => {
  const img = `{{ $image := .Page.Resources.GetMatch (.Get "src") }}
<figure style="max-width: {{ $image.Width }}px"><a href="{{ or (.Get "href") $image.RelPermalink }}">
<img src="{{ $image.RelPermalink }}" srcset="{{ ($image.Resize "300x").RelPermalink }} 300w" alt="{{ .Get "alt" }}">
</a>{{ with .Get "caption" }}<figcaption><p>{{ markdownify . }}</p></figcaption>{{ end }}</figure>`;
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
  const calls = [
    '{{< img src="cup.svg" alt="A cup" caption="Full" >}}',
    '{{< img src="pot.svg" href="/a/" caption="Quite *empty*" >}}',
  ];
  const site = await withShortcodes({ img }, 'Text.', {
    'content/b/index.md': page('title: B', calls.join('\n\n')),
    'content/b/cup.svg': svg,
    'content/b/pot.svg': svg,
  });
  expect(site.body('b/index.md')).toBe(
    '![A cup](cup.svg "Full")\n\n[![](pot.svg)](/a/)\n\n@@Caption: Quite *empty*\n',
  );
  expect(site.page('/b/').texts('figcaption')).toEqual(['Full', 'Quite empty']);
});

test.each([
  ['{{ ((time "2024-03-31").AddDate 0 -1 0).Format "Jan 2" }}', 'Mar 2'],
  ['{{ div 7 2 }}, {{ div (float 7) 2 }}, {{ div (mul 7 1.0) 2 }}', '3, 3.5, 3.5'],
  ['{{ printf "%+.0f%% %02d %-2s|" 12.3 4 "a" }}', '+12% 04 a |'],
  ['{{ lang.FormatNumber 2 (math.Abs -1234.5) }}', '1,234.50'],
  [
    '{{ range where site.RegularPages "Params.tags" "intersect" (slice "x") }}{{ .Title }}{{ end }}',
    'B',
  ],
])('%s gives %s', async (value, text) => {
  const site = await withShortcodes({ value }, 'Is `{{< value >}}`', {
    'content/b.md': page('title: B\ntags: [x, y]', 'Text.'),
  });
  expect(site.body('a.md')).toBe(`Is \`${text}\`\n`);
});
