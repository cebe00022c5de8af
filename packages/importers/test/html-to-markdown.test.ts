import { expect, test } from 'vitest';
import { buildSite, markdown } from '../../core/test/site.js';
import { htmlToMarkdown, htmlToPhrase } from '../src/html/to-markdown.js';

test.each([
  [
    '<p style="color: red"><span class="x">Plain</span> <b>bold </b>text</p>',
    'Plain **bold** text',
  ],
  ['<b>bold <strong>twice</strong></b>', '**bold twice**'],
  ['<i><p>One</p><p>Two</p></i>', '*One*\n\n*Two*'],
  ['<b>Note:</b>this', '<strong>Note:</strong>this'],
  ['One<br>two<br><br>three<p>&nbsp;</p>', 'One\\\ntwo\n\nthree'],
  ['snake_case, R&amp;D and a word [sic]', 'snake_case, R&D and a word [sic]'],
  ['<a href="/x?a=1&amp;b=2">Link</a>', '[Link](/x?a=1&b=2)'],
  ['See https://a.example/_x_.', 'See <https://a.example/_x_>.'],
  ['<ul><li><p>One</p></li><li><p>Two</p></li></ul>', '- One\n- Two'],
  ['<pre class="brush: js">a &lt; b</pre>', '```js\na < b\n```'],
  ['<code>if a:<br>  b</code>', '```\nif a:\n  b\n```'],
  ['<h2 id="old">Title</h2><h2 id="same">Same</h2>', '## Title {#old}\n\n## Same'],
  ['<figure><img src="a.png" alt="A"><figcaption>Cat</figcaption></figure>', '![A](a.png "Cat")'],
  ['<a href="/a.png"><img src="/a-300x200.png"></a>', '![](/a.png)'],
  ['<iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>', '{{YouTube|abcdefghijk}}'],
  ['<table><tr><th>A</th></tr><tr><td>1</td></tr></table>', '| A |\n| - |\n| 1 |'],
  ['<pre><img src="a.png"></pre>', '<pre><img src="a.png"></pre>'],
  ['<code><a href="/a">b</a></code> c', '<code>[b](/a)</code> c'],
  ['H<sub>2</sub>O', 'H<sub>2</sub>O'],
  [
    '<table><tr><td colspan="2">1</td></tr></table>',
    '<table>\n<tbody>\n<tr><td colspan="2">1</td></tr>\n</tbody>\n</table>',
  ],
])('%s', (html, expected) => {
  expect(htmlToMarkdown(html)).toBe(`${expected}\n`);
});

test('text that looks like syntax is shown as it was', async () => {
  const texts = [
    'a {{Name|b}} c ==f== g',
    '@@Fold: no',
    '$a$ and $5 or $$b$$',
    'a [[Page]] b [c](d) e ![f](g) h [^1] i [j][k]',
    '[x] done',
    '[a]: b',
    '_a_ b_c_d __e__ *f* ~~g~~ `h` a_*b*_c',
    'a\\_b \\[c] &amp; &#38; <b>',
    '1. one',
    '# two {#three}',
  ];
  const html = texts.map(
    (text) => `<p>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p>`,
  );
  const body = htmlToMarkdown(html.join(''));
  const site = await buildSite({ 'content/a.md': markdown({ title: 'A' }, body) });
  expect(site.page('/a/').texts('.prose p')).toEqual(texts);
});

test.each([
  ['Tea &amp; <em>cake</em>', 'Tea & *cake*'],
  ['1. <span>Tea</span>', '1. Tea'],
  ['2 * 3 * 4', '2 \\* 3 \\* 4'],
])('the title %s', (html, expected) => {
  expect(htmlToPhrase(html)).toBe(expected);
});
