import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { expect, onTestFinished, test } from 'vitest';
import { markdown } from '../../../core/test/site.js';
import { basics, runBook } from '../book.js';

const poppler = (tool, ...args) => execFileSync(tool, args, { encoding: 'utf8' });

async function makePdf(site, ...args) {
  const subject = args.includes('--section') ? [] : ['--series', 'Basics'];
  const result = await runBook(site, 'book.pdf', ...subject, ...args);
  if (!result.bytes) throw new Error(result.err);
  const pages = poppler('pdftotext', '-layout', result.file, '-').split('\f').slice(0, -1);
  const linesOf = (page) =>
    page
      .trim()
      .split(/\s*\n\s*/)
      .map((line) => line.replace(/\s+/g, ' '));
  return { ...result, pages: pages.map(linesOf) };
}

const longHeading = 'A heading of many words. '.repeat(4).trim();
const filler = 'A line.\n\n'.repeat(25);

test('a PDF has a title page, contents, running heads, page numbers, bookmarks and notes', async () => {
  const links = '[Out](https://other.example/a), [in](part-1.md), <https://other.example/b>.';
  const book = await makePdf(basics(`${filler}## Later\n\n### ${longHeading}`, links));
  const [title, contents, first, second, last] = book.pages;
  expect(title).toEqual(['Basics', 'Example', 'https://example.org/', '2026']);
  expect(contents).toEqual(['Contents', 'Part 1 3', 'Later 4', 'Part 2 5', '2']);
  expect([...first.slice(0, 2), first.at(-1)]).toEqual(['Part 1', 'January 1, 2026', '3']);
  expect([second[0], second.includes('Later'), second.at(-1)]).toEqual(['Part 1', true, '4']);
  expect(last.slice(2)).toEqual([
    'Out [1], in, https://other.example/b.',
    'Links',
    '[1] https://other.example/a',
    '5',
  ]);

  const outline = poppler('pdftohtml', '-xml', '-stdout', '-i', book.file);
  expect(
    [...outline.matchAll(/<item page="(\d+)">(.*)</g)].map(([, page, text]) => `${text} ${page}`),
  ).toEqual(['Basics 1', 'Contents 2', 'Part 1 3', 'Later 4', `${longHeading} 4`, 'Part 2 5']);
  expect(poppler('pdfinfo', book.file)).toMatch(/Page size:.*\(A5\)/);
  expect((await makePdf(book.root)).bytes.equals(book.bytes)).toBe(true);
});

test('long code, wide tables and long formulas stay within the margins', async () => {
  const row = (cell) => `|${Array.from({ length: 14 }, (_, index) => cell(index)).join('|')}|\n`;
  const table = row((index) => `Heading${index}`) + row(() => '-') + row(() => 'w'.repeat(9));
  const body = `\`\`\`\n${'x'.repeat(300)}\n\`\`\`\n\n${table}\n$$${'a+'.repeat(50)}9$$`;
  const book = await makePdf(basics(body), '--paper', '6x9in');
  const text = book.pages.flat().join('');
  expect([text.match(/x/g).length > 300, text.match(/w/g).length]).toEqual([true, 14 * 9]);

  const boxes = poppler('pdftotext', '-bbox', book.file, '-');
  const right = Math.max(...[...boxes.matchAll(/xMax="([\d.]+)"/g)].map(([, x]) => Number(x)));
  expect(right).toBeLessThan(6 * 72 * 0.89);
  // Chromium would otherwise shrink every page to fit the widest thing.
  const plain = await makePdf(basics('Text.'), '--paper', '6x9in');
  const titleLeft = (found) => Number(/<word xMin="([\d.]+)".*>Basics</.exec(found)[1]);
  const unshrunk = titleLeft(poppler('pdftotext', '-bbox', plain.file, '-'));
  expect(titleLeft(boxes)).toBeCloseTo(unshrunk, 0);
});

const tableOf = (columns, cell) =>
  ['Month', '-', cell].map((text) => `|${`${text}|`.repeat(columns)}\n`).join('');

test('numbers stay whole in a wide table, which still fits the page', async () => {
  const numbers = ['1,234,567.89', '-1 234 567,89 €', '2026-01-31', '($1,234.50)', '6.02214e-23'];
  const book = await makePdf(basics(numbers.map((number) => tableOf(12, number)).join('\n')));
  const text = book.pages.flat().join('\n');
  for (const number of numbers) expect(text.split(number).length - 1, number).toBe(12);
  const boxes = poppler('pdftotext', '-bbox', '-f', '3', book.file, '-');
  const right = Math.max(...[...boxes.matchAll(/xMax="([\d.]+)"/g)].map(([, x]) => Number(x)));
  expect(right).toBeLessThan(420 * 0.89);
  // The text starts at the margin, so the page as a whole has not shrunk.
  expect(Number(/xMin="([\d.]+)".*>Part</.exec(boxes)[1])).toBeCloseTo(420 * 0.115, 0);
});

test('a table that gets too small to read has a warning', async () => {
  const book = await makePdf(basics(tableOf(12, '1,234,567.89'), tableOf(30, '1,234,567.89')));
  expect(book.err).toMatch(/^content\/part-2\.md.*text of 1\.\d points.*\[book-table\]\n$/);
  expect(book.pages.flat().join('').split('1,234,567.89')).toHaveLength(12 + 30 + 1);
});

test("an author's page breaks are kept", async () => {
  const body = `One\n\n<div style="page-break-after: always"></div>\n\nTwo<br style="break-before: page">Three`;
  const { pages } = await makePdf(basics(body));
  expect(pages.slice(2).map((lines) => lines.at(-2))).toEqual(['One', 'Two', 'Three']);
});

/** A guide in which each page is so much HTML that it ends a part. */
function longGuide(css) {
  const page = (title, weight, body) =>
    markdown(
      { title, weight },
      `${body}\n\n${tableOf(2, title)}\n<p data-a="${'a'.repeat(800_000)}">End.</p>`,
    );
  return {
    'content/guide/_index.md': page('Guide', 0, '[Ahead](c.md#deep)'),
    'content/guide/a.md': page('Ay', 1, `${filler}## Later\n\n[Back](_index.md)`),
    'content/guide/b.md': page('Bee', 2, 'A note.[^1]\n\n[^1]: [Back](a.md#later)'),
    'content/guide/c.md': page('Sea', 3, `${filler}### Deep\n\n[Out](https://other.example/)`),
    'site/book/custom.css': `@page :left { @bottom-left { content: "left" } }
      @page :first { @top-left { content: "first" } } ${css}`,
  };
}

/** The text, links, bookmarks and tags of a PDF. */
function describePdf({ file, pages }) {
  const xml = poppler('pdftohtml', '-xml', '-stdout', '-i', file);
  const tags = poppler('pdfinfo', '-struct-text', file).split('\n');
  return {
    pages,
    links: [...xml.matchAll(/<a href="[^"]*#(\d+)">(\w+)/g)].map(
      ([, page, text]) => `${text} ${page}`,
    ),
    bookmarks: xml.slice(xml.indexOf('<outline>')),
    tags: tags
      .map((line) => line.trim().replace(/Object \d+ 0|(?:\d+-)?node\d+/g, ''))
      .filter((line) => line !== 'NonStruct'),
  };
}

test('a book that is printed in parts is like one that is printed whole', async () => {
  const inParts = await makePdf(longGuide(''), '--section', 'guide');
  const counted = 'body { counter-reset: n } .chapter { counter-increment: n }';
  const whole = await makePdf(longGuide(counted), '--section', 'guide');
  const partsOf = async ({ bytes }) =>
    (await PDFDocument.load(bytes)).catalog.Pages().Kids().size();
  expect([await partsOf(inParts), await partsOf(whole)]).toEqual([4, 1]);

  const found = describePdf(inParts);
  expect(found).toEqual(describePdf(whole));
  expect(found.pages[1]).toEqual([
    'Contents',
    'Guide 3',
    'Ay 4',
    'Later 5',
    'Bee 6',
    'Sea 7',
    'Deep 8',
    'left 2',
  ]);
  expect([found.pages[7][0], found.pages[7].at(-1)]).toEqual(['Sea', 'left 8']);
  expect(found.links).toEqual(expect.arrayContaining(['Ahead 8', 'Back 3', 'Back 5', 'Sea 7']));
  expect(found.tags).toContain('"Deep"');
  expect((await makePdf(inParts.root, '--section', 'guide')).bytes.equals(inParts.bytes)).toBe(
    true,
  );
});

test('in a merged PDF, each page and link leads to its own tags, and each cell to its header', async () => {
  const pdf = await PDFDocument.load((await makePdf(longGuide(''), '--section', 'guide')).bytes);
  const at = (dict, ...names) => names.reduce((one, name) => one?.lookup(PDFName.of(name)), dict);
  const pairs = (array) =>
    new Map(
      array
        .asArray()
        .flatMap((item, index) => (index % 2 ? [] : [[String(item), array.lookup(index + 1)]])),
    );
  const parents = pairs(at(pdf.catalog, 'StructTreeRoot', 'ParentTree', 'Nums'));
  for (const { node } of pdf.getPages()) {
    const first = parents.get(String(at(node, 'StructParents'))).lookup(0);
    expect(at(first, 'Pg')).toBe(node);
    for (const link of node.Annots()?.asArray() ?? []) {
      const tag = parents.get(String(at(pdf.context.lookup(link), 'StructParent')));
      expect(String(at(tag, 'K'))).toContain(`/Obj ${link}`);
    }
  }

  const headers = pairs(at(pdf.catalog, 'StructTreeRoot', 'IDTree', 'Names'));
  expect([...headers.keys()]).toEqual([...headers.keys()].sort());
  const cells = pdf.context
    .enumerateIndirectObjects()
    .map(([, object]) => object)
    .filter((object) => object instanceof PDFDict && String(at(object, 'S')) === '/TD');
  expect([headers.size, cells.length]).toEqual([8, 8]);
  for (const cell of cells) {
    const id = at(at(cell, 'A').lookup(0), 'Headers').get(0);
    expect(at(headers.get(String(id)), 'P', 'P')).toBe(at(cell, 'P', 'P'));
  }
});

test('printing connects to no server', async () => {
  let connections = 0;
  const server = net.createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;

  const book = await makePdf({
    ...basics(`![Remote](${url}/a.png) <iframe src="${url}/b"></iframe> <video src="${url}/c"></video>
<script src="${url}/d.js"></script><link rel="preconnect" href="${url}"><style>@import "${url}/e.css";</style>
<svg><image href="${url}/f.png"/></svg> <p style="background: url(${url}/g.png)">Text.</p>`),
    'site/book/custom.css': `@import "${url}/h.css"; body { background: url(${url}/i.png) }`,
  });
  expect(connections).toBe(0);
  expect(book.err).toContain(`The book's styles ask for \`${url}/h.css\``);

  // The server would have counted one.
  await once(net.connect(server.address().port, '127.0.0.1').resume(), 'close');
  expect(connections).toBe(1);
});

test('a program that is no browser is an error', async () => {
  const args = ['--series', 'Basics', '--browser', process.execPath];
  const { code, err } = await runBook(basics('Text.'), 'book.pdf', ...args);
  expect(err).toMatch(/The browser .* stopped.*\[browser-failed\]/);
  expect(code).toBe(1);
});
