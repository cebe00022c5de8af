import { createRenderer } from '@stampwork/markdown';
import { h } from 'hastscript';
import rehypeExternalLinks from 'rehype-external-links';
import rehypeHighlight from 'rehype-highlight';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import remarkDefinitionList, { defListHastHandlers } from 'remark-definition-list';
import remarkGemoji from 'remark-gemoji';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkSmartypants from 'remark-smartypants';
import remarkToc from 'remark-toc';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { html, render, settings, source } from './render.js';

const post = `## Contents

## "Tea" :tea:

One ~cup~, ~~two~~ at $5 or $x$, <b class="a b">hot</b>, from [there](https://other.example/).[^1]

Green
: Steamed.

- [x] Boil

| a | b |
| - | -: |
| 1 | 2 |

\`\`\`js
let cups = 2;
\`\`\`

[^1]: A note.
`;

describe.each(['auto', 'remark'])('with the parser %s', (parser) => {
  test.each(
    Object.entries({
      transforms: {
        remarkPlugins: [
          [remarkGfm, { singleTilde: false }],
          [remarkToc, { tight: false }],
          remarkGemoji,
          remarkSmartypants,
        ],
        remarkRehype: { clobberPrefix: 'note-', footnoteLabel: 'Notes' },
        rehypePlugins: [[rehypeExternalLinks, { target: '_blank' }], rehypeHighlight],
      },
      syntax: {
        remarkPlugins: [remarkGfm, remarkDefinitionList],
        remarkRehype: { handlers: defListHastHandlers },
        rehypePlugins: [rehypeRaw],
      },
    }),
  )('a list of %s makes the tree that it does in a plain pipeline', async (_, plugins) => {
    const remarkPlugins = [[remarkMath, { singleDollarTextMath: false }], ...plugins.remarkPlugins];
    const plain = unified()
      .use(remarkParse)
      .use(remarkPlugins)
      .use(remarkRehype, { allowDangerousHtml: true, ...plugins.remarkRehype })
      .use(rehypeRaw)
      .use(plugins.rehypePlugins);
    let ours: unknown;
    const capture = () => (tree) => {
      ours = structuredClone(tree);
    };
    const rehypePlugins = [...plugins.rehypePlugins, capture];
    const renderer = createRenderer(
      { ...settings, parser },
      { ...plugins, remarkPlugins, rehypePlugins },
    );
    expect((await renderer.render(source(post))).problems).toEqual([]);
    expect(ours).toEqual(await plain.run(plain.parse(post), post));
  });
});

test("a file's `math: false` holds against the site's own remark-math", async () => {
  const renderer = createRenderer(settings, { remarkPlugins: [remarkMath] });
  const body = await renderer.render({ ...source('$a$'), matter: { markdown: { math: false } } });
  expect(body.html).toBe('<p>$a$</p>');
});

test('display maths is hidden from a highlighter, and survives a sanitizer', async () => {
  const text = '$$\nx\n$$\n\n> ```math\n> y\n> ```';
  const body = await render(text, { rehypePlugins: [rehypeSanitize, rehypeHighlight] });
  expect(body).toMatchObject({ html: await html(text), problems: [] });
});

test('the JSON that plugins add to `file.data` is kept, and nothing else', async () => {
  const first = () => (_, file) => {
    Object.assign(file.data, { bodyText: 'a', when: new Date(0), helper() {}, self: file.data });
  };
  const second =
    () =>
    (_, { data }) => {
      data.stats = { count: 1 };
    };
  const body = await render('[a](b)', { remarkPlugins: [first], rehypePlugins: [second] });
  expect(body.data).toEqual({
    bodyText: 'a',
    when: '1970-01-01T00:00:00.000Z',
    stats: { count: 1 },
  });
});

test('a message about a node that a plugin made has the nearest place', async () => {
  const wrap = () => async (tree, file) => {
    const wrapper = { type: 'blockquote', children: [tree.children[1]] };
    const text = { type: 'text', value: '!' };
    tree.children[1] = wrapper;
    tree.children[2].children.push(text);
    file.message('Around.', wrapper);
    file.message('After.', { ancestors: [tree, text] });
  };
  const link = () => (tree) => void tree.children.push(h('a', { href: '/nowhere/' }));
  const body = await render('One\n\nTwo\n\nThree', {
    remarkPlugins: [wrap],
    rehypePlugins: [link],
  });
  expect(body.problems).toMatchObject([
    { line: 3, column: 1 },
    { line: 5, column: 6 },
  ]);
  expect(body.links).toMatchObject([{ line: 5, column: 6 }]);
});

test('a node that has no handler is pointed out', async () => {
  const { problems } = await render('\nTea\n: A drink.', { remarkPlugins: [remarkDefinitionList] });
  expect(problems).toMatchObject([{ severity: 'info', rule: 'unknown-node', line: 2 }]);
});
