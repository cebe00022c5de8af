import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { basics, runBook } from '../book.js';

const poppler = (tool, ...args) => execFileSync(tool, args, { encoding: 'utf8' });

async function makePdf(site, ...args) {
  const result = await runBook(site, 'book.pdf', '--series', 'Basics', ...args);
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
