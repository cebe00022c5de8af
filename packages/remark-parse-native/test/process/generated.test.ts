import { tests as examples } from 'commonmark-spec';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import type { PluggableList } from 'unified';
import { expect, test } from 'vitest';
import { allSyntax, createComparer } from '../compare.js';
import { createGenerator } from '../generate.js';

const compare = createComparer();

function nativeShare(documents: string[], comparer = compare) {
  const native = documents.filter((document) => comparer(document)?.name === 'satteri');
  return native.length / documents.length;
}

test.each<[string, PluggableList]>([
  ['all syntax', allSyntax],
  ['CommonMark', []],
  [
    'options',
    [
      [remarkGfm, { singleTilde: false }],
      [remarkMath, { singleDollarTextMath: false }],
    ],
  ],
])('generated Markdown gets the same tree, with %s', (_, plugins) => {
  const { post, slip, soup } = createGenerator(1);
  const comparer = createComparer(plugins);
  expect(nativeShare(Array.from({ length: 100 }, post), comparer)).toBeGreaterThan(0.4);
  expect(nativeShare(Array.from({ length: 200 }, slip), comparer)).toBeGreaterThan(0.4);
  expect(nativeShare(Array.from({ length: 1000 }, soup), comparer)).toBeGreaterThan(0.7);
});

test('generated blocks in a long document get the same tree', () => {
  const { slip, soup } = createGenerator(2);
  const rest = `Text [a] [ref] [^a] ${'word '.repeat(200)}\n\n# End`;
  const reports = Array.from({ length: 400 }, () =>
    compare(`${slip()}\n\n${soup()}\n\n# Next\n\n${rest}`),
  );
  expect(reports.filter((report) => report?.partly).length).toBeGreaterThan(50);
});

test('the CommonMark examples get the same tree', () => {
  const documents = examples.map(({ markdown }) => markdown.replaceAll('→', '\t'));
  expect(nativeShare(documents)).toBeGreaterThan(0.95);
});
