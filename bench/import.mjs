// Usage: pnpm bench:import [PAGES…]. How the time and memory of importing built pages grow with
// their number. Needs GNU time on the PATH.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stampwork } from './generators.mjs';
import { measure } from './measure.mjs';

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const words = 'tea leaf pot water cup steep pour warm green dark malt smoke'.split(' ');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const wordsOf = (number) =>
  [...number.toString(12)].map((digit) => words[Number.parseInt(digit, 12)]).join(' ');
const link = (post) => `<li><a href="/posts/${post}/">On ${wordsOf(post)}</a></li>`;

const page = (title, main) => `<!doctype html><html lang="en"><title>${title} | Kettle</title>
<header><nav><a href="/">Home</a></nav></header><main>${main}</main>
<aside><ul>${times(5, link).join('')}</ul></aside><footer>Written over many cups.</footer>`;

function post(number, tag) {
  const day = new Date(Date.UTC(2000, 0, number + 1)).toISOString().slice(0, 10);
  const paragraph = (index) =>
    `<p>${`The <em>reader</em> has ${wordsOf(number * 9 + index)} with a page. `.repeat(8)}</p>`;
  const code = `<pre><code class="language-js">pour(${number});</code></pre>`;
  return page(
    `On ${wordsOf(number)}`,
    `<article><h1>On ${wordsOf(number)}</h1><time>${day}</time>
<div class="text">${times(9, paragraph).join('')}<h2 id="code">Code</h2>${code}</div>
<footer><a href="/tags/t${tag}/">t${tag}</a></footer></article>`,
  );
}

/** Of each 100 pages, 90 are posts, nine list ten posts each, and one is a tag's. */
function writeSite(folder, size) {
  const write = (url, html) => {
    fs.mkdirSync(folder + url, { recursive: true });
    fs.writeFileSync(`${folder}${url}index.html`, html);
  };
  const list = (first, count) => `<ul>${times(count, (n) => link(first + n)).join('')}</ul>`;
  times(size * 0.9, (n) => write(`/posts/${n}/`, post(n, Math.floor(n / 90))));
  times(size / 100, (n) => write(`/tags/t${n}/`, page(`t${n}`, list(n * 90, 90))));
  times(size * 0.09, (n) => {
    const older = `<a href="/page/${n + 2}/">Older</a>`;
    write(n === 0 ? '/' : `/page/${n + 1}/`, page('Home', list(n * 10, 10) + older));
  });
}

console.log('| Pages | Seconds | Peak MB |\n| --- | --- | --- |');
for (const size of sizes) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-import-'));
  try {
    writeSite(`${root}/old`, size);
    const command = [
      'import',
      'old',
      '--root',
      'new',
      '--look',
      'default',
      '--base-url',
      'https://tea.example/',
    ];
    const { seconds, megabytes } = measure(root, [...stampwork, ...command]);
    console.log(
      `| ${size.toLocaleString('en')} | ${seconds.toFixed(1)} | ${megabytes.toFixed(0)} |`,
    );
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}
