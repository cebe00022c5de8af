import remarkCaptions, * as api from '@stampwork/remark-captions';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';

function run(markdown, options) {
  return unified()
    .use(remarkParse)
    .use(remarkCaptions, options)
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync(markdown);
}

const html = (markdown, options) => String(run(markdown, options));
const fence = '```\nx\n```\n';
const listing = (caption) =>
  `<figure class="listing"><pre><code>x\n</code></pre><figcaption>${caption}</figcaption></figure>`;
const fold = (label, rest) =>
  `<details class="article-fold"><summary>${label}</summary>${rest}</details>`;

test('exports only the plugin', () => {
  expect(Object.keys(api)).toEqual(['default']);
});

describe('figures', () => {
  const image = '<img src="a.jpg" alt="alt">';
  const figure = (subject) =>
    `<figure class="article-figure">${subject}<figcaption>A &#x3C;b></figcaption></figure>`;

  test.each([
    ['![alt](a.jpg "A <b>")', figure(image)],
    ['![alt][A]\n\n[a]: a.jpg "A <b>"', figure(image)],
    ['[![alt](a.jpg "A <b>")](big.jpg)', figure(`<a href="big.jpg">${image}</a>`)],
    ['- ![alt](a.jpg "A <b>")', `<ul>\n<li>\n${figure(image)}\n</li>\n</ul>`],
    ['![alt](a.jpg)\n\n@@Caption: A \\<b>', figure(image)],
    ['![alt](a.jpg)\n@@Caption: A \\<b>', figure(image)],
    ['![alt](a.jpg)', `<p>${image}</p>`],
    ['See ![alt](a.jpg "T")', '<p>See <img src="a.jpg" alt="alt" title="T"></p>'],
  ])('%j', (markdown, expected) => {
    expect(html(markdown)).toBe(expected);
  });
});

describe('listings', () => {
  test.each([
    ['@@Caption: One', listing('One')],
    ['\n@@Caption: *One*\nand two', listing('<em>One</em>\nand two')],
    ['@@Caption: One\n@@Fold\nTwo', `${listing('One')}\n${fold('Read more', '<p>Two</p>')}`],
    ['\\@@Caption: One', '<pre><code>x\n</code></pre>\n<p>@@Caption: One</p>'],
  ])('a fence, then %j', (markdown, expected) => {
    expect(html(fence + markdown)).toBe(expected);
  });

  test('a caption without code stays, with a warning', () => {
    const file = run('One\n\n@@Caption: Two');
    expect(String(file)).toBe('<p>One</p>\n<p>@@Caption: Two</p>');
    expect(file.messages).toMatchObject([
      { line: 3, source: 'remark-captions', ruleId: 'stray-caption', fatal: false },
    ]);
  });
});

describe('folds', () => {
  test.each([
    ['A\n\n@@Fold\n\nB\n\n# C', `<p>A</p>\n${fold('Read more', '<p>B</p><h1>C</h1>')}`],
    ['A\n@@Fold: *More*\nB', `<p>A</p>\n${fold('<em>More</em>', '<p>B</p>')}`],
    ['A\r\n@@Fold\r\nB', `<p>A</p>\n${fold('Read more', '<p>B</p>')}`],
    ['@@Fold: 1\n\n@@Fold: 2\n\nB', fold('1', fold('2', '<p>B</p>'))],
    ['> @@Fold: 1\n> A\n\nB', `<blockquote>\n${fold('1', '<p>A</p>')}\n</blockquote>\n<p>B</p>`],
    [`@@Fold: 1\n${fence}@@Caption: One`, fold('1', listing('One'))],
  ])('%j', (markdown, expected) => {
    expect(html(markdown)).toBe(expected);
  });

  test.each(['@@Folder', 'Say @@Fold', '@@Fold *it*', '`@@Fold`', '    @@Fold', '\\@@Fold'])(
    '%j is no fold',
    (markdown) => {
      expect(html(markdown)).toMatch(/^<p(?:re)?>.*@@Fold/);
    },
  );

  test('the default label can be changed', () => {
    expect(html('@@Fold', { foldLabel: 'Weiterlesen' })).toBe(fold('Weiterlesen', ''));
  });
});
