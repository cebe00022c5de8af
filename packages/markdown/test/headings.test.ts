import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { outline, renderBoth } from './both-parsers.js';

test('`{#id}` gives the id, and the id of the whole text still answers', async () => {
  expect(await renderBoth('## Setup {#install}')).toMatchObject({
    html:
      '<h2 id="install"><span id="setup-install"></span>' +
      '<a class="heading-link" href="#install">Setup</a></h2>',
    headings: [{ id: 'install', text: 'Setup' }],
    ids: ['install', 'setup-install'],
  });
});

test.each([
  [
    '# *A* {#b .c lang=de}',
    '<h1 id="b" lang="de" class="c"><span id="a-b-c-langde"></span><em>A</em></h1>',
  ],
  ['# A {: #b }', '<h1 id="b"><span id="a--b-"></span>A</h1>'],
  ['A {#__b__}\n===', '<h1 id="__b__"><span id="a-b"></span>A</h1>'],
  ['# A # {#b}', '<h1 id="b"><span id="a--b"></span>A</h1>'],
  ['# 安装{#b}', '<h1 id="b"><span id="安装b"></span>安装</h1>'],
  ['# A {-}', '<h1 id="a"><span id="a--"></span>A</h1>'],
])('%j', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test.each([
  'The set {a, b}',
  'Use {#each items}',
  '{#if}',
  'Size $' + '{#list}',
  'Let {x=1}',
  'A {#b} c',
])('%s keeps its braces', async (text) => {
  expect((await renderBoth(`# ${text}`)).headings).toMatchObject([{ text }]);
});

test('escaped braces, and those in code, stay', async () => {
  const { headings } = await renderBoth('# A \\{#b}\n# A `{#c}`');
  expect(headings.map(({ text }) => text)).toEqual(['A {#b}', 'A {#c}']);
});

test('attributes shift no other heading, and no id is given twice', async () => {
  const { headings } = await renderBoth('# A {.x}\n# A\n# B {#b}\n# C {#b}');
  expect(headings.map(({ id }) => id)).toEqual(['a-1', 'a', 'b', 'b-1']);
});

test('the contents get the formula, and the id its TeX', async () => {
  const [heading] = (await renderBoth('## Area $\\pi r^2$')).headings;
  expect(heading).toMatchObject({ id: 'area-pi-r2', text: 'Area πr^2' });
  expect(toHtml(heading.nodes)).toMatch(/^Area <math><mrow><mi>π<\/mi><msup>/);
});

test('the contents get no other markup', async () => {
  const markdown =
    '## [`a`](/b) <i id="c">d</i>![e](f.png)[^1] $x$\n## *[Plain](/b)*\n\n[^1]: Note';
  const [first, second] = (await renderBoth(markdown)).headings;
  expect(toHtml(first.nodes)).toBe('a d <math><mi>x</mi></math>');
  expect(second).toEqual({ depth: 2, id: 'plain', text: 'Plain' });
});
