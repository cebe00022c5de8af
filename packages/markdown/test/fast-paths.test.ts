import { toHtml } from 'hast-util-to-html';
import { h, s } from 'hastscript';
import bash from 'refractor/bash';
import { refractor } from 'refractor/core';
import { expect, test } from 'vitest';
import { createGenerator } from '../../remark-parse-native/test/generate.js';
import { createHighlighter } from '../src/highlighter.js';
import { printHtml } from '../src/print/to-html.js';
import { everyFeature, render } from './render.js';

/** With any plugin, the whole body goes through the HTML parser. */
async function expectSameAsWhole(text) {
  const whole = await render(text, { rehypePlugins: [() => {}] });
  expect((await render(text)).html, JSON.stringify(text)).toBe(whole.html);
}

const blocks = 'One *a*.\n\n## Two\n\n- [b](c)\n\n```\n\nd\n```';

test.each([
  ...['<!-- a -->', '<details>', '<div><div>', '<p>', '<b>', 'A <a href="a">', '<p><i></p>'],
  ...['<table>', '<table><tr><td>', '<ul><li>', '<svg>', '<select>', '<template>', '<h2>', '<div'],
  ...['A <script>', 'A <textarea>', '<plaintext>', '<button>', '</p>', '<!DOCTYPE html>'],
])('blocks after %j are as if all had been parsed as HTML', async (raw) => {
  await expectSameAsWhole(`${blocks}\n\n${raw}\n\n${blocks}\n\n</div></b></details>\n\n${blocks}`);
});

test.each([
  ...['<!--more-->', '<!---->', '<!-->', '<!--->', '<!-- a\n\n& <b -- c --->', '<!-- a --> b'],
  ...['A <!-- b --> *c <!-- d -->*', '- <!-- a -->\n- b', '<!-- a --!> b -->', ' <!-- a -->'],
])('a post whose only HTML is %j is as if it had been parsed', async (comment) => {
  await expectSameAsWhole(`${blocks}\n\n${comment}\n\n${blocks}`);
});

test('generated posts with raw HTML are as if all had been parsed as HTML', async () => {
  const { post } = createGenerator(3);
  await expectSameAsWhole(everyFeature);
  for (let count = 0; count < 30; count++)
    await expectSameAsWhole(`${post()}\n\n<hr>\n\n${post()}`);
});

test('`printHtml` prints what `hast-util-to-html` does', () => {
  const values = ['', 'a', 'a"\'`&<>\0', true, false, 0, 1, Number.NaN, null, [], ['a', 'b']];
  const keys = [
    'className',
    'href',
    'hidden',
    'download',
    'dataA',
    'rel',
    'ariaHidden',
    'a b',
    'A',
  ];
  const nodes = [
    ...keys.flatMap((key) =>
      values.map((value) => ({ ...h('a', 'a<&>"'), properties: { [key]: value } })),
    ),
    h(
      'div',
      h('script', 'a<b'),
      h('br'),
      s('svg', s('a', { strokeWidth: 1 })),
      h('template', h('p')),
    ),
    { type: 'comment', value: 'a-->' },
    { type: 'raw', value: '<b>&' },
  ];
  for (const node of nodes)
    expect(printHtml([node])).toBe(toHtml(node, { allowDangerousHtml: true }));
});

test('the highlighter makes the nodes that refractor does', async () => {
  const code = 'for a in "$HOME/$(ls -l)"; do echo 1 # b\ndone <<EOF\nc\nEOF';
  refractor.register(bash);
  expect(await createHighlighter()(code, 'sh')).toEqual(refractor.highlight(code, 'sh').children);
});
