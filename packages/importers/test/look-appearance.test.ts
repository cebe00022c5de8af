import fs from 'node:fs';
import { h } from 'hastscript';
import { expect, test } from 'vitest';
import { keepAppearance } from '../src/html/appearance.js';
import { restoreBody } from '../src/html/restore.js';
import { htmlToMarkdown } from '../src/html/to-markdown.js';
import { parseHtml } from '../src/html/tree.js';
import { showTitles } from '../src/look/body/titles.js';
import { folderWith } from './folder.js';

async function convert(html, keepsLook = true) {
  const body = h('div', parseHtml(html).children);
  const problems = keepsLook ? await keepAppearance(body, 'content/a.md') : [];
  const tree = h(null, body.children);
  restoreBody(tree, false);
  return { text: htmlToMarkdown(tree).trim(), problems };
}

test.each([
  [
    '<p>A <font color="red" size="4">hot</font> pot</p>',
    'A <span style="color: red; font-size: large">hot</span> pot',
    'A hot pot',
  ],
  [
    '<p><span style="color:#c00"><b>Hot</b></span> <span style="cursor:help">pot</span></p>',
    '<span style="color:#c00">**Hot**</span> pot',
    '**Hot** pot',
  ],
  ['<p><font face="serif">Pot</font></p>', 'Pot', 'Pot'],
  [
    '<p><img src="a.png" alt="A" style="width:60%" loading="lazy"></p>',
    '<img src="a.png" alt="A" style="width:60%">',
    '![A](a.png)',
  ],
  [
    '<p><img src="a.png" class="alignleft">Text</p>',
    '<img src="a.png" class="alignleft">Text',
    '![](a.png)Text',
  ],
  [
    '<p><img src="a.png" width="90" height="60" style="max-width:none"></p>',
    '![](a.png)',
    '![](a.png)',
  ],
  ['<ul><li><p>One</p><li><p>Two</p></ul>', '- One\n\n- Two', '- One\n- Two'],
  ['<h1>One</h1><h2>Two</h2>', '# One\n\n## Two', '## One\n\n### Two'],
  [
    '<pre data-lang="c"><span style="color:red">int</span> a</pre>',
    '```c\nint a\n```',
    '```c\nint a\n```',
  ],
])('%s keeps its look only if the site does', async (html, kept, plain) => {
  expect((await convert(html)).text).toBe(kept);
  expect((await convert(html, false)).text).toBe(plain);
});

test('coloured code with no language gets the one that fits, and plain code none', async () => {
  const span = (kind, text) => `<span class="${kind}">${text}</span>`;
  const python = `${span('k', 'def')} ${span('nf', 'pour')}${span('p', '(')}cups${span('p', '):')}\n  ${span('c', '# Not too full')}\n  ${span('k', 'return')} ${span('s', '"done"')}`;
  const { text, problems } = await convert(`<pre>${python}</pre><pre>def pour(): pass</pre>`);
  expect(text.match(/^```.*/gm)).toEqual(['```python', '```', '```', '```']);
  expect(problems).toMatchObject([
    { file: 'content/a.md', message: expect.stringContaining('1 block') },
  ]);
});

test('where no template was derived, a first-level heading does not hide the title', () => {
  const derived = { 'theme/templates/article.html': 'Derived' };
  const root = folderWith({ ...derived, 'content/a.md': '# One' });
  showTitles(root);
  expect(fs.readFileSync(`${root}/theme/templates/article.html`, 'utf8')).toBe('Derived');
  expect(fs.readFileSync(`${root}/theme/templates/page.html`, 'utf8')).toMatch(/<h1[^>]*"title"/);

  const plain = folderWith({ ...derived, 'content/a.md': '## Two' });
  showTitles(plain);
  expect(fs.readdirSync(`${plain}/theme/templates`)).toEqual(['article.html']);
});

test('code whose numbers started later keeps its first number', async () => {
  const table = (first) =>
    `<table class="highlight"><tr><td class="gutter"><pre><span>${first}</span><br><span>${first + 1}</span></pre><td><pre lang="c" class="language-c">a\nb</pre></table>`;
  expect((await convert(table(261))).text).toBe('```c start=261\na\nb\n```');
  expect((await convert(table(1))).text).toBe('```c\na\nb\n```');
});
