import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createRenderer, plainHtml } from '@stampwork/markdown';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import remarkDirective from 'remark-directive';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { everyFeature, html, render, settings, source } from './render.js';

test('a plugin may bring its own syntax', async () => {
  const keys = () => (tree) =>
    visit(tree, 'textDirective', (node) => {
      node.data = { hName: node.name };
    });
  const renderer = createRenderer(settings, { remarkPlugins: [remarkDirective, keys] });
  expect((await renderer.render(source(':kbd[Esc]'))).html).toBe('<p><kbd>Esc</kbd></p>');
  expect(Object.keys(renderer.parsers)).toEqual([expect.stringMatching(/^remark-parse \(.+\)$/)]);
});

test.each([
  ['Open at 12:45.', '<p>Open at 12:45.</p>'],
  ['a:b[*c* d:e]{f=g} h', '<p>a:b[<em>c</em> d:e]{f=g} h</p>'],
  ['::video[Tea]{#x}', '<p>::video[Tea]{#x}</p>'],
  [':::note[Hot]\n*At* 9:30\n:::', '<p>:::note[Hot]</p>\n<p><em>At</em> 9:30</p>\n<p>:::</p>'],
  ['![At 9:30](/a.png) b', '<p><img src="/a.png" alt="At 9:30"> b</p>'],
])('%j shows as typed if no plugin handles its directives', async (markdown, expected) => {
  const body = await render(markdown, { remarkPlugins: [remarkDirective] });
  expect(body).toMatchObject({ html: expected, problems: [] });
});

test('a time in a heading, a wiki link or an emoji is whole with remark-directive', async () => {
  const markdown = '## At 12:45\n\n[[Tea:time]] ==a:b== :tada: {{Term|a:b}}';
  const options = { markdown: { emoji: true } };
  expect(await html(markdown, { ...options, remarkPlugins: [remarkDirective] })).toBe(
    await html(markdown, options),
  );
});

test('rehype plugins meet raw HTML as elements, and code and TeX as written', async () => {
  const seen = [];
  const look = () => (tree) =>
    visit(tree, 'element', ({ tagName, children, data }) => {
      if (tagName === 'code' || tagName === 'b') seen.push([children[0].value, data?.meta]);
    });
  await render('<b>a</b> $x$\n\n```js title\nlet\n```', { rehypePlugins: [look] });
  expect(seen).toEqual([
    ['a', undefined],
    ['x', undefined],
    ['let\n', 'title'],
  ]);
});

test("another highlighter's work is kept, and a plugin's URLs are resolved", async () => {
  const link = { type: 'element', tagName: 'a', properties: { href: 'a' }, children: [] };
  const own = () => async (tree) => {
    tree.children[0].children[0].children = [link];
  };
  expect(await html('```js\nlet\n```', { rehypePlugins: [own] })).toBe(
    '<pre tabindex="0"><code class="language-js"><a href="/post/a"></a></code></pre>',
  );
});

test('plugins know the file, and their messages are problems', async () => {
  const tell = () => (tree, file) => {
    file.message(path.relative(file.cwd, file.path), tree.children[0]);
  };
  const message = path.join('content', 'post.md');
  expect((await render('\nA', { remarkPlugins: [{ plugins: [tell] }] })).problems).toEqual([
    {
      severity: 'warning',
      rule: 'plugin:message',
      file: 'content/post.md',
      line: 2,
      column: 1,
      message,
    },
  ]);
});

describe('a failing plugin is named', () => {
  const oops = () => {
    throw new Error('Oops');
  };

  test.each(
    Object.entries({
      throws: () => oops,
      rejects: () => async () => oops(),
      returnsError: () => () => new Error('Oops'),
      callsBack: () => (_tree, _file, next) => next(new Error('Oops')),
    }),
  )('when it %s', async (name, plugin) => {
    const body = await render('A', { rehypePlugins: [plugin] });
    expect(body).toMatchObject({ html: '', problems: [{ severity: 'error' }] });
    expect(body.problems[0].message).toContain(`The plugin \`${name}\` failed: Oops.`);
  });

  test('each time, when it cannot be set up', async () => {
    const renderer = createRenderer(settings, { remarkPlugins: [oops] });
    for (const text of ['A', 'B']) {
      expect((await renderer.render(source(text))).problems).toMatchObject([
        { file: 'site/plugins.mjs', message: expect.stringContaining('`oops` failed') },
      ]);
    }
  });
});

test('plugins are timed only when profiling', async () => {
  const mine = () => () => {};
  const [plain, profiled] = [false, true].map((profile) =>
    createRenderer(settings, { remarkPlugins: [mine] }, profile),
  );
  await plain.render(source('A'));
  await profiled.render(source('A'));
  expect(plain.timings).toEqual({});
  expect(Object.keys(profiled.timings)).toEqual(expect.arrayContaining(['parse', 'mine']));
});

describe("the manual's recipe for guest posts", () => {
  const manual = readFileSync(new URL('../../../docs/markdown.md', import.meta.url), 'utf8');
  const [, recipe] = /### Guest posts.*?```js\n(.*?)```/s.exec(manual);
  const script = recipe.replace(/^import .*/gm, '').replace('export default', 'return');
  const load = new Function('path', 'rehypeSanitize', 'defaultSchema', script);
  const plugins = load(path, rehypeSanitize, defaultSchema);
  const renderer = createRenderer({ ...settings, terms: ['cache'] }, plugins);
  const asGuest = (text) => renderer.render({ ...source(text), file: 'content/guests/a.md' });

  test('keeps every feature', async () => {
    const text = everyFeature.replace(/<video.*/, '');
    expect(await asGuest(text)).toEqual({
      ...(await renderer.render(source(text))),
      problems: [expect.objectContaining({ message: expect.stringContaining('Badge') })],
    });
  });

  test('removes what could run, from guests only', async () => {
    const text =
      '<script>a()</script><img src="a" onerror="a()" id="b" name="c" style="top:0">\n\n' +
      '[d](javascript:a()) <iframe src="e"></iframe>';
    expect(plainHtml(await asGuest(text))).toBe('<img src="/post/a">\n<p><a>d</a> </p>');
    expect((await renderer.render(source(text))).html).toContain('<script>a()</script>');
  });

  test('is not undone by TeX', async () => {
    const { html } = await asGuest('$\\href{javascript:a()}{b}$ $\\text{<script>}$');
    expect(html).not.toMatch(/href=|<script/);
  });
});
