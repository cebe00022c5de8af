import { describe, expect, test } from 'vitest';
import { outline, problems, renderBoth } from './both-parsers.js';

describe('display maths', () => {
  test.each([
    ['$$ x = 1\n+ 2\n$$', '««x = 1\n+ 2»»'],
    ['$$\nx\n+ 2 $$\n\nLater', '««x\n+ 2»»\n<p>Later</p>'],
    ['$$a\n=\nb$$', '««a\n=\nb»»'],
    [
      '$$\\begin{a}\n\nx \\\\\n\\end{a}$$\n\n# L',
      '««\\begin{a}\n\nx \\\\\n\\end{a}»»\n<h1 id="l">L</h1>',
    ],
    ['So $$\na = b\n- c\n$$ holds.', 'So ««a = b\n- c»» holds.'],
    ['$$\nx\n$$.', '««x»».'],
    ['> $$ a\n> > b\n> $$', '<blockquote>\n««a\n> b»»\n</blockquote>'],
    ['1. $$ a\n   b $$\n2. c', '<ol><li>\n««a\nb»»\n</li><li>c</li></ol>'],
    ['- $$\na\n$$\n- c', '<ul><li>\n««a»»\n</li><li>c</li></ul>'],
    ['$$ a\nb $$\n\n`$$` and $c$\n\n$$\nd\n$$', '««a\nb»»\n<p><code>$$</code> and «c»</p>\n««d»»'],
    ['$$\nx', '««x»»'],
    ['$`x`$2', '«`x`»2'],
  ])('%j', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
  });

  test.each([
    ['$$ is the PID.\n\nLater', '<p>$$ is the PID.</p><p>Later</p>'],
    ['- Joe $$\n- Bob $$', '<ul><li>Joe $$</li><li>Bob $$</li></ul>'],
    ['$$$ dear\n\n$$ cheap', '<p>$$$ dear</p><p>$$ cheap</p>'],
    ['```\n$$ a\n```\n\nb $$', '<pre tabindex="0"><code>$$ a\n</code></pre><p>b $$</p>'],
  ])('%j is no formula', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
    expect(await problems(markdown)).toEqual([]);
  });

  test('leaves later lines their numbers', async () => {
    const { links } = await renderBoth('$$ a\n+ b\n$$\n\n[c](d)');
    expect(links).toMatchObject([{ line: 5, column: 1 }]);
  });
});

describe('single dollars', () => {
  test.each([
    'PATH=$PATH:$GOPATH/bin',
    '$HOME/$USER',
    '5$/month or 50$/year',
    '$(pwd)/$(date) and $a,$b',
    'Use $FOO$BAR or $name.$ext',
    'df$a and df$b',
    'Both "$foo" and "$bar"',
    "Both '$foo' and '$bar'",
    '变量$a和$b',
    '这个5$，那个6$。',
    '$_GET/$_POST',
    'If "$?" is 0, n=$((n+1))',
    'Go has {{$a.b}}/{{$c.d}}',
  ])('%s stays as typed', async (markdown) => {
    expect(await outline(markdown)).toBe(markdown);
  });

  test.each([
    ['$a/b$, $2x$ and $n$th', '«a/b», «2x» and «n»th'],
    ['H$_2$O, Na$^+$ions, $k-$means, a$+$b', 'H«_2»O, Na«^+»ions, «k-»means, a«+»b'],
    ['2$x$, 5$\\mu$m, $f(x)$s, $AB$s', '2«x», 5«\\mu»m, «f(x)»s, «AB»s'],
    ['设$x$为$y$的', '设«x»为«y»的'],
    ['$HOME/$USER *and* $x$', '$HOME/$USER <em>and</em> «x»'],
  ])('%s is maths', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
  });

  test('are all text without `math`', async () => {
    const markdown = { math: false };
    expect(await outline('$*a*$\n$$\nb\n$$', { markdown })).toBe('$<em>a</em>$\n$$\nb\n$$');
  });
});

describe('with `mathBrackets`', () => {
  const options = { markdown: { mathBrackets: true } };

  test.each([
    ['\\(a_1\\) *and* \\(b_*\\), \\(n\\)', '«a_1» <em>and</em> «b_*», «n»'],
    ['\\[ \\sqrt{c} \\]', '««\\sqrt{c}»»'],
    ['So\n\\[\na \\\\[2pt]\n- b\n\\]', 'So\n««a \\\\[2pt]\n- b»»'],
    ['\\\\(a\\_1\\\\)', '«a_1»'],
    ['\\begin{align}\na\n\\end{align}', '««\\begin{align}\na\n\\end{align}»»'],
    ['\\[sic\\] \\[1\\] \\[a\\_b\\] `\\(a\\)`', '[sic] [1] [a_b] <code>\\(a\\)</code>'],
  ])('%j', async (markdown, expected) => {
    expect(await outline(markdown, options)).toBe(expected);
  });
});

describe('equations', () => {
  const text = async (markdown) =>
    (await renderBoth(markdown)).html
      .replace(/<(?!\/?a\b)[^>]*>/g, '')
      .replace(/ class="[^"]*"/g, '');

  test('are numbered, and a reference is a link with that number', async () => {
    const markdown = '$\\eqref{q}$\n\n$$\n\\begin{equation}a\\label{q}\\end{equation}\n$$';
    expect(await text(markdown)).toBe('<a href="#q">(1)</a>\na(1)');
    expect(await renderBoth(markdown)).toMatchObject({ ids: ['q'], links: [], problems: [] });
  });

  test('count rows, pass over tags, and number any that has a label', async () => {
    const markdown = [
      '$$\\begin{align}a\\\\b\\notag\\\\c\\tag{T}\\label{t}\\\\d\\label{方}\\end{align}$$',
      '$$e\\label{eq:e}$$',
      '$$\\begin{aligned}f\\label{f}\\end{aligned}$$',
      '$\\ref{t}=\\eqref{方}\\ref{eq:e}\\ref{f}$',
    ].join('\n');
    expect(await text(markdown)).toBe(
      'a(1)bc(T)d(2)\ne(3)\nf(4)\n' +
        '<a href="#t">T</a>=<a href="#u65b9">(2)</a><a href="#eqe">3</a><a href="#f">4</a>',
    );
  });

  test('warn of a reference to none', async () => {
    expect(await text('$\\eqref{q}$')).toBe('(??)');
    expect(await problems('See $\\eqref{q}$')).toEqual(['1:5 warning undefined-reference']);
  });
});

test('a percentage that TeX takes for a comment is reported', async () => {
  expect(await problems('$p = 50% + x$')).toEqual(['1:1 warning lost-text']);
  expect(await problems('$p = 50\\%$\n\n$$\na % why\n$$')).toEqual([]);
});
