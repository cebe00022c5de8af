import { describe, expect, test } from 'vitest';
import { termId } from '../src/remark/terms.js';
import { html, render } from './render.js';

describe('headings', () => {
  test('link to themselves from the second level down', async () => {
    expect(await html('# A\n## Ü *b*')).toBe(
      '<h1 id="a">A</h1>\n' +
        '<h2 id="ü-b"><a class="heading-link" href="#%C3%BC-b">Ü <em>b</em></a></h2>',
    );
  });

  test('never nest links', async () => {
    expect(await html('## [A](/a/)')).toBe('<h2 id="a"><a href="/a/">A</a></h2>');
  });

  test("have unique ids, and yield to the author's", async () => {
    const body = await render('## A\n## A\n## ?!\n\n<h3 id="own">B</h3><p id="a"><a name="old">');
    expect(body.headings.map(({ id }) => id)).toEqual(['a-1', 'a-2', 'section', 'own']);
    expect(body.ids.toSorted()).toEqual(['a', 'a-1', 'a-2', 'old', 'own', 'section']);
  });

  test('are listed with the text that a reader would give them', async () => {
    const { headings } = await render('# ![Logo](a.png)\n## `a` $x$[^1]\n\n[^1]: Note');
    expect(headings).toEqual([
      { depth: 1, id: 'logo', text: 'Logo' },
      { depth: 2, id: 'a-x', text: 'a x', nodes: expect.any(Array) },
    ]);
  });
});

describe('links', () => {
  test('are listed, with kind and place', async () => {
    const { links } = await render(
      '---\na: b\n---\n[a](../b.md#c) [d](#e)\n![](50%.png) [f](https://example.org) [g](//h)\n\n' +
        '<video\n  poster="/i j.jpg"></video>',
    );
    expect(links).toEqual([
      { relative: '../b.md#c', url: '/b.md#c', kind: 'link', line: 4, column: 1 },
      { url: '#e', kind: 'link', line: 4, column: 16 },
      { relative: '50%25.png', url: '/post/50%25.png', kind: 'image', line: 5, column: 1 },
      { url: '/i%20j.jpg', kind: 'file', line: 7, column: 1 },
      { url: 'https://example.org', kind: 'link', line: 5, column: 14 },
      { url: '//h', kind: 'link', line: 5, column: 39 },
    ]);
  });

  test.each([
    ["[[It's #1 & ü]]", "It's #1 & ü", '<a href="@">It\'s #1 &#x26; ü</a>'],
    ['[[ a/b#C | label ]]', 'a/b#C', '<a href="@">label</a>'],
    ['![[a b.PNG]]', 'a b.PNG', '<img src="@" alt="a b.PNG">'],
    ['![[a.png|A cat|30x20]]', 'a.png', '<img src="@" alt="A cat" width="30" height="20">'],
    ['![[a.png|Route 66]]', 'a.png', '<img src="@" alt="Route 66">'],
    ['![[a.pdf]]', 'a.pdf', '<a href="@">a.pdf</a>'],
  ])('%s', async (markdown, wiki, expected) => {
    const body = await render(markdown);
    expect(body.links).toMatchObject([{ wiki, line: 1, column: 1 }]);
    expect(body.html).toBe(`<p>${expected.replace('@', body.links[0].url)}</p>`);
  });

  test('a wiki link within the page is resolved', async () => {
    expect(await html('[[#Two Words|x]]')).toBe('<p><a href="#two-words">x</a></p>');
  });

  test('escaped wiki links, and those in code, stay', async () => {
    const body = await render('> `[[a]]` \\[[a]] [[ ]]\n> é [[a]] {{Term|x}}\n> [[a]]');
    expect(body.html).toContain('<code>[[a]]</code> [[a]] [[ ]]\né <a');
    expect(body.links).toMatchObject([
      { wiki: 'a', line: 2, column: 5 },
      { wiki: 'a', line: 3, column: 3 },
    ]);
  });
});

describe('callouts', () => {
  const flat = async (markdown) => (await html(markdown)).replaceAll('\n', '');

  test('take their type as the title', async () => {
    expect(await flat('> [!NOTE]  \n> Text')).toBe(
      '<div class="callout callout-note" data-callout="note" role="note">' +
        '<div class="callout-title">Note</div><p>Text</p></div>',
    );
  });

  test('fold, nest and have titles', async () => {
    expect(await flat('> [!Hint]+ A *b*\n> > [!mine]-')).toBe(
      '<details class="callout callout-tip" data-callout="hint" open>' +
        '<summary class="callout-title">A <em>b</em></summary>' +
        '<details class="callout callout-note" data-callout="mine">' +
        '<summary class="callout-title">Mine</summary></details></details>',
    );
  });

  test.each(['> \\[!NOTE]', '> [!NOTE]s', '> See [!NOTE]'])('%s is a quotation', async (text) => {
    expect(await flat(text)).toMatch(/^<blockquote><p>.*\[!NOTE\]/);
  });
});

describe('maths', () => {
  const x = '<math><mi>x</mi></math>';

  test.each([
    ['$x$', x],
    ['$`x`$', x],
    ['Tea is $3, cake $5. Meet at 10:45.', 'Tea is $3, cake $5. Meet at 10:45.'],
    ['$5-$10, 5 $ or 6 $', '$5-$10, 5 $ or 6 $'],
    ['$3 *and* $5 _or_ $7 `$`', '$3 <em>and</em> $5 <em>or</em> $7 <code>$</code>'],
    ['**$3** or **$5**', '<strong>$3</strong> or <strong>$5</strong>'],
    ['[$3](/a$2 "$1") or $5', '<a href="/a$2" title="$1">$3</a> or $5'],
    ['$5, see `$HOME`', '$5, see <code>$HOME</code>'],
    ['$x$, $5 for $x$ and $x$, \\$x$', `${x}, $5 for ${x} and ${x}, $x$`],
    ['\u{FE69} $3 *or* $4', '\u{FE69} $3 <em>or</em> $4'],
  ])('%s', async (markdown, expected) => {
    for (const parser of ['auto', 'remark']) {
      expect(await render(markdown, { parser })).toMatchObject({
        html: `<p>${expected}</p>`,
        problems: [],
      });
    }
  });

  test.each([
    ['$$\nx\n$$', '<div'],
    ['```math\nx\n```', '<div'],
    ['$$x$$', '<p><span'],
    ['<b>a</b> $$x$$', '<p><b>a</b> <span'],
  ])('%j is displayed', async (markdown, start) => {
    expect(await html(markdown)).toContain(
      `${start} class="math-display" tabindex="0"><math display="block"`,
    );
  });

  test('bad TeX stays, with a warning at its line', async () => {
    const body = await render('One\ntwo $\\nope{x}$');
    expect(body.html).toContain('<code class="language-math math-inline">\\nope{x}</code>');
    expect(body.problems).toMatchObject([{ severity: 'warning', line: 2, column: 5 }]);
    expect(body.problems[0].message).toMatch(/^Cannot read the TeX `\\nope\{x\}`: .*\\nope\. Mend/);
  });

  test('a macro holds for one body', async () => {
    expect(await html('$\\gdef\\mine{x}$ $\\mine$')).toContain(x);
    expect((await render('$\\mine$')).problems).toHaveLength(1);
  });
});

describe('terms', () => {
  const terms = ['Cache line', 'C++'];

  test('become buttons, and are listed once as the glossary spells them', async () => {
    const body = await render('{{Term|cache LINE}} {{Term|cache line|lines}}', { terms });
    const button = '<button type="button" class="term" popovertarget="term-cache-line">';
    expect(body.html).toBe(`<p>${button}cache LINE</button> ${button}lines</button></p>`);
    expect(body.terms).toEqual([{ name: 'Cache line', id: 'term-cache-line' }]);
  });

  test('an unknown one is text, with the nearest in a warning', async () => {
    expect(await render('\n{{Term|cash line}}', { terms })).toMatchObject({
      html: '<p>cash line</p>',
      terms: [],
      problems: [{ line: 2, message: 'Unknown term `cash line`. Did you mean `Cache line`?' }],
    });
  });

  test('that differ have different ids', () => {
    const names = ['C', 'C#', 'C++', 'a b', 'a-b', 'a_b', '日本'];
    expect(new Set(names.map(termId)).size).toBe(names.length);
  });
});

test('a cycle of snippets is one error', async () => {
  const snippets = { A: { file: 'site/snippets/A.html', text: '<b>{{A}}</b>' } };
  const { problems } = await render('\n{{A}}', { snippets });
  expect(problems).toMatchObject([{ severity: 'error', file: 'content/post.md', line: 2 }]);
  expect(problems[0].message).toMatch(/^Snippets call one another: A → A/);
});

test('tables and code can take the focus, and tasks have names', async () => {
  expect(await html('a|b\n-|-')).toMatch(/^<div class="table-scroll" tabindex="0"><table>/);
  expect(await html('    a')).toBe('<pre tabindex="0"><code>a\n</code></pre>');
  expect((await html('- [x] A *b*\n  - [ ] C')).match(/aria-label="[^"]*"/g)).toEqual([
    'aria-label="A b"',
    'aria-label="C"',
  ]);
});

test.each([
  ['---\ntitle: Not counted\n---\n# One\n\nun**believ**able - it’s `x`', 4],
  ['Ελληνικά и русский — 한국어 단어', 5],
  ['日本語の文章、Node です。', 5],
  ['<table><tr><td>a<td>b</table><script>var a</script>', 2],
])('%j has %i words', async (markdown, words) => {
  expect((await render(markdown)).words).toBe(words);
});
