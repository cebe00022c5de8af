import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import { body, buildBare, document, markdown, png, settings } from './bare.js';

const post = (text, fields = {}) => markdown({ title: 'A', date: '2024-03-01', ...fields }, text);
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const viewFiles = (views) =>
  Object.fromEntries(
    Object.entries(views).map(([name, html]) => [`site/views/body/${name}.html`, html]),
  );

/** Builds one post with these views. `html` is its body. */
async function show(text, views, files = {}) {
  const site = await buildBare({
    'content/posts/a/index.md': post(text),
    'content/posts/a/p.png': png(4, 2),
    ...viewFiles(views),
    ...files,
  });
  return { ...site, html: /<body>(.*)<\/body>/s.exec(site.text('/posts/a/'))[1].trim() };
}

const heading =
  '<h2><template data-field="content"></template><a data-format-href="#{id}">#</a></h2>';
const figure = '<figure><img class="i"><figcaption data-field="caption"></figcaption></figure>';
const zoom = '<a class="zoom" data-field-href="url"><img></a>';
const img = 'src="/posts/a/p.png" alt="P" width="4" height="2"';

describe('headings', () => {
  test('the view takes the level, the id and the classes', async () => {
    const { html, messages } = await show('# One\n\n### Tea & *cake* {.wide}', {
      heading:
        '<h2 data-format-class="h{depth}" data-field-title="content" data-field="content"></h2>',
    });
    expect(messages).toEqual([]);
    expect(html).toBe(
      '<h1 class="h1" title="One" id="one">One</h1>\n<h3 class="h3 wide" title="Tea &#x26; cake" id="tea--cake"><span id="tea--cake-wide"></span>Tea &#x26; <em>cake</em></h3>',
    );
  });

  test('an id that the view puts elsewhere is not repeated', async () => {
    const { html } = await show('## One', {
      heading: '<a data-field-id="id"></a><h2 data-field="content"></h2>',
    });
    expect(html).toBe('<a id="one"></a><h2>One</h2>');
  });

  test('a link of the view gives way to one in the heading', async () => {
    const { html } = await show('## One\n\n## [Two](/)', {
      heading: '<h2><a data-format-href="#{id}" data-field="content"></a></h2>',
    });
    expect(html).toBe(
      '<h2 id="one"><a href="#one">One</a></h2>\n<h2 id="two"><a href="/">Two</a></h2>',
    );
  });

  test('ids have their prefix in a list', async () => {
    const site = await show('## One\n\n[Up](#one)[^n]\n\n[^n]: Note.', { heading });
    expect(site.page('/').values('h2', 'id')).toEqual(['entry-1-one', 'entry-1-footnote-label']);
    expect(site.page('/').values('h2 a, p > a:first-child', 'href').slice(0, 2)).toEqual([
      '#entry-1-one',
      '#entry-1-one',
    ]);
    expect(site.page('/').texts('.footnotes h2')).toEqual(['Footnotes']);
  });
});

describe('code', () => {
  const code =
    '<pre><code><template data-field="lines" data-view="body/line"></template></code></pre>';
  const line = '<span data-format-class="n{number}{marked?}" data-field="content"></span>';

  test('lines are whole, also when empty, marked, or within one token', async () => {
    const { html } = await show(fence('js {3}', '/* a\n\nb */\nx < y'), { code, line });
    expect(html.split('\n')).toEqual([
      '<pre tabindex="0"><code class="language-js"><span class="n1"><span class="token comment">/* a</span></span>',
      '<span class="n2"><span class="token comment"></span></span>',
      '<span class="n3marked"><mark><span class="token comment">b */</span></mark></span>',
      '<span class="n4">x <span class="token operator">&#x3C;</span> y</span></code></pre>',
    ]);
  });

  test.each([
    'c start=40',
    'c {linenos=true,linenostart=40}',
    'c:line-numbers=40',
    '{.c startFrom="40"}',
  ])('the fence `%s` numbers its lines from 40, which only a view shows', async (info) => {
    const site = await show(fence(info, 'a\nb'), { code, line });
    expect(site.page('/posts/a/').values('code > span', 'className')).toEqual([['n40'], ['n41']]);
    expect(site.html + site.text('/feed.xml')).not.toContain('start');
    expect((await show(fence(info, 'a'), {})).html).toBe((await show(fence('c', 'a'), {})).html);
  });

  test('only the `<pre>` with the code takes its attributes', async () => {
    const { html } = await show('<pre id="x"><code>a\nb\n</code></pre>', {
      code: '<pre><template data-field="lines" data-view="body/number"></template></pre><pre data-field="content"></pre>',
      number: '<template data-field="number"></template>',
    });
    expect(html).toBe('<pre>1\n2</pre><pre id="x" tabindex="0">a\nb\n</pre>');
  });

  test('a caption goes where the view has it, or else stays in the standard figure', async () => {
    const text = `${fence('', 'a')}\n@@Caption: See [*this*](/)`;
    const pre = '<pre tabindex="0"><code>a\n</code></pre>';
    const caption = 'See <a href="/"><em>this</em></a>';
    const plain = '<div data-field="content"></div>';
    expect((await show(text, { code: `<p data-field="caption"></p>${plain}` })).html).toBe(
      `<p>${caption}</p><div>${pre}</div>`,
    );
    expect((await show(text, { code: plain })).html).toBe(
      `<figure class="listing"><div>${pre}</div><figcaption>${caption}</figcaption></figure>`,
    );
  });

  test('a language may have its own view, and Mermaid takes no other', async () => {
    const site = await show(['sh', 'mermaid', 'c', ''].map((one) => fence(one, 'x')).join('\n'), {
      code: '<pre class="any" data-field="content"></pre>',
      'code.none': '<pre class="plain" data-field="content"></pre>',
      'code.sh': '<pre class="shell" data-field="content"></pre>',
    });
    expect(site.page('/posts/a/').values('pre', 'className')).toEqual([
      ['shell'],
      undefined,
      ['any'],
      ['plain'],
    ]);
  });
});

describe('images', () => {
  const own = `<img class="i" ${img}>`;

  test.each([
    ['alone', '![P](p.png)', figure, `<figure>${own}</figure>`],
    ['titled', '![P](p.png "C")', figure, `<figure>${own}<figcaption>C</figcaption></figure>`],
    ['in a line', 'See ![P](p.png).', figure, `<p>See ${own}.</p>`],
    ['emphasized', '*![P](p.png)*', figure, `<p><em>${own}</em></p>`],
    ['in a list', '- ![P](p.png)', figure, `<ul>\n<li><figure>${own}</figure></li>\n</ul>`],
    ['linked', '[![P](p.png)](/)', figure, `<figure><a href="/">${own}</a></figure>`],
    ['named', '![P](p.png)\n\n^b1', figure, `<span id="^b1"></span><figure>${own}</figure>`],
    [
      'in a link of the view',
      '![P](p.png)',
      zoom,
      `<p><a class="zoom" href="/posts/a/p.png"><img ${img}></a></p>`,
    ],
    ['in two links', '[![P](p.png)](/)', zoom, `<p><a href="/"><img ${img}></a></p>`],
    [
      'in a link with text',
      '[See ![P](p.png)](/)',
      zoom,
      `<p><a href="/">See <img ${img}></a></p>`,
    ],
    [
      'in a picture',
      '<picture><img src="p.png" alt="P"></picture>',
      zoom,
      `<p><picture><img ${img}></picture></p>`,
    ],
    [
      'in a centred paragraph',
      '<p align="center"><img src="p.png" alt="P"></p>',
      figure,
      `<p align="center">${own}</p>`,
    ],
    [
      'beside an icon',
      '![P](p.png)',
      '<div><img src="data:,"><template data-field="content"></template></div>',
      `<div><img src="data:,"><img ${img}></div>`,
    ],
    [
      'of a fixed width',
      '![P](p.png)',
      '<img width="9">',
      '<p><img width="9" src="/posts/a/p.png" alt="P"></p>',
    ],
  ])('%s', async (_, text, image, expected) => {
    const { html, messages } = await show(text, { image });
    expect([html, messages]).toEqual([expected, []]);
  });

  test.each([
    [{ siteUrl: 'https://example.org/blog/' }, '/blog/posts/a/p.png'],
    [{ urls: 'relative' }, 'p.png'],
    [{ urls: 'absolute' }, 'https://example.org/posts/a/p.png'],
  ])('URLs and copies with %j', async (given, url) => {
    const site = await show(
      '![P](p.png)',
      { image: '<a data-field-href="url"><img data-field-src="url" data-field-alt="alt"></a>' },
      {
        'site/site.json': settings(given),
        'site/templates/article.html': document(body.replace('>', ' data-images="responsive">')),
        'content/posts/a/p.png': png(500, 2),
      },
    );
    expect(site.messages).toEqual([]);
    expect(site.html).toContain(`<a href="${url}"><img src="${url}" alt="P" width="500"`);
    expect(site.html).toContain(`srcset="${url}.500w.webp 500w`);
    expect(site.files()).toHaveProperty(['posts/a/p.png.500w.webp']);
  });

  test('an image of another host is known by its URL, however that is escaped', async () => {
    const site = await show(`<img src="//x.example/it's.png" srcset="//x.example/2.png 2x">`, {
      image: '<img src="data:,"><img data-field-src="url">',
    });
    expect(site.html).toBe(
      `<img src="data:,"><img src="//x.example/it's.png" srcset="//x.example/2.png 2x">`,
    );
  });

  test('a missing image is reported once, and a draft’s is not named', async () => {
    const site = await show(
      '![A](no.png)\n\n![B](../d/s.png)',
      { image: zoom },
      { 'content/posts/d/index.md': post('', { draft: true }), 'content/posts/d/s.png': png(1, 1) },
    );
    expect(site.problems.map(({ rule }) => rule)).toEqual(['broken-link', 'unpublished-link']);
    expect(site.html).not.toContain('s.png');
  });
});

test('parts nest', async () => {
  const site = await show(
    '| A |\n| - |\n| ![P](p.png)[^n] |\n\n[^n]: See:\n\n    ```\n    x\n    ```',
    {
      image: figure,
      table: '<table class="t" data-field="content"></table>',
      code: '<pre class="c" data-field="content"></pre>',
      footnotes: '<div class="f"><hr><ol data-field="content"></ol></div>',
    },
  );
  expect(site.messages).toEqual([]);
  const page = site.page('/posts/a/');
  expect(page.values('body > table.t td img.i', 'alt')).toEqual(['P']);
  expect(page.texts('body > .f > ol > li pre.c')).toEqual(['x']);
  expect(page.texts('#footnote-label')).toEqual(['']);
});

test('views that give the standard markup change no byte of a body with every feature', async () => {
  const text = fs.readFileSync(new URL('../../markdown/test/every-feature.md', import.meta.url));
  const files = { 'content/posts/a/index.md': text, 'site/glossary.yaml': 'cache: A store.' };
  const views = {
    code: '<pre><code data-field="content"></code></pre>',
    image: '<img>',
    table: '<div class="table-scroll" tabindex="0" data-field="content"></div>',
    footnotes:
      '<section data-footnotes class="footnotes"><h2 class="sr-only" data-field-id="id" data-field="title"></h2>\n<ol data-field="content"></ol>\n</section>',
  };
  const { html } = await show('', views, files);
  expect(html).toContain('<figcaption>The office cat');
  expect(html).toBe((await show('', {}, files)).html);
});

test('what only looks like a part is left alone', async () => {
  const text = [
    '<!-- <h2>a</h2> -->',
    '<script>x = "<h2>b</h2><img src=c>"</script>',
    '<p title="<h2>d</h2>">e</p>',
    '<textarea><h2>f</h2></textarea>',
    '<svg><svg></svg><a href="/"><text>g</text></a></svg>',
    '<pre>h</pre>',
  ].join('\n\n');
  const views = { heading, image: figure, code: '<div data-field="content"></div>' };
  expect((await show(text, views)).html).toBe((await show(text, {})).html);
});

test.each([
  ['code', '<pre data-format-class="x-{language}" data-field="content"></pre>'],
  ['heading', '<h2 data-field-title="content"></h2>'],
  ['image', '<span data-field="alt"></span>'],
  ['table', ''],
])('a %s view that would lose its part is reported, and not used', async (name, view) => {
  const text = `## A\n\n## B\n\n${fence('', 'a')}\n\n![P](p.png)\n\n| A |\n| - |`;
  const site = await show(text, { [name]: view });
  expect(site.html).toBe((await show(text, {})).html);
  expect(site.messages).toEqual([
    expect.stringMatching(`^site/views/body/${name}.html:1:1: warning: This view would lose`),
  ]);
});

test('faults in a view are reported, though no body has its part', async () => {
  const site = await buildBare(
    viewFiles({ table: '<template data-partial="nope"></template>', headings: heading }),
  );
  expect(site.problems.map(({ rule }) => rule)).toEqual(['body-view', 'template-partial']);
  expect(site.messages[0]).toContain('Did you mean `heading.html`?');
});

test('a body within a view keeps its standard markup', async () => {
  const site = await show('## A', { heading: `${heading}<div>${body}</div>` });
  expect(site.page('/posts/a/').values('div .heading-link', 'href')).toEqual(['#entry-2-a']);
});

test('a view renders no body again, changes only pages, and is as fresh as a clean build', async () => {
  const first = await show('## One', {});
  const before = first.files();
  const view = `${heading}<template data-query="latest-posts" data-view="link"></template>`;
  const second = await first.rebuild(viewFiles({ heading: view }));
  const after = second.files();
  expect(second.rendered).toBe(0);
  const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
  expect(changed).toContain('posts/a/index.html');
  expect(changed.filter((name) => !name.endsWith('.html'))).toEqual([]);

  const added = { 'content/posts/b.md': post('## Two', { title: 'B' }) };
  const third = await second.rebuild(added);
  expect(third.files()).toEqual((await show('## One', { heading: view }, added)).files());
});

test('the examples in the manual work', async () => {
  const blocks = examples('body-views', 'html');
  const files = blocks.map((code) => /^<!-- (site\/\S+) -->\n(.*)/s.exec(code)?.slice(1));
  const text = `### Warm the *pot*\n\n${fence('js title="a.js"', 'a\nb')}\n\n![P](p.png "C")\n\n| A[^n] |\n| - |\n\n[^n]: N`;
  const site = await show(text, {}, Object.fromEntries(files.filter(Boolean)));
  expect(site.messages).toEqual([]);
  expect(site.html).toContain(blocks[1].trim());
  expect(
    site
      .page('/posts/a/')
      .texts('.code figcaption, .language, .line, .photo, .wide table, .notes h2'),
  ).toEqual(['a.js', 'js', 'a', 'b', 'C', 'A1', 'Footnotes']);
});

describe('the view `lead`', () => {
  const list = document('<template data-query="page-items" data-view="lead"></template>');
  async function leadOf(text, files = {}) {
    const site = await show(text, {}, { 'site/templates/summary-index.html': list, ...files });
    return { ...site, html: /<body>(.*)<\/body>/s.exec(site.text('/'))[1].trim() };
  }

  test.each([
    ['One *a*.\n\nTwo.\n\n<!--more-->\n\nThree.', '<p>One <em>a</em>.</p>\n<p>Two.</p>'],
    ['One *a<!-- More -->b*.\n\nTwo.', '<p>One <em>a</em></p>'],
    ['One.\n\n<div><p><!--more-->Two.</p></div>', '<p>One.</p>'],
    ['One `<!--more-->`.\n\nTwo.', '<p>One <code>&#x3C;!--more--></code>.</p>'],
    ['<!--more-->\n\nOne.\n\nTwo.', '<p>One.</p>'],
    ['# Title\n\n![P](p.png)\n\n[Badge](/)\n\n> Motto\n\nOne.\n\nTwo.', '<p>One.</p>'],
    ['> Motto', '<p>Motto</p>'],
    ['![P](p.png)\n\n<!--more-->', `<p><img ${img}></p>`],
    ['One x[[1]] [[A]].', '<p>One x[[1]] <a href="/posts/a/">A</a>.</p>'],
    ['# Title', ''],
  ])('of %j', async (text, expected) => {
    expect((await leadOf(text)).html).toBe(expected);
  });

  test('links to what it leaves out lead to the page, and only its own terms are defined', async () => {
    const site = await leadOf(
      '## One\n\n[a](#one) [b](#two)[^n] {{Term|pot}}\n\n<!--more-->\n\n## Two\n\n{{Term|cup}}\n\n[^n]: N',
      { 'site/glossary.yaml': 'pot: A pot.\ncup: A cup.', ...viewFiles({ heading }) },
    );
    expect(site.messages).toEqual([]);
    expect(site.page('/').values('a', 'href')).toEqual([
      '#entry-1-one',
      '#entry-1-one',
      '/posts/a/#two',
      '/posts/a/#user-content-fn-n',
    ]);
    expect(site.page('/').texts('h2, dfn')).toEqual(['One#', 'pot']);
  });

  test('above the body, it leaves the body its ids', async () => {
    const lead = '<template data-query="article-page" data-view="lead"></template>';
    const site = await leadOf('## One\n<!--more-->', {
      'site/templates/article.html': document(lead + body),
    });
    expect(site.page('/posts/a/').values('h2', 'id')).toEqual(['entry-1-one', 'one']);
  });

  test('a site’s own view of that name wins', async () => {
    expect((await leadOf('One.', { 'site/views/lead.html': 'Mine' })).html).toBe('Mine');
  });
});
