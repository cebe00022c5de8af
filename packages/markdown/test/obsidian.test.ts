import { describe, expect, test } from 'vitest';
import { wikiFallback } from '../src/remark/wiki-links.js';
import { outline, renderBoth } from './both-parsers.js';

describe('marks', () => {
  test.each([
    ['==marked==', '<mark>marked</mark>'],
    ['a ==b **c**==, ==`d`==', 'a <mark>b <strong>c</strong></mark>, <mark><code>d</code></mark>'],
    ['这是==重点==内容', '这是<mark>重点</mark>内容'],
    ['==a == b==', '<mark>a == b</mark>'],
    ['\\==a== `==b==` ==c==', '==a== <code>==b==</code> <mark>c</mark>'],
  ])('%s', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
  });

  test.each([
    'a == b == c',
    'a==b and c==d',
    'a ==> b ==> c',
    '===a===',
    'YQ== or Yg==',
    'f()==1 or g()==2',
    '==open',
  ])('%s stays', async (markdown) => {
    expect(await outline(markdown)).toBe(markdown);
  });
});

describe('block ids', () => {
  test.each([
    ['Text ^b1', '<p id="^b1">Text</p>'],
    ['*Text*\n^37066d', '<p id="^37066d"><em>Text</em></p>'],
    ['- a ^my-item\n- b', '<ul><li id="^my-item">a</li><li>b</li></ul>'],
    [
      '![](/a.png "b") ^fig',
      '<figure class="article-figure" id="^fig"><img src="/a.png" alt=""><figcaption>b</figcaption></figure>',
    ],
    ['> a\n\n^quote\n\nb', '<blockquote id="^quote"><p>a</p></blockquote><p>b</p>'],
  ])('%j', async (markdown, expected) => {
    expect(await outline(markdown)).toBe(expected);
  });

  test.each(['Press ^C', 'x ^2', 'Needs ^18', 'e^ab', 'Yes ^_^', '^b1 first'])(
    '%s stays',
    async (text) => {
      expect(await outline(text)).toBe(text);
    },
  );

  test('can be escaped', async () => {
    expect(await outline('a \\^b1')).toBe('a ^b1');
  });

  test('are listed, and a link within the page finds one', async () => {
    const body = await renderBoth('Text ^b1\n\n[[#^b1|here]]');
    expect(body).toMatchObject({ ids: ['^b1'], links: [] });
    expect(body.html).toContain('<a href="#%5Eb1">here</a>');
  });
});

describe('wiki links', () => {
  test.each([
    ['x[[1]]', '[[1]]'],
    ['f(x)[[name]]', '[[name]]'],
    ['[[1, 2]]', '[[1, 2]]'],
    ['[["a"]]', '[["a"]]'],
    ['[[ -f x ]]', '[[ -f x ]]'],
    ['[[Tea]]', undefined],
    ['见[[茶]]', undefined],
    ['[[2024-03-01]]', undefined],
    ['[[1984]]', undefined],
    ['x[[1|one]]', undefined],
  ])('%s falls back to %s', async (markdown, fallback) => {
    const { links } = await renderBoth(markdown);
    expect(links.map(({ url }) => wikiFallback(url))).toEqual([fallback]);
  });

  test('are text without `wikiLinks`, as are block ids', async () => {
    expect(await outline('[[a]] ^b1', { markdown: { wikiLinks: false } })).toBe('[[a]] ^b1');
  });

  test('leave the text around them its place', async () => {
    const places = [];
    const spy = () => (tree) => {
      places.push(tree.children[0].children.map(({ position }) => position.start.column));
    };
    await renderBoth('&amp; \\* [[a]] b', { remarkPlugins: [spy] });
    expect(places[0]).toEqual([1, 10, 15]);
  });
});
