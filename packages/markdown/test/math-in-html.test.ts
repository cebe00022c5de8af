import { describe, expect, test } from 'vitest';
import { outline, problems, renderBoth } from './both-parsers.js';

const brackets = { markdown: { mathBrackets: true } };

describe('a formula in raw HTML', () => {
  test.each([
    ['<div>$$x$$</div>', '<div>««x»»</div>'],
    [
      '<center>\n$$\na &lt; b \\\\\nc\n$$\n</center>',
      '<center>\n««a &#x3C; b \\\\\nc»»\n</center>',
    ],
    ['<div>So $x^2$, and $$y$$.</div>', '<div>So «x^2», and ««y»».</div>'],
    ['- <div>\n  $$y$$\n  </div>', '<ul><li><div>\n««y»»\n</div></li></ul>'],
    ['<div>$$a < b$$</div>', '<div>««a &#x3C; b»»</div>'],
    ['<hr>\n$$x$$', '<hr>\n««x»»'],
    ['> <div><b>$n$</b></div>', '<blockquote><div><b>«n»</b></div></blockquote>'],
  ])('%j is typeset', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
    expect(await problems(markdown)).toEqual([]);
  });

  test.each([
    '<div>Tea is $3, cake $5</div>',
    '<div>$HOME/$USER</div>',
    '<div><b>$$</b> or <b>$$$</b>, from $$ to $$$</div>',
    '<div>&#36;&#36;x&#36;&#36;</div>',
    '<div><code>$$x$$</code><script>$("a$b")</script></div>',
    '<pre>$$x$$</pre>',
    '<div title="$$x$$">$</div>\n\n\\$\\$x\\$\\$',
    '<div>$\n\n\\$x\\$\n\n</div>',
  ])('%j is text', async (markdown) => {
    expect(await outline(markdown)).not.toContain('«');
    expect(await problems(markdown)).toEqual([]);
  });

  test('follows the settings', async () => {
    const markdown = '<div>\\(x^2\\) and $y$</div>';
    expect(await outline(markdown, brackets)).toBe('<div>«x^2» and «y»</div>');
    expect(await problems(markdown)).toEqual(['1:6 info math-brackets']);
    expect(await outline(markdown, { markdown: { math: false } })).toBe(markdown);
  });

  test('is numbered with the others, and has its faults reported in place', async () => {
    const { html } = await renderBoth('<div>$$x \\label{a}$$</div>\n\nBy $\\eqref{a}$.');
    expect(html).toMatch(/^<div><span class="math-display" tabindex="0"><math.*\(1\)<\/a>/s);
    expect(await problems('A\n\n<div>So $$\\nope$$</div>')).toEqual(['3:9 warning bad-tex']);
    expect(await problems('<div>$$a = b<br>+ c$$</div>')).toEqual(['1:6 warning unclosed-math']);
  });
});

describe('what may be too wide for a phone', () => {
  test('a long formula in a line can scroll, and a short one is left alone', async () => {
    const { html } = await renderBoth(`- $x^2$ and $${'x+'.repeat(9)}1$`);
    expect(html.match(/(?:<span [^>]*>)?<math/g)).toEqual([
      '<math',
      '<span class="math-scroll" tabindex="0"><math',
    ]);
  });

  test.each([
    ['width="600" height="200"', '0 0 600 200'],
    ['width="6in" height="72pt"', '0 0 576 96'],
    ['width="600" height="200" viewBox="0 0 3 1"', '0 0 3 1'],
    ['width="100%" height="200"', undefined],
    ['width="1em" height="1em"', undefined],
  ])('a drawing with %s has the viewBox %s', async (attributes, expected) => {
    const { html } = await renderBoth(`<svg ${attributes}><circle r="9"/></svg>`);
    expect(/viewBox="(.*?)"/.exec(html)?.[1]).toBe(expected);
  });
});
