import { describe, expect, test } from 'vitest';
import { takeUnreadableTex } from '../src/html/formulas.js';
import { loadMedia, restoreBody } from '../src/html/restore.js';
import { htmlToMarkdown } from '../src/html/to-markdown.js';
import { parseHtml } from '../src/html/tree.js';

function markdownOf(html, hadMathScript = true) {
  const tree = parseHtml(html);
  loadMedia(tree);
  restoreBody(tree, hadMathScript);
  takeUnreadableTex(tree);
  return htmlToMarkdown(tree).trimEnd();
}

describe('a listing becomes a fence, from', () => {
  test.each(
    Object.entries({
      Rouge:
        '<div class="language-js highlighter-rouge"><div class="highlight"><pre class="highlight"><code><table class="rouge-table"><tr><td class="rouge-gutter gl"><pre class="lineno">1\n2\n3\n</pre></td><td class="rouge-code"><pre>a\n\n  b\n</pre></td></tr></table></code></pre></div></div>',
      'Chroma with a table':
        '<div class="highlight"><div class="chroma"><table class="lntable"><tr><td><pre class="chroma"><code><span class="lnt">1\n</span></code></pre></td><td><pre class="chroma"><code data-lang="js">a\n\n  b\n</code></pre></td></tr></table></div></div>',
      'Chroma with styles':
        '<pre><code class="language-js"><span><span style="user-select:none">1</span>a\n</span><span><span style="user-select:none">2</span>\n</span><span><span style="user-select:none">3</span>  b\n</span></code></pre>',
      Hexo: '<figure class="highlight js"><table><tr><td class="gutter"><pre><span class="line">1</span><br></pre></td><td class="code"><pre><span class="line">a</span><br><span class="line"></span><br><span class="line">  b</span><br></pre></td></tr></table></figure>',
      Sphinx:
        '<div class="highlight-js notranslate"><div class="highlight"><pre><span></span>a\n\n  b\n</pre></div></div>',
      Pandoc:
        '<div class="sourceCode"><pre class="sourceCode js"><code class="sourceCode js"><span><a href="#cb1-1"></a>a</span>\n\n<span>  b</span></code></pre></div>',
      'Shiki with a button':
        '<div class="language-js"><button class="copy">Copy</button><span class="lang">js</span><pre class="shiki nord"><code><span class="line">a</span>\n<span class="line"></span>\n<span class="line">  b</span></code></pre></div>',
      'a row for each line':
        '<pre data-lang="js"><code><table><tr><td>1</td><td>a\n</td></tr><tr><td>2</td><td>\n</td></tr><tr><td>3</td><td>  b\n</td></tr></table></code></pre>',
      SyntaxHighlighter:
        '<div class="syntaxhighlighter js"><table><tr><td class="gutter"><div class="line">1</div></td><td class="code"><div class="line"><code>a</code></div><div class="line"></div><div class="line"><code>&nbsp;&nbsp;</code><code>b</code></div></td></tr></table></div>',
    }),
  )('%s', (_, html) => {
    expect(markdownOf(html)).toBe('```js\na\n\n  b\n```');
  });
});

const katex = (tex) =>
  `<span class="katex"><math><semantics><mi>x</mi><annotation encoding="application/x-tex">${tex}</annotation></semantics></math><span class="katex-html">x</span></span>`;

test.each([
  [
    '<figure class="code"><figcaption>pot.js</figcaption><pre class="language-js">a\n<span class="hll">b\n</span></pre></figure>',
    '```js title="pot.js" {2}\na\nb\n```',
  ],
  [
    '<table><tr><th>N</th><th>Tea</th></tr><tr><td>1</td><td><p>a<br>b</p></td></tr></table>',
    '| N | Tea |\n| - | - |\n| 1 | a<br>b |',
  ],
  [`<p>If ${katex('x_1')}, pour.</p>`, 'If $x_1$, pour.'],
  [`<span class="katex-display">${katex('a \\\\\n b')}</span>`, '$$\na \\\\\nb\n$$'],
  [
    '<p>So <span class="MathJax_Preview">x</span><script type="math/tex">x^2</script></p>',
    'So $x^2$',
  ],
  ['<p>Both \\(a_1\\) and $b_2$, for $3 or $5.</p>', 'Both $a_1$ and $b_2$, for \\$3 or \\$5.'],
  ['<p>Thus \\[ a<br>b \\] holds.</p>', 'Thus\n\n$$\na\nb\n$$\n\nholds.'],
  ['<p>\\(t_\\max^\\vec{a} \\text{a_b}\\)</p>', '$t_{\\max}^{\\vec{a}} \\text{a\\_b}$'],
  ['<table><tr><th>$|a|$</th></tr></table>', '| $\\vert a\\vert$ |\n| - |'],
  [
    '<p>\\(\\newcommand{\\R}[1]{r#1}\\) \\(\\R{a}\\) \\(\\nope\\)</p>',
    '$\\gdef\\R#1{r#1}$ $\\R{a}$ `\\nope`',
  ],
  [
    '<p>Tea<sup id="fnref:a"><a href="#fn:a">1</a></sup>.</p><div class="footnotes"><hr><ol><li id="fn:a"><p>Hot. <a href="#fnref:a">↩</a></p></li></ol></div>',
    'Tea[^1].\n\n[^1]: Hot.',
  ],
  [
    '<p>Tea<sup class="footnote-reference"><a href="#a">1</a></sup></p><div class="footnote-definition" id="a"><sup class="footnote-definition-label">1</sup><p>Hot.</p></div>',
    'Tea[^1]\n\n[^1]: Hot.',
  ],
  [
    '<h1 id="a_b">Tea<a class="anchor" href="#a_b">#</a></h1><h2>Pot</h2>',
    '## Tea {#a_b}\n\n### Pot',
  ],
  ['<section id="old"><h2>Tea</h2><p>Hot</p></section>', '## Tea {#old}\n\nHot'],
  [
    '<div class="admonition warning"><p class="admonition-title">Mind</p><p>Hot.</p></div>',
    '> [!WARNING] Mind\n>\n> Hot.',
  ],
  ['<img src="data:," data-src="a.png"><noscript><img src="a.png"></noscript>', '![](a.png)'],
  [
    '<figure><img src="a.png"><figcaption>By <a href="/ann">Ann</a></figcaption></figure>',
    '![](a.png)\n@@Caption: By [Ann](/ann)',
  ],
  [
    '<div class="callout callout-tip"><div class="callout-header">Tip</div><div class="callout-body"><p>Hot.</p></div></div>',
    '> [!TIP]\n>\n> Hot.',
  ],
  [
    '<figure><p><a href="a.png"><img src="a.png"></a></p><figcaption>Pot</figcaption></figure>',
    '![](a.png "Pot")',
  ],
  ['<details><summary>Open</summary><ul><li><a href="#a">A</a></li></ul></details>', '- [A](#a)'],
  ['<lite-youtube videoid="abcdefghijk"></lite-youtube>', '{{YouTube|abcdefghijk}}'],
  [
    '<div id="plot" class="wide"></div><script>draw()</script>',
    '<div id="plot" class="wide"></div>\n\n<script>draw()</script>',
  ],
  ['<p>One</p><span id="more"></span><p>Two</p>', 'One\n\n<!--more-->\n\nTwo'],
])('%s', (html, markdown) => {
  expect(markdownOf(html)).toBe(markdown);
});

test('delimiters are text on a page that had no script for them', () => {
  expect(markdownOf('<p>Set $a$ to 1.</p>', false)).toBe('Set \\$a\\$ to 1.');
});
