import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFiles } from '../../core/test/site.js';
import { elements, importWordPress, item, substackExport } from './exports.js';
import { imported } from './imported.js';

/** Pieces of Markdown, of HTML and of our own syntax. Quotes and dashes would be typeset. */
const pieces =
  String.raw`%% %% % %%time {{ }} {{Name}} {{YouTube|x}} { } {#id} {.a} {a=b} {% {: == = ^abc ^ [[ ]] [ ] ( ) ![ [^1] [!TIP] [x] [a]: @@Fold @@Caption: @ $ $$ $x$ \ \( * ** _ __ ~ ~~ # > < <b> </p> <script> & &amp; &#38; | + 1. 2) : ! ; / tea a 5 é 茶 https://a.example/b www.a.example a@b.example`
    .split(' ')
    .concat('`', '```', '- ', ' ', ' ', ' ', ' ', ' ', ' ');
const anyText = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join('').replace(/ +/g, ' ').trim())
  .filter(Boolean);
const seed = 22;
const texts = fc.sample(anyText, { seed, numRuns: 30 });

const asHtml = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('[', '&#91;');
/** What a reader sees, to whom a word joiner is nothing. */
const seen = (found) => found.map((text) => text.replaceAll('\u2060', ''));

const isAboutSyntax = ({ rule, severity }) =>
  /comment|lost-text/.test(rule) || (severity !== 'info' && /snippet|math|tag/.test(rule));

/** Each place in a body: its HTML, and the selector of its text on the built page. */
const places = [
  ['<p>TEXT</p>', '.prose > p:first-of-type'],
  ['<h2>TEXT</h2>', '.prose h2'],
  ['<ul><li>TEXT</li></ul>', '.prose > ul > li'],
  ['<blockquote><p>TEXT</p></blockquote>', '.prose > blockquote p'],
  ['<p>In <a href="https://z.example/">TEXT</a></p>', '.prose a[href="https://z.example/"]'],
  ['<p>In <strong>TEXT</strong></p>', '.prose > p > strong'],
  ['<p>In <code>TEXT</code></p>', '.prose p > code'],
  ['<p>In <kbd>TEXT</kbd></p>', '.prose kbd'],
  ['<pre>TEXT</pre>', '.prose pre'],
  ['<table><tr><th>TEXT</th></tr></table>', '.prose th'],
  ['<table><tr><td colspan="2">TEXT</td></tr></table>', '.prose td'],
  [
    '<figure><img src="https://z.example/a.png"><figcaption>TEXT</figcaption></figure>',
    'figcaption',
  ],
  ['<details><summary>TEXT</summary>In</details>', '.prose details:not([class]) summary'],
];

test('any text in a WordPress export is the same text on the built page', {
  timeout: 60_000,
}, async () => {
  const items = texts.map((text, index) => {
    const html = asHtml(text);
    const body = places.map(([place]) => place.replace('TEXT', () => html)).join('');
    const hidden = `<div hidden>${html} SECRET ${html}</div>`;
    const comment = elements({
      comment_id: 1,
      comment_author: 'Reader',
      comment_date: '2020-04-01 10:00:00',
      comment_content: html,
      comment_approved: 1,
    });
    const extra = `<wp:comment>${comment}</wp:comment><category domain="post_tag" nicename="t${index}">t${index} ${asHtml(html)}</category>`;
    return item(`p${index}`, `<!-- wp:html -->${body}${hidden}<!-- /wp:html -->`, {
      title: html,
      extra,
    });
  });
  const site = await importWordPress(items);
  const faults = texts.flatMap((text, index) => {
    const page = site.page(`/2020/03/p${index}/`);
    const selectors = [
      'h1',
      ...places.map(([, selector]) => selector),
      '.article-fold blockquote p + p',
    ];
    const tag = seen(page.texts(`a[href="/tag/t${index}/"]`)).join();
    if (tag !== `t${index} ${text}`) return `tag: ${text} → ${tag}`;
    return selectors.flatMap((selector) => {
      const found = seen(page.texts(selector));
      return found.join('\n') === text ? [] : `${selector}: ${text} → ${found.join(' ⏎ ')}`;
    });
  });
  expect(faults).toEqual([]);
  expect(site.problems.filter(isAboutSyntax)).toEqual([]);
  expect(Object.values(readFiles(`${site.root}/build`)).join()).not.toContain('SECRET');
});

test('so is any text in the fields and tweets of a Substack export', {
  timeout: 60_000,
}, async () => {
  const posts = texts.map((text, index) => {
    const cell = text.replaceAll('&', '&amp;');
    const data = JSON.stringify({ url: 'https://z.example/1', full_text: cell, name: text });
    const html = `<div class="tweet" data-attrs="${asHtml(data).replaceAll('"', '&quot;')}"></div>`;
    return { post_id: `${index}.p${index}`, title: cell, subtitle: cell, html };
  });
  const site = await imported(substackExport(posts));
  const faults = texts.flatMap((text, index) => {
    const page = site.page(`/p/p${index}/`);
    const found = seen([
      ...page.texts('h1, .subtitle, .prose blockquote p'),
      ...page.values('meta[name=description]', 'content'),
    ]);
    return found.join('\n') === Array(5).fill(text).join('\n')
      ? []
      : `${text} → ${found.join(' ⏎ ')}`;
  });
  expect(faults).toEqual([]);
  expect(site.problems.filter(isAboutSyntax)).toEqual([]);
});

test.each([
  ['Hugo', { 'hugo.toml': 'title = "Tea"' }, 'content/a.md', 'data'],
  ['Jekyll', { '_config.yml': 'title: Tea\npermalink: pretty' }, 'a.md', '_data'],
])('comment signs from %s stay, in bodies, fields and data', async (_, config, path, data) => {
  const site = await imported({
    ...config,
    [path]: `---\ntitle: A %%b%% c\n---\nOne %%two%% 5%% ^abc\n\n<div>%%three%%</div>\n\n<https://a.example/%%four%%>\n\n\`%%five%%\`\n`,
    [`${data}/a.yml`]: '# Note\n- text: "a %%b%% c"\n',
    [`${data}/b.json`]: '[{"text": "a %%b%% c"}]',
  });
  expect(site.page('/a/').texts('h1, .prose > *')).toEqual([
    'A %%b%% c',
    'One %%two%% 5%% ^abc',
    '%%three%%',
    'https://a.example/%%four%%',
    '%%five%%',
  ]);
  expect(['a.yml', 'b.json'].map((name) => site.file(`site/data/${name}`))).toEqual([
    '# Note\n- text: "a \\\\%%b\\\\%% c"\n',
    '[{"text": "a \\\\%%b\\\\%% c"}]',
  ]);
  expect(site.messages).toEqual([]);
});

test.each([
  ['_config.yml', '_data', 'a.csv', 'text\na %%b%% c\n', 'text\na \\%%b\\%% c\n'],
  ['hugo.toml', 'data', 'a.toml', 'text = "a %%b%%"\n', 'text = "a \\\\%%b\\\\%%"\n'],
])('they also stay in a site with %s, in %s/%s', async (config, folder, name, text, expected) => {
  const site = await imported({
    [config]: '',
    'content/a.md': '---\n---\n',
    [`${folder}/${name}`]: text,
  });
  expect(site.file(`site/data/${name}`)).toBe(expected);
});
