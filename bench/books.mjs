// Usage: pnpm bench:books
// How the time of a book grows with its chapters. Needs GNU time and Chromium on the PATH.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stampwork } from './generators.mjs';
import { measure } from './measure.mjs';

const corpus = fileURLToPath(new URL('blog-corpus.mjs', import.meta.url));

/** Makes a book of a seeded blog with this many posts, without a cache. */
function makeBook(format, posts) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-books-'));
  try {
    execFileSync(process.execPath, [corpus, 'stampwork', String(posts), root]);
    return measure(root, [...stampwork, 'book', 'all-published-posts', '--out', `book.${format}`]);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

console.log('| Book | 100 posts | 1,000 posts | Ratio of times |\n| --- | --- | --- | --- |');
for (const format of ['epub', 'pdf']) {
  const runs = [100, 1000].map((posts) => makeBook(format, posts));
  const cells = runs.map((run) => `${run.seconds.toFixed(1)} s, ${run.megabytes.toFixed(0)} MB`);
  const ratio = (runs[1].seconds / runs[0].seconds).toFixed(1);
  console.log(`| ${[format.toUpperCase(), ...cells, ratio].join(' | ')} |`);
}
