import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { conform } from '../src/xhtml/conform.js';
import { basics, makeEpub } from './book.js';
import { awkwardPieces, formulas, siteWithText, untidyHtml } from './untidy.js';

const parse = (html) => fromHtml(html, { fragment: true });

test.each([
  ['<center><tt>a</tt></center>', '<div class="center"><code class="tt">a</code></div>'],
  ['<font color=red size=7>a</font>', '<span class="font" style="color:red">a</span>'],
  ['<b><p>a</p></b>', '<div class="b"><p>a</p></div>'],
  ['<h2>a<div>b</div></h2>', '<h2>a<span class="block div">b</span></h2>'],
  ['<ul>a<li>b</li><ol><li>c</ol></ul>', '<ul><li>a</li><li>b<ol><li>c</li></ol></li></ul>'],
  ['<li>a</li>', '<div class="li">a</div>'],
  ['<dl><dd>a</dd><dt>b</dt></dl>', '<dl><dt></dt><dd>a</dd><dt>b</dt><dd></dd></dl>'],
  ['<p align=Center onclick=x() lang=en_US>a</p>', '<p style="text-align:center">a</p>'],
  [`<p style="color:red;height:0;font:'a;color:url(b)">a</p>`, '<p style="color:red">a</p>'],
  ['<a name=a>b</a>', '<a id="a">b</a>'],
  ['<math><mo><mi>a</mi></mo></math>', /<mrow><mi>a<\/mi><\/mrow>/],
])('%s is mended', (html, mended) => {
  const result = toHtml(conform(parse(html).children));
  if (typeof mended === 'string') expect(result).toBe(mended);
  else expect(result).toMatch(mended);
});

test('mending loses no letter', () => {
  const letters = (tree) => [...toText(tree).replace(/\s/g, '')].sort().join('');
  const tree = parse(untidyHtml.replace(/<annotation.*<\/annotation>/, ''));
  expect(letters({ type: 'root', children: conform(tree.children) })).toBe(letters(tree));
});

const xmlFiles = ({ files }) =>
  Object.entries(files)
    .filter(([name]) => /\.(?:xhtml|svg|opf|xml)$/.test(name))
    .map(([, bytes]) => new TextDecoder('utf-8', { fatal: true }).decode(bytes));

test('an EPUB is well-formed for any text, in bodies, titles and metadata', async () => {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...awkwardPieces), weight: 5 },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const anyText = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const property = fc.asyncProperty(anyText, async (text) => {
    const texts = xmlFiles(await makeEpub(siteWithText(text), 'all-published-posts'));
    expect(texts.length).toBeGreaterThan(5);
    for (const one of texts) new SaxesParser({ xmlns: true }).write(one).close();
  });
  const examples = [['a[b[0]]>1'], [']]\uffff>'], [']\u0001]>'], [awkwardPieces.join('')]];
  await fc.assert(property, { seed: 22, numRuns: 30, examples });
});

test('`]]>` keeps its text', async () => {
  const book = await makeEpub(basics('`a[b[0]]>1`'), '--series', 'Basics', '--title', 'c]]>d');
  expect(book.page('chapter-1').texts('code')).toEqual(['a[b[0]]>1']);
  expect(book.text('package.opf')).toContain('<dc:title>c]]&gt;d</dc:title>');
});

test('every file is well-formed XML, and runs and loads nothing', async () => {
  const texts = xmlFiles(await makeEpub(basics(untidyHtml, formulas)));
  expect(texts).toHaveLength(7);
  for (const text of texts) {
    new SaxesParser({ xmlns: true }).write(text).close();
    expect(text).not.toMatch(/<script|\son\w+=|javascript:|(?:src="|xlink:href="|url\()http/);
  }
});

test('an id that XML forbids is renamed in a drawing, along with what refers to it', async () => {
  const { images } = await makeEpub(
    basics('<svg><linearGradient id="1"/><rect id="a" fill="url(#1)"/><use href="#1"/></svg>'),
  );
  const [id, ...others] = String(images[0]).match(/(?<=id="|#)[\w-]+/g);
  expect(id).toMatch(/^id-/);
  expect(others).toEqual(['a', id, id]);
});
