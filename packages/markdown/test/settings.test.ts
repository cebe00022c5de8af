import { createRenderer } from '@stampwork/markdown';
import { expect, test } from 'vitest';
import { outline, renderBoth } from './both-parsers.js';
import { settings, source } from './render.js';

test.each([
  ['smartQuotes', `"It's *so*" -- a --- b...`, '“It’s <em>so</em>” – a — b…'],
  ['smartQuotes', '`"a"` <kbd>--b</kbd> $c\'$', '<code>"a"</code> <kbd>--b</kbd> «c\'»'],
  ['smartQuotes', 'https://a.org/b--c', '<a href="https://a.org/b--c">https://a.org/b--c</a>'],
  ['emoji', ':tada: :nope: `:tada:`', '🎉 :nope: <code>:tada:</code>'],
  ['breaks', '一\n二 *a\nb*<br>\nc', '一<br>\n二 <em>a<br>\nb</em><br>c'],
])('%s: %j', async (key, markdown, expected) => {
  expect(await outline(markdown, { markdown: { [key]: true } })).toBe(expected);
});

test('all three are off by default', async () => {
  expect(await outline('"a" --\n:tada:')).toBe('"a" --\n:tada:');
});

test('no setting changes the id of a heading', async () => {
  const markdown = { smartQuotes: true, emoji: true };
  const { headings } = await renderBoth('# :tada: A -- b\n# C -- d {#e}', { markdown });
  expect(headings).toMatchObject([
    { id: 'tada-a----b', text: '🎉 A – b' },
    { id: 'e', text: 'C – d' },
  ]);
});

test("a file's settings win over the site's, and bad ones are reported", async () => {
  const renderer = createRenderer({ ...settings, markdown: { emoji: true, math: false } });
  const body = await renderer.render({
    ...source('---\nmarkdown:\n  emoji: false\n  math: yes\n  brakes: true\n---\n:tada: $a$'),
    matter: { markdown: { emoji: false, math: 'yes', brakes: true } },
  });
  expect(body.html).toBe('<p>:tada: $a$</p>');
  expect(body.problems).toMatchObject([
    { line: 4, message: '`markdown.math` is "yes". Write `true` or `false`.' },
    { line: 5, message: 'Unknown key `markdown.brakes`. Did you mean `breaks`?' },
  ]);
});

test.each([
  ['\\$a$ \\[[b]] \\%%c%% \\==d== \\{{E}} \\^f1', '$a$ [[b]] %%c%% ==d== {{E}} ^f1'],
  ['> \\[!TIP]', '<blockquote><p>[!TIP]</p></blockquote>'],
  ['\\@@Fold', '@@Fold'],
  ['\\{% *a* %}', '{% <em>a</em> %}'],
  ['H~~2~~O', 'H<del>2</del>O'],
  ['先温壶，&#32;\n再放', '先温壶，\n再放'],
])('%j turns an addition off in one place', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});
