import { select } from 'hast-util-select';
import { describe, expect, test } from 'vitest';
import { buildBare, markdown } from '../../pages/test/bare.js';
import { parsePage } from '../src/built/folder.js';
import { deriveBodyLook } from '../src/look/body/index.js';

/** Derives a look from bodies. One that is a function of a word gives two pages. */
async function derive(bodies, css = '') {
  const pages = (Array.isArray(bodies) ? bodies : ['tea', 'milk'].map(bodies)).map((html) => {
    const tree = parsePage(`<!doctype html><body><div class="post">${html}</div>`);
    return { tree, body: select('.post', tree) };
  });
  const before = JSON.stringify(pages);
  const look = await deriveBodyLook({ pages, stylesheets: [css] });
  expect(JSON.stringify(pages)).toBe(before);
  return {
    ...look,
    view: (name) =>
      look.files[`views/body/${name}.html`]?.replace(/\n +|\n(?=<\/(?:div|fig))|\n$/g, ''),
    css: look.files[look.stylesheet.slice(1)].replace(/\s+/g, ' '),
  };
}

/** The body of a new post under a derived look. */
async function show({ files }, text) {
  const site = await buildBare({
    'content/posts/a.md': markdown({ title: 'A', date: '2024-03-01' }, text),
    ...Object.fromEntries(Object.entries(files).map(([path, html]) => [`site/${path}`, html])),
  });
  const html = /<body>(.*)<\/body>/s.exec(site.text('/posts/a/'))[1];
  return html.replace(/>\n +<|>\n(?=<\/(?:div|fig))/g, (gap) => gap.replace(/\s/g, '')).trim();
}

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;

describe('headings', () => {
  test.each([
    [(id) => `<h3 id="${id}">On ${id}</h3>`, '<h3 id="cups">Cups</h3>'],
    [
      (id) =>
        `<h2 id="${id}" class="t ${id}">On <em>${id}</em> <a class="a" href="#${id}">¶</a></h2>`,
      '<h3 class="t" id="cups">Cups <a class="a" href="#cups">¶</a></h3>',
    ],
    [
      (id) => `<h2 id="${id}"><a href="#${id}" title="Link to On ${id}"></a>On ${id}</h2>`,
      '<h3 id="cups"><a href="#cups" title="Link to Cups"></a>Cups</h3>',
    ],
    [
      (id) => `<h2 id="${id}"><a class="self" href="/${id}/#${id}">On ${id}</a></h2>`,
      '<h3 id="cups"><a class="self" href="#cups">Cups</a></h3>',
    ],
    [
      (id) => `<div class="head"><h2 id="${id}">On ${id}</h2><a href="#${id}">#</a></div>`,
      '<div class="head"><h3 id="cups">Cups</h3><a href="#cups">#</a></div>',
    ],
  ])('a new heading takes after the old ones: %#', async (old, expected) => {
    expect(await show(await derive(old), '### Cups')).toBe(expected);
  });

  test('nothing of a single page is frozen', async () => {
    const look = await derive([
      '<h2 id="x" data-topic="secret" data-field="title">Secret<a href="#x" title="My secret place">#</a></h2>',
    ]);
    expect(look.view('heading')).toBe(
      '<h2><template data-field="content"></template><a data-format-href="#{id}">#</a></h2>',
    );
  });
});

describe('code', () => {
  const numbered = (word) =>
    `<figure class="highlight js">${word === 'tea' ? '<figcaption>tea.js</figcaption>' : ''}<table><tr><td class="gutter"><pre><span class="line">1</span><br><span class="line">2</span><br></pre></td><td class="code"><pre><span class="line">${word}</span><br><span class="line">pour</span><br></pre></td></tr></table></figure><pre><code>${word}</code></pre>`;

  test('a table of numbers and lines has as many as the new code', async () => {
    const html = await show(await derive(numbered), fence('text title="x"', 'a\nb\nc'));
    expect(html).toContain('<figure class="highlight text" data-language="text"><figcaption>x<');
    expect(html).toContain([1, 2, 3].map((one) => `<span class="line">${one}</span><br>`).join(''));
    expect(html).toContain('<span class="line code-text">c</span><br></pre>');
    expect(html).not.toContain('tea');
  });

  test('code with no language keeps its own markup', async () => {
    expect(await show(await derive(numbered), fence('', 'a'))).toBe(
      '<pre tabindex="0"><code class="code-text">a\n</code></pre>',
    );
  });

  test('lines that hold their number and their end get no second end', async () => {
    const line = (number, text) =>
      `<span class="line"><span class="ln" id="l${number}">${number}</span><span class="cl">${text}\n</span></span>`;
    const look = await derive(
      (word) =>
        `<div class="highlight"><pre class="chroma"><code class="language-go" data-lang="go">${line(1, word)}${line(2, 'x')}</code></pre></div>`,
    );
    expect(await show(look, fence('text', 'a\nb'))).toContain(
      '<code data-lang="text" class="language-text"><span class="line"><span class="ln">1</span><span class="cl code-text">a\n</span></span><span class="line"><span class="ln">2</span>',
    );
  });

  test('a second kind of markup is reported', async () => {
    const plain = '<pre><code class="language-js">x</code></pre>';
    const { problems } = await derive((word) => numbered(word) + plain);
    expect(problems).toMatchObject([{ message: expect.stringContaining('2 blocks of 6') }]);
  });
});

describe('the colours of code', () => {
  const code =
    (keyword, string, language = 'js') =>
    (word) =>
      `<div class="highlight"><pre><code class="language-${language}"><span ${keyword}>return</span> <span ${string}>"${word}"</span></code></pre></div>`;

  test.each([
    [
      'short classes',
      'class="k"',
      'class="s2"',
      '.highlight .k { color: red } .s2 { color: green }',
    ],
    [
      'long classes',
      'class="hljs-keyword"',
      'class="hljs-string"',
      '.hljs-keyword{color:red}.hljs-string{color:green}',
    ],
    ['inline styles', 'style="color:red"', 'style="color: green"', ''],
    [
      'the weightier rule',
      'class="k"',
      'class="s"',
      'pre .k{color:red} .k{color:blue} .s{color:green!important} pre .s{color:blue}',
    ],
    [
      'no other medium or place',
      'class="k"',
      'class="s"',
      '.k{color:red} .s{color:green} @media print{.k{color:black}} .nav .s{color:blue} .s:hover{color:blue}',
    ],
    ['broken CSS', 'class="k"', 'class="s"', 'a{*zoom:1;;b} .k{color:red} @x; .s{color:green'],
  ])('%s', async (_, keyword, string, styles) => {
    const { css } = await derive(code(keyword, string), styles);
    expect(css).toMatch(/\.token\.keyword[^{]*\{ color: red; \}/);
    // The old code has no attribute, which takes after a string.
    expect(css).toMatch(/\.token\.attr-value[^{]*\.token\.string[^{]*\{ color: green; \}/);
  });

  test('dark colours stay with their switch', async () => {
    const { css } = await derive(
      code('class="k"', 'class="s"'),
      '.k{color:red} [data-theme=dark] .k{color:pink} @media (prefers-color-scheme:dark){.s{color:lime}}',
    );
    expect(css).toMatch(/\[data-theme=dark\] [^,{]*\.token\.keyword[^{]*\{ color: pink; \}/);
    expect(css).toMatch(
      /@media \(prefers-color-scheme:dark\) \{[^{]*\.token\.string[^{]*\{ color: lime;/,
    );
  });

  test("Prism's own styles need no copy", async () => {
    const { css } = await derive(
      code('class="token keyword"', 'class="token string"'),
      '.token.keyword{color:red} .token.string{color:green} .token.tag{color:blue}',
    );
    expect(css).not.toMatch(/\.token\.(?:keyword|string|tag)/);
  });

  test('a language that differs gets a rule of its own', async () => {
    const js = code('style="color:red"', '')('a').repeat(6);
    const { css } = await derive([js, code('style="color:blue"', '', 'python')('b').repeat(5)]);
    expect(css).toContain('[data-language="python"] .token.keyword { color: blue; }');
  });

  test('an old rule that would reach our tokens is overruled', async () => {
    const { css } = await derive(
      code('class="k"', 'class="s"'),
      '#x, pre span{color:grey} pre .k{color:red}',
    );
    expect(css).toMatch(/\.token\.keyword[^{]*\{ color: red !important; \}/);
  });
});

describe('images, tables and notes', () => {
  test('an image gets the old frame, and a link only to itself', async () => {
    const look = await derive(
      (word) =>
        `<figure class="pic"><a href="/${word}.jpg" class="zoom"><img class="round id-${word}" src="/${word}-30x20.jpg" alt="${word}" width="30"></a><figcaption class="c">${word}</figcaption></figure>`,
    );
    expect(await show(look, '![Cup](https://x.example/c.png "Thin")')).toBe(
      '<figure class="pic"><a class="zoom" href="https://x.example/c.png"><img class="round" src="https://x.example/c.png" alt="Cup"></a><figcaption class="c">Thin</figcaption></figure>',
    );
    const linked = await derive((word) => `<p><a href="/shop/"><img src="/${word}.jpg"></a></p>`);
    expect(linked.view('image')).toBeUndefined();
  });

  test('a limit on the height frees the width', async () => {
    const body = () => '<p><img src="a.png"></p>';
    expect((await derive(body)).css).toContain('img[width][height]) { height: auto; }');
    expect((await derive(body, '.post img{max-height:9em}')).css).toContain(
      '{ height: auto; width: auto; }',
    );
  });

  test('the alignment of a column wins over the old rules, unless it had yielded to them', async () => {
    const table = (attribute) => derive(() => `<table><tr><th ${attribute}>a</table>`);
    expect((await table('style="text-align:center"')).css).toContain('[align="center"]');
    expect((await table('align="center"')).css).not.toContain('[align="center"]');
  });

  test('tables and notes get their old wrappers', async () => {
    const look = await derive(
      (word) =>
        `<div class="wide"><table class="grid" summary="${word}"><tr><td>${word}</table></div><div class="footnotes"><hr><ol><li>${word}</ol></div>`,
    );
    const html = await show(look, '| a |\n| - |\n\nb[^1]\n\n[^1]: c');
    expect(html).toMatch(/^<div class="wide"><table class="grid">/);
    expect(html).toContain('<div class="footnotes"><hr><ol>');
    expect(html).not.toContain('Footnotes');
  });
});

describe('classes that Markdown does not write', () => {
  test('the rules of a usual class are for all of its kind, and those of a rare one for none', async () => {
    const { css } = await derive(
      (word) => `<p class="text">${word}</p><p class="text loud">b</p><p class="text">c</p>`,
      '.loud{color:red} .shop .text{color:blue} @media (min-width:9em){.post p.text:hover{margin:0;background:url(a.png)}}',
    );
    expect(css).toContain(
      '@media (min-width:9em) { .post p:is(.stampwork-body :where(p)):hover { margin: 0; } }',
    );
    expect(css).not.toMatch(/color: (?:red|blue)/);
  });

  test('a usual inline style becomes a rule', async () => {
    const { css } = await derive((word) => `<p style="text-align: justify; --of: ${word}">a</p>`);
    expect(css).toContain('.stampwork-body p { text-align: justify; }');
  });

  test('a callout takes the rules of the old boxes', async () => {
    const { css } = await derive(
      (word) => `<div class="admonition tip"><p>${word}</p></div>`,
      'div.admonition{padding:1em} .admonition.tip{color:green}',
    );
    expect(css).toContain(':is(.stampwork-body :where(.callout)) { padding: 1em; }');
    expect(css).toContain(':where([data-callout="tip"])) { color: green; }');
  });
});

test('a site with no bodies gets plain headings and the stylesheet', async () => {
  expect(Object.keys((await derive([])).files)).toEqual([
    'views/body/heading.html',
    'assets/stampwork-body.css',
  ]);
});
