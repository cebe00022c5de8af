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
])('%j loses its comments', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test.each([
  '%%time and %%bash',
  '50%% or 60%%',
  'Use %d%% or %.1f%% there',
  'x %% 2 and 7 %% y',
  'for %%i in (a) do echo %%i',
])('%j is text, and the author is told', async (markdown) => {
  expect(await renderBoth(markdown)).toMatchObject({
    html: `<p>${markdown}</p>`,
    problems: [{ severity: 'info', rule: 'unclosed-comment' }],
  });
});

test.each(['One x %% 2', 'A \\%%b\\%% c', 'It is 5%% of `%%d`'])(
  '%j needs no remark',
  async (markdown) => {
    expect(await problems(markdown)).toEqual([]);
  },
);

test('names in two paragraphs are no comment', async () => {
  expect(await outline('Use %%time here.\n\nIt is 5%% or %d%% so')).toContain('here');
});

test.each([
  '`%%a%%`',
  '```\n%%a%%\n```',
  '    %%a%%',
  '- x\n\n  ```\n  %%a%%\n  ```',
  '<pre>%%a%%</pre>',
  '\\%%a\\%%',
  '<a title="%%a%%">x</a>',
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
    '## Tea %%secret%%\n\nHot %%[[secret]] ![](<secret 1.png>) {{Secret}} <img src="secret.jpg">%%',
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

test('an unclosed comment hides the rest of the file, with a warning', async () => {
  expect(await outline('a\n\n%%\nsecret')).toBe('a');
  expect(await problems('a\n\n%%\nsecret')).toEqual(['3:1 warning unclosed-comment']);
});
