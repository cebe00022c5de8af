import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importSite } from '../src/import-site.js';
import { folderWith } from './folder.js';
import { jekyllSite, page } from './jekyll-site.js';

/** The Markdown that a post's body becomes, and the warnings about it. */
async function evaluate(body, files = {}, config = '') {
  const post = { '_posts/2024-03-01-tea.md': page('title: Tea', body) };
  const site = await jekyllSite(config, { ...post, ...files });
  return { ...site, markdown: site.body('posts/2024-03-01-tea.md').trimEnd() };
}

test('variables, data and filters are evaluated', async () => {
  const { markdown } = await evaluate(
    '{{ page.title }} at {{ site.title | upcase }}, {{ page.date | date: "%-d %B %Y %H:%M" }}, {{ 7 | divided_by: 2 }}\n\n{% for one in site.data.shop.teas %}- {{ one.name }}\n{% endfor %}',
    { '_data/shop/teas.csv': 'name\nSencha\nAssam\n' },
    'timezone: America/Los_Angeles',
  );
  expect(markdown).toBe('Tea at EXAMPLE, 1 March 2024 00:00, 3\n\n- Sencha\n- Assam');
});

test('includes take arguments, names from variables, and relative paths', async () => {
  const { markdown } = await evaluate(
    '{% assign name = "cup" %}{% include {{ name }}.html size="big \\"one\\"" of=page.title %} {% include_relative _note.txt %}',
    {
      '_includes/cup.html': 'A {{ include.size }} of {{ include.of }}.',
      '_posts/_note.txt': 'Hot.',
    },
  );
  expect(markdown).toBe('A big "one" of Tea. Hot.');
});

test('links lose the base path, which a build adds', async () => {
  const site = await evaluate(
    '[a]({% post_url 2024-01-01-old %}) [b]({{ site.url }}{{ site.baseurl }}/a.txt) [c]({% link about.md %}) [d]({{ "a.txt" | relative_url }}) [e](/other/) [f](../about.md#top)',
    { '_posts/2024-01-01-old.md': page(), 'about.md': page(), 'a.txt': 'A' },
    'baseurl: /blog',
  );
  expect(site.markdown).toBe(
    '[a](/2024/01/01/old.html) [b](/a.txt) [c](/about.html) [d](/a.txt) [e](https://example.org/other/) [f](/about.html#top)',
  );
  expect(site.settings.siteUrl).toBe('https://example.org/blog/');
});

test('code samples show the syntax that they showed, or were meant to', async () => {
  const { markdown } = await evaluate(
    '{% raw %}\n```\n{% if a %}{{ site.title }}{% endif %}\n```\n{% endraw %}\n\n`{{ user.name }}`, `{{#each}}`, `{{ site.title }}`',
  );
  expect(markdown).toBe(
    '```\n{% if a %}{{ site.title }}{% endif %}\n```\n\n`{{ user.name }}`, `{{#each}}`, `Example`',
  );
});

test('highlight becomes a fence, also in a list and in HTML', async () => {
  const { markdown } = await evaluate(
    '{% highlight Ruby mark_lines="1" %}\na\n\n\n\nb\n{% endhighlight %}\n\n1. Run:\n   {% highlight sh %}\n   ls\n   {% endhighlight %}\n\n<div>\n    {% highlight c %}x{% endhighlight %}\n    <p>y</p>\n</div>',
  );
  expect(markdown).toBe(
    '```ruby {1}\na\n\n\n\nb\n```\n\n1. Run:\n   ```sh\n   ls\n   ```\n\n<div>\n\n```c\nx\n```\n\n<p>y</p>\n</div>',
  );
});

test('Markdown that goes through markdownify stays Markdown', async () => {
  const { markdown } = await evaluate(
    '<div>\n    {% capture text %}{% include text.md %}{% endcapture %}\n    {{ text | markdownify }}\n</div>',
    { '_includes/text.md': '## Leaves\n\n*Green* ones.\n' },
  );
  expect(markdown).toBe('<div>\n\n## Leaves\n\n*Green* ones.\n\n</div>');
});

test("a plugin's tag and a theme's include keep their text, image and link", async () => {
  const { markdown, warnings } = await evaluate(
    'A {% aside %}side note{% endaside %}.\n\n{% include figure image_path="https://example.com/a.png" alt="Cup" caption="My *cup*" %}\n\n{% tweet https://example.com/1 %}',
  );
  expect(markdown).toBe(
    'A side note.\n\n<img src="https://example.com/a.png" alt="Cup"> My *cup*\n\n<a href="https://example.com/1">https://example.com/1</a>',
  );
  expect(warnings.map(({ rule, line }) => [rule, line])).toEqual([
    ['import-template', 4],
    ['import-template', 6],
    ['import-template', 8],
  ]);
});

test('what Liquid hid stays hidden, even if the rest cannot be evaluated', async () => {
  const sound = await evaluate(
    '{% comment %}secret{% endcomment %}{% if false %}secret{% endif %}Hi',
  );
  expect(sound.markdown).toBe('Hi');
  const broken = await evaluate('{% comment %}secret{% endcomment %}Hi {% if a %}');
  expect(broken.markdown).toBe('Hi {% if a %}');
  expect(broken.warnings).toMatchObject([{ rule: 'import-template', line: 4 }]);
});

test('render_with_liquid turns evaluation off', async () => {
  const site = await jekyllSite('', {
    'a.md': page('render_with_liquid: false', '`{{ site.title }}`'),
  });
  expect(site.body('a.md')).toBe('`{{ site.title }}`\n');
});

test('an include reaches nothing outside its folder', async () => {
  const outer = folderWith({
    'secret.txt': 'secret',
    'blog/_config.yml': 'token: secret',
    'blog/_includes/a.html': '',
    'blog/a.md': page(
      '',
      '{% include ../../secret.txt %}{% include ../_config.yml %}{% include_relative ../secret.txt %}{% include link.txt %}{% render "../secret.txt" %}',
    ),
  });
  symlinkSync(join(outer, 'secret.txt'), join(outer, 'blog/_includes/link.txt'));
  const root = folderWith();
  const { problems } = await importSite({ source: join(outer, 'blog'), root });
  expect(readFileSync(join(root, 'content/a.md'), 'utf8')).not.toMatch(/secret(?!\.txt)/);
  expect(problems.map(({ rule }) => rule)).toContain('import-outside-source');
});

test.each([
  ['an include of itself', '{% include loop.html %}'],
  ['a huge range', '{% for a in (1..999999999) %}{% endfor %}'],
  [
    'text that doubles',
    '{% assign a = "aa" %}{% for i in (1..40) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}',
  ],
])('%s is refused', async (_, body) => {
  await expect(evaluate(body, { '_includes/loop.html': body })).rejects.toMatchObject({
    problem: { rule: 'import-limit', file: '_posts/2024-03-01-tea.md' },
  });
});
