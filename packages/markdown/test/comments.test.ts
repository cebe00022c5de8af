import { expect, test } from 'vitest';
import { outline, problems, renderBoth } from './both-parsers.js';

test.each([
  ['Public %%secret%%\n\n%% ![[private.png]] %%', 'Public'],
  ['a%%secret%%b %%secret%% c %%secret%% \nd', 'ab c\nd'],
  ['%%secret%% a', 'a'],
  ['In 2020%%secret%%.', 'In 2020.'],
  ['a %%secret\nsecret%% b', 'a b'],
  ['a\n%%\n\n# secret\n\n%%\nb', 'a\nb'],
  ['a %%secret\n\nsecret%%\n\nb', '<p>a</p><p>b</p>'],
  ['a %%secret\n\nsecret.%% b', 'a b'],
  ['%% secret `%%time` secret %%a', 'a'],
  ['%%\n```mermaid\n%% secret\n```\nsecret\n%%\n\na', 'a'],
  ['%%\n```\n%%\n\na %%secret%%', 'a'],
  ['%% secret ` %% a %%secret%% `b`', 'a <code>b</code>'],
  ['%%%secret%%% a', 'a'],
  ['a %%secret 50%%', 'a'],
  ['- a\n- %%secret%%\n  %%secret%%\n- b', '<ul><li>a</li><li>b</li></ul>'],
  ['> a\n> %%\n> secret\n> %%\n> b', '<blockquote><p>a\nb</p></blockquote>'],
  ['- a\n\n    b %%secret%%', '<ul><li><p>a</p><p>b</p></li></ul>'],
  ['<div>a%%secret%%</div>', '<div>a</div>'],
  ['`<pre>` %%secret%% `</pre>`', '<code>&#x3C;pre></code> <code>&#x3C;/pre></code>'],
  ['%%secret%%\n---\na\n\n---', '<hr><p>a</p><hr>'],
  ['---\ntitle: 5%%x\n---\na %%secret%%', 'a'],
  ['先%%secret%%后', '先后'],
  ['Founded in 1999%% secret %% by me.', 'Founded in 1999 by me.'],
  ['Step 1%% a %%\n\nPublic.\n\nStep two %% b %%', '<p>Step 1</p><p>Public.</p><p>Step two</p>'],
  ['*a %%secret%%* **%%secret%% b** c %%secret%%.', '<em>a</em> <strong>b</strong> c.'],
  ['50%%%secret%% a', '50% a'],
  ['a %%secret%%%%secret%% b', 'a b'],
  ['a %%secret\nsecret%% b %% secret\nsecret %% c', 'a b c'],
  ['%%\nsecret\n\nsecret\n%%\na\n%%\nsecret\n\nsecret\n%%', 'a'],
  ['%%\nsecret %%secret%% secret\n%%\n\na', 'a'],
  ['%%\n```mermaid\n%%{init}%%\n```\nsecret\n%%\n\na', 'a'],
  ['%%don`t%% a %%won`t%%', 'a'],
  ['%%time to go%% a', 'a'],
  ['a\n\\%% b %% secret %%', 'a\n%% b'],
  ['a\r\n%%\r\nsecret\r\n%%\r\nb', 'a\r\nb'],
  ['<abbr title="a%%secret%%">b</abbr>', '<abbr title="a">b</abbr>'],
  ['[a](/b%%secret%% "c%%secret%%")', '<a href="/b" title="c">a</a>'],
  ['$$\na %%secret%%\n$$', '««a»»'],
])('%j loses its comments', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
  expect((await problems(markdown)).join()).not.toContain('comment');
});

test.each([
  'a[^1]\n\n[^1]: Note.\n\n    More. %%secret%%',
  '| `a | b |\n| - | - |\n| `c | %%secret%% ` |',
  '```js title="a %%secret%%"\nb\n```',
  '<div>\n    `%%secret%%`\n</div>',
  'a\n    %%secret%%',
  '<!-- %%secret%% -->',
])('%j is not code', async (markdown) => {
  expect(JSON.stringify(await renderBoth(markdown))).not.toMatch(/secret|unclosed-comment/);
});

test.each([
  ['a %%secret\n\nsecret', 'a', '1:3'],
  ['a\n\n%%\nsecret %%secret%% secret', 'a', '3:1'],
  ['a\n\nsecret%% secret', 'a', '3:7'],
  ['a %%secret secret %%secret%% b', 'a b', '1:3'],
  ['a %% secret %% secret %% secret', 'a', '1:23'],
  ['a\n\n%% secret\n%% secret', 'a', '3:1'],
  ['a %% secret\n\nsecret %% secret', 'a', '1:3'],
  ['a %%secret\n\n%%secret%%\n\nb %%secret%% c', '<p>a</p><p>b c</p>', '1:3'],
  ['a %%secret\n\n%%\nsecret\n%%\n\nb', '<p>a</p><p>b</p>', '1:3'],
  ['a\n\n%%\nsecret\n\n%%\nsecret\n\nsecret\n%%\n\nsecret', 'a', '10:1'],
  ['%%\nsecret\n%%\n\na\n\n%%\nsecret', 'a', '7:1'],
  ['a %%secret\n\n<b>secret%% secret %%</b>', 'a', '3:20'],
  ['a\n\n%%time for a secret\n\nsecret%%', 'a', '5:7'],
])('%j loses all that may be private, with a warning', async (markdown, expected, place) => {
  expect(await outline(markdown)).toBe(expected);
  expect(await problems(markdown)).toContain(`${place} warning unclosed-comment`);
});

test('the warning says which lines are left out', async () => {
  const body = await renderBoth('a\n\nb %%secret\n\n%%secret%% c');
  expect(body.problems[0].message).toContain('the text from line 3 to line 5 is left out');
});

test.each([
  '50%% or 60%%',
  'Use %d%% or %.1f%% there',
  'x %% 2 and 7 %% y',
  '[a](https://a.example/%%20) and [b](https://b.example/%%20)',
])('%j is cut, with a warning that it looks like text', async (markdown) => {
  expect(await outline(markdown)).not.toContain('%%');
  expect(await problems(markdown)).toEqual([expect.stringContaining('warning lost-text')]);
});

test.each(['+, **%%**, **%/%**', 'seq()，%%，%/%', 'Both "%%" and (%%) a'])(
  '%j only mentions the signs',
  async (markdown) => {
    expect(await outline(`${markdown}\n\nb %%secret%% c`)).toMatch(/%%.*<p>b c<\/p>$/);
    expect(await problems(markdown)).toEqual([]);
  },
);

test("Jupyter's commands open no comment", async () => {
  expect(await outline('Try %%time or %%bash.\n\n%%\nsecret\n%%\n\nEnd.')).toBe(
    '<p>Try %%time or %%bash.</p><p>End.</p>',
  );
});

test('it is an error if the parser finds no code where a comment was left as code', async () => {
  expect(await renderBoth('%%secret%%\n\n<i id="`"> %%secret%% `c`')).toMatchObject({
    html: '',
    problems: [{ severity: 'error', rule: 'unclosed-comment', line: 3, column: 12 }],
  });
});

test.each([
  '`%%a%%`',
  '```\n%%a%%\n```',
  '    %%a%%',
  '- x\n\n  ```\n  %%a%%\n  ```',
  '<pre>%%a%%</pre>',
  '\\%%a\\%%',
  '\\%%a%% or \\%% b %%',
  'a[^1]\n\n[^1]: b\n\n        %%a%%',
  '> ~~~\n> %%a%%',
  '<div><pre>\n\n%%a%%\n</pre></div>',
  'Type <kbd>%%a%%</kbd>',
])('%j keeps its signs', async (markdown) => {
  expect(await outline(markdown)).toContain('%%a%%');
});

test('the setting turns comments off', async () => {
  expect(await outline('%%a%%', { markdown: { comments: false } })).toBe('%%a%%');
});

test('a comment is in no fact of the body, and no plugin sees it', async () => {
  const seen = [];
  const spy = () => (tree, file) => {
    seen.push(JSON.stringify([tree, file]));
  };
  const body = await renderBoth(
    '---\ntitle: a %%secret%%\n---\n## Tea %%secret%%\n\nHot %%[[secret]] ![](<secret 1.png>) {{Secret}} <img src="secret.jpg">%%',
    { remarkPlugins: [spy] },
  );
  expect(JSON.stringify([body, seen])).not.toMatch(/secret/i);
  expect(body).toMatchObject({ words: 2, excerpt: 'Hot', headings: [{ id: 'tea' }] });
});

test('places after a comment are those in the file', async () => {
  const body = await renderBoth('%%\none\n%%\n\n%%two%% [a](b) {{Nope}}');
  expect(body.links).toMatchObject([{ line: 5, column: 9 }]);
  expect(body.problems).toMatchObject([{ line: 5, column: 16 }]);
});
