import { describe, expect, test } from 'vitest';
import { outline, problems, renderBoth } from './both-parsers.js';

const table = (row) => `| a | b |\n| - | - |\n${row}`;

test.each([
  [table('| `x|y` | lost |'), ['3:1 warning broken-table']],
  [table('| $|x|$ | lost |'), ['3:1 warning broken-table']],
  [table('| `x|y` |'), ['3:1 warning broken-table']],
  [table('| [[x|y]] |'), ['3:1 warning broken-table']],
  ['| `a|b` | c |\n| - | - |\n| d | e |', ['1:1 warning broken-table']],
  [
    'List<String> in the <title> element',
    ['1:5 warning text-as-tag', '1:21 warning unclosed-element'],
  ],
  ['<iframe src="x" />\n\n## Later', ['1:1 warning unclosed-element']],
  ['> <div>\n> <video src="/v.mp4">\n\nLater', ['2:3 warning unclosed-element']],
  ['a\n\n<!-- note\n\nLater', ['3:1 warning unclosed-element']],
  ['Use the <div> element, or <img>.', ['1:9 warning text-as-tag', '1:27 warning text-as-tag']],
  ['If a<b and c>d, List<B>', ['1:5 warning text-as-tag', '1:21 warning text-as-tag']],
  ['<pre>#include <stdio.h></pre>', ['1:15 warning text-as-tag']],
  [
    'Put </div> there, in <style> and </style>.',
    ['1:5 warning text-as-tag', '1:22 warning text-as-tag'],
  ],
  ['Write <?php echo 1 ?> there', ['1:7 warning text-as-tag']],
  ['Hi <your-name>, <note>a</note>', ['1:4 info unknown-tag', '1:17 info unknown-tag']],
  [
    '[x](my note.md) ![*y*](a b.png "c")',
    ['1:1 warning space-in-url', '1:22 warning space-in-url'],
  ],
  [
    '[y][nope] and [`z` z][]',
    ['1:1 warning undefined-reference', '1:19 warning undefined-reference'],
  ],
  ['z[^1]', ['1:2 warning undefined-reference']],
  ['Match [^abc]', ['1:7 info undefined-reference']],
  [
    'a\n\n[^2]: Unused[^3]\n\n[^3]: Too',
    ['3:1 warning unused-footnote', '5:1 warning unused-footnote'],
  ],
  ['a[^1]\n\n[^1]: One\n\n[^1]: Two', ['5:1 warning unused-footnote']],
  ['[Update]: mended', ['1:1 warning lost-text']],
  ['[a]: https://example.com', ['1:1 info unused-definition']],
  ['```echo hello\n```', ['1:1 warning lost-text']],
  ['```ruby A long caption\na\n```', ['1:1 info lost-text']],
  ['```\na```\n\nLater', ['1:1 warning unclosed-fence']],
  ['```alert("a")\nb\n```', ['1:1 warning lost-text']],
  ['```{"a": 1,\n"b": 2}\n```', ['1:1 warning lost-text']],
  ['```js app.js\na\n```', ['1:1 info lost-text']],
  ['```\na\n``` b\n\nLater', ['1:1 warning unclosed-fence']],
  ['```\na\n\n## Later', ['1:1 warning unclosed-fence']],
  ['~~~*~~~\n\nLater', ['1:1 warning unclosed-fence']],
  ['```\na\n\nLater', ['1:1 info unclosed-fence']],
  [
    '[x](https://a.org/my file) [y](../My Notes/)',
    ['1:1 warning space-in-url', '1:28 warning space-in-url'],
  ],
  ['[甲]: 今天/明天。', ['1:1 warning lost-text']],
  ['1986. Good\n1990. Bad', ['2:1 warning lost-text']],
  ['The pattern is ^start', ['1:16 info lost-text']],
  ['```\na\n```\n\n``` > [!TIP] Hot\nb\n```', ['5:1 info lost-text']],
  ['<div a\nb c\n\n<!--more-->', ['1:1 warning lost-text']],
  ["Dear\n%%NAME%%, or '%%tea%%'", ['2:1 info lost-text', '2:15 info lost-text']],
  ['$a % b$', ['1:1 warning lost-text']],
  ['<script src="/a.js"/>\n\nLater\n\n<script>b</script>', ['1:1 warning unclosed-element']],
  ['<div hidden>\n\nLater', ['1:1 warning unclosed-element']],
  ['<div style="display: none">a\n\nLater', ['1:1 warning unclosed-element']],
  ['<details>\n\na\n\n## Later', ['1:1 info unclosed-element']],
  ['<!-- a\n\nLater\n\n<!-- b -->', ['1:1 info unclosed-element']],
  ['Use <!DOCTYPE html> or <!ENTITY a>', ['1:5 warning text-as-tag', '1:24 warning text-as-tag']],
  ['$$\nx\n\n## Later', ['1:1 warning unclosed-math']],
  ['So \\(a_1\\), \\[ \\sqrt{c} \\]', ['1:4 info math-brackets']],
  ['<a href="{{ site.url }}">a</a>', ['1:10 info template-syntax']],
])('%j is reported', async (markdown, expected) => {
  expect(await problems(markdown)).toEqual(expected);
});

test.each([
  table('| `x\\|y` | b | |'),
  table('| a |'),
  '<my-widget size="2"></my-widget> <x-y /> a<br>b <b>c</b> <kbd>d</kbd> <img src="/e.png">',
  '<svg><title>A</title><path d="M0 0"/><g></g></svg>\n\nLater',
  '<video src="/v.mp4">\n\nYour browser *cannot* play this.\n\n</video>\n\nLater',
  '<script>if (a<b && c>d) e("<Foo>")</script>\n\n<!-- <Foo> hidden -->\n\nLater &amp; <i>x &copy; y</i>',
  '<ul><li>a<li>b</ul>\n\n<details open>\n\nc\n\n<table><tr><td>d<td>e</table>',
  'Last\n\n<iframe src="https://example.com" />',
  '`List<String>`, List\\<String>, a < b > c, <https://example.com>',
  'a[i][j], int[][], [1][2], [i][j], [a-z][0-9], [INFO][main], \\[y][nope], [^a-z], \\[^1]',
  'f[x](a b), [sic](see above), \\[x](a b.md)',
  'a[^1] [b]\n\n[^1]: One[^2]\n\n[^2]: Two [c]\n\n[b]: /b\n[c]: /c\n[//]: # (private)',
  '```js showLineNumbers\na\n```\n\n````md\n```\nb\n```\nc\n````',
  '```\nthe last block',
  '```f(untyped)\na\n```',
  '```{r a, fig.cap="B"}\nc\n```\n\n```title="d"\ne\n```',
  '1. a\n1. b\n7. c\n\nd\n\n1999. e\n2000. f',
  'A sentence. ^quote\n\nText ^b1 %%TODO%%',
  '<!DOCTYPE html>\n\n<script src="/a.js"/></script>\n\n<div hidden>a</div><div class="b hidden c">\n\nLater',
  '[a](https://a.org "b c") (https://a.org or so)',
  '\\[sic\\] and \\(s\\), `\\(a_1\\)`',
  '`{% include x %}` \\{{ a }} <code>{{ b }}</code> {a: 1}\n\n    {{< c >}}',
])('%j is sound', async (markdown) => {
  expect(await problems(markdown)).toEqual([]);
});

test.each([
  '{{< youtube abc >}}',
  '{{<img src="a.png">}}',
  '{{% note *a* %}}',
  '{{< figure\nsrc="https://example.com/_a_.png" >}}',
  '{% include x %}',
  '{{ site.title }}',
  '{{page.title}}',
  '{: .wide}',
])("%j is another generator's syntax", async (tag) => {
  expect(await outline(`a ${tag} b`)).toBe(`a ${tag.replace('<', '&#x3C;')} b`);
  expect((await renderBoth(`a ${tag} b`)).problems).toMatchObject([
    { severity: 'info', column: 3, message: expect.stringContaining('`stampwork import`') },
  ]);
});

describe('the general guard', () => {
  test.each([
    ['<title>Lost words</title>\n\nKept', '1:8'],
    ['<p><a href="/x>Lost words</a></p>\n\nKept', '1:16'],
    ['<div title="a>Lost words</div>\n<p class="c">Kept</p>', '1:1'],
    ['<div><img src="/a.png" Lost words</div>', '1:6'],
    ['<div>\nif a<b Lost words\n</div>', '2:5'],
    ['<div><a href="Lost words', '1:6'],
    ['<table>Lost words', '1:8'],
    ['<![CDATA[ Lost words ]]>', '1:11'],
  ])('finds the lost words of %j', async (markdown, place) => {
    const body = await renderBoth(markdown);
    expect(await problems(markdown)).toEqual([`${place} warning lost-text`]);
    expect(body.problems[0].message).toMatch(/Lost words.*` reaches no reader/);
  });

  test.each([{ smartQuotes: true, emoji: true }, { breaks: true }])(
    'follows the changes of %j',
    async (markdown) => {
      const sound = '<video></video>\n\nIt\'s "so" -- :tada:\n先，\n后';
      expect(await problems(sound, { markdown })).toEqual([]);
      expect(await problems('a <title>Lost\nwords</title>', { markdown })).toEqual([
        '1:10 warning lost-text',
      ]);
    },
  );

  test('does not repeat what another check has said', async () => {
    expect(
      await problems(`<video></video>\n\n${table('| c | d | lost |')}\n\n[^1]: Unused`),
    ).toEqual(['5:1 warning broken-table', '7:1 warning unused-footnote']);
  });
});

test("syntax that a site's plugin has taken is not reported", async () => {
  const include = () => (tree) => {
    tree.children = [{ type: 'thematicBreak' }];
  };
  expect(await problems('{% include x %} [y][nope]', { remarkPlugins: [include] })).toEqual([]);
});
