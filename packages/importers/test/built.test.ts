import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { findDays } from '../src/built/dates.js';
import { importSite } from '../src/import-site.js';
import { folderWith } from './folder.js';
import { imported } from './imported.js';

const teas = ['assam', 'oolong', 'sencha', 'matcha'];
const prose = (tea) =>
  `<p>${`The ${tea} is steeped for a while, and poured. `.repeat(3)}</p><p>${`Drink the ${tea} warm. `.repeat(4)}</p>`;

function page(title, main, head = '') {
  return `<!doctype html><html lang="en"><title>${title} | Kettle</title><link rel="stylesheet" href="/style.css">${head}
    <header><a href="/">Kettle</a><nav><a href="/about/">About</a></nav></header><main>${main}</main>
    <aside><a href="/tags/green/">Green (2)</a> <a href="/tags/dark/">Dark (2)</a></aside>`;
}

function post(tea, { body = prose(tea), head = '', above = '', below = '' } = {}) {
  const day = teas.indexOf(tea) + 1 || 9;
  const tag = day > 2 ? 'Green' : 'Dark';
  return page(
    `On ${tea}`,
    `<article><header><h1>On ${tea}</h1><p class="meta">May ${day}, 2020</p>${above}</header><div class="text">${body}</div>
      <footer><a href="/tags/${tag.toLowerCase()}/">${tag}</a></footer>${below}</article>`,
    head,
  );
}

const list = (title, names, more = '') =>
  page(
    title,
    `<ul>${names.map((tea) => `<li><a href="/2020/${tea}/">On ${tea}</a>`).join('')}</ul>${more}`,
  );

function site(changes = {}) {
  return {
    ...Object.fromEntries(teas.map((tea) => [`2020/${tea}/index.html`, post(tea)])),
    'index.html': list('Home', ['matcha', 'sencha'], '<a href="/page/2/">Older</a>'),
    'page/2/index.html': list('Home', ['oolong', 'assam']),
    'tags/green/index.html': list('Green', ['matcha', 'sencha']),
    'tags/dark/index.html': list('Dark', ['oolong', 'assam']),
    'about/index.html': page('About', `<h1>About</h1>${prose('water')}`),
    'style.css': 'p { margin: 0 }',
    ...changes,
  };
}

const importOf = (changes, options = {}) =>
  imported(site(changes), { baseUrl: 'https://tea.example/', look: 'default', ...options });
const withAssam = (parts, others = {}) =>
  importOf({ '2020/assam/index.html': post('assam', parts), ...others });
const assam = 'content/posts/assam/index.md';
const messages = ({ report }) => report.problems.map(({ message }) => message).join('\n');

describe('built pages', () => {
  test('give posts, pages, terms, pagers and the menu, all at their URLs', async () => {
    const { report, file } = await importOf();
    expect(report).toMatchObject({ from: 'html', articles: 4, urls: { kept: 9, lost: [] } });
    expect(file(assam)).toBe(
      `---\ntitle: On assam\ndate: 2020-05-01\ntags:\n  - Dark\n---\n\n${prose('assam')
        .replace(/<p>(.*?) <\/p>/g, '$1\n\n')
        .slice(0, -1)}`,
    );
    expect(file('content/about.md')).toMatch(/^---\ntitle: About\n---\n\nThe water/);
    expect(JSON.parse(file('site/site.json'))).toMatchObject({ siteName: 'Kettle', pageSize: 2 });
    expect(file('site/data/menu.yaml')).toBe('- title: About\n  url: /about/\n');
    expect(file('site/static/style.css')).toBe('p { margin: 0 }');
  });

  test('keep their feed, its ids and their redirects, and tell the address', async () => {
    const item = (tea) =>
      `<entry><id>urn:tea:${tea}</id><link href="https://old.example/blog/2020/${tea}/"/></entry>`;
    const { file, report } = await importOf(
      {
        'atom.xml': `<feed xmlns="http://www.w3.org/2005/Atom"><id>urn:tea</id>${teas.map(item).join('')}</feed>`,
        'old.html':
          '<meta http-equiv="refresh" content="0; url=https://old.example/blog/2020/assam/">',
      },
      { baseUrl: undefined },
    );
    expect(report.urls.lost).toEqual([]);
    expect(JSON.parse(file('site/site.json')).siteUrl).toBe('https://old.example/blog/');
    expect(JSON.parse(file('site/urls.json')).urls).toMatchObject({
      '/2020/assam/': { id: 'urn:tea:assam' },
      '/atom.xml': { id: 'urn:tea' },
    });
    expect(file(assam)).toContain('aliases:\n  - /old.html');
  });

  test('that were `noindex` or that nothing led to are unlisted, and reported', async () => {
    const head = '<meta name="robots" content="noindex">';
    const result = await withAssam({ head }, { 'drafts/chai.html': post('chai') });
    expect(result.file(assam)).toContain('status: unlisted');
    expect(result.file('content/posts/chai/index.md')).toContain('status: unlisted');
    expect(messages(result)).toMatch(/`noindex`, so it is `unlisted`.*No feed, sitemap or link/s);
  });

  test('keep the day that they showed, though their metadata is in UTC', async () => {
    const head = '<meta property="article:published_time" content="2020-04-30T22:30:00.000Z">';
    expect((await withAssam({ head })).file(assam)).toContain('date: 2020-05-01T00:30:00+02:00');
  });

  test('keep a subtitle, a cover, a video and comments that lay outside the body', async () => {
    const { file } = await withAssam(
      {
        head: '<meta property="og:image" content="/2020/assam/leaves.svg">',
        above: '<p class="subtitle">Malty and strong</p><img src="leaves.svg">',
        below: `<iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>
          <div id="comments"><p>I have been drinking this one for many years, with milk.</p></div>`,
      },
      { '2020/assam/leaves.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' },
    );
    expect(file(assam)).toContain('subtitle: Malty and strong\nthumbnail: leaves.svg\n');
    expect(file(assam)).toMatch(/\{\{YouTube\|abcdefghijk\}\}\n\n<details>.*with milk\./s);
    expect(file('content/posts/assam/leaves.svg')).toContain('<svg');
    expect(JSON.parse(file('site/site.json')).showThumbnails).toBe(true);
  });

  test('keep a cover and a subtitle that lay in a header within the body', async () => {
    const flat = (tea) =>
      page(
        `On ${tea}`,
        `<article><header><h1>On ${tea}</h1><p class="lead">Of ${tea}</p><img src="//img.example/${tea}.png"><time>2020-05-01</time></header>${prose(tea)}</article>`,
      );
    const { file } = await importOf(
      Object.fromEntries(teas.map((tea) => [`2020/${tea}/index.html`, flat(tea)])),
    );
    expect(file(assam)).toMatch(
      /subtitle: Of assam\n.*---\n\n!\[\]\(\/\/img.example\/assam.png\)\n\nThe assam/s,
    );
  });

  test('do not take an excerpt above its link for the text of a list', async () => {
    const entry = `<article>${prose('matcha')}<a href="/2020/matcha/" aria-label="On matcha"></a></article>`;
    const { report } = await importOf({ 'tags/green/index.html': page('Green', entry) });
    expect(report.files).not.toContain('content/tags/green/_index.md');
  });

  test('keep the text above a list', async () => {
    const green = list('Green', ['matcha', 'sencha']).replace('<ul>', `${prose('leaf')}<ul>`);
    const { file, report } = await importOf({ 'tags/green/index.html': green });
    expect(file('content/tags/green/_index.md')).toContain('Drink the leaf warm.');
    expect(report).toMatchObject({ urls: { lost: [] }, problems: [] });
  });

  test('keep the day that they showed, though their feed has another', async () => {
    const item =
      '<item><link>/2020/assam/</link><pubDate>Mon, 09 Mar 2020 10:00:00 GMT</pubDate></item>';
    const { file } = await importOf({ 'rss.xml': `<rss version="2.0">${item}</rss>` });
    expect(file(assam)).toContain('date: 2020-05-01\n');
  });

  test('lose the styles and scripts that can do nothing in Markdown', async () => {
    const body = `${prose('assam')}<style>.a { color: red }</style><script src="/gone.js"></script>`;
    expect((await withAssam({ body })).file(assam)).not.toContain('<s');
  });

  test('have a cover that is gone reported', async () => {
    const result = await withAssam({ head: '<meta property="og:image" content="/gone.png">' });
    expect(messages(result)).toContain('The cover `/gone.png` is not among the built files');
  });

  test('have their links rewritten, and their dead ones accepted', async () => {
    const links = ['https://tea.example/2020/oolong/index.html', '../sencha', '/gone/'];
    const body = `${prose('assam')}<p>${links.map((href) => `<a href="${href}">a</a>`).join(' ')}</p>`;
    const { file } = await withAssam({ body });
    expect(file(assam)).toContain('[a](/2020/oolong/) [a](/2020/sencha/) [a](/gone/)');
    expect(file('site/accepted.json')).toContain('/gone/');
  });

  test('whose home page only leads to a list get the latest posts there', async () => {
    const { report } = await importOf({
      'index.html': '<meta http-equiv="refresh" content="0; url=/blog/">',
      'page/2/index.html': '<meta http-equiv="refresh" content="0; url=//tea.example//">',
      'blog/index.html': list('Blog', teas),
    });
    expect(report).toMatchObject({ articles: 4, urls: { lost: [] }, problems: [] });
  });

  test('whose URLs differ only in capitals become one, and that is reported', async () => {
    const result = await importOf({ 'tags/Green/index.html': list('Green', ['matcha']) });
    expect(result.report.problems.map(({ severity }) => severity)).toEqual(['warning']);
    expect(messages(result)).toContain('only in capitals');
    expect(result.file('content/posts/sencha/index.md')).toContain('tags:\n  - Green');
  });

  test('that have none of the templates are copied as they are', async () => {
    const demo = '<!doctype html><title>Demo</title><canvas></canvas>';
    expect((await importOf({ 'demo.html': demo })).file('site/static/demo.html')).toBe(demo);
  });

  test('in a folder of another language are translations', async () => {
    const german = (html) =>
      html.replace('lang="en"', 'lang="de"').replaceAll('"/2020', '"/de/2020');
    const head = '<link rel="alternate" hreflang="en" href="/2020/assam/">';
    const { file, report } = await importOf({
      'de/index.html': german(list('Start', ['chai'])),
      'de/2020/chai/index.html': german(post('chai')).replace('<header>', `${head}<header>`),
    });
    expect(report.urls.lost).toEqual([]);
    expect(JSON.parse(file('site/site.json')).languages).toEqual({ en: {}, de: {} });
    expect(file('content/posts/chai/index.de.md')).toContain('translationKey: /2020/assam/');
    expect(file(assam)).toContain('translationKey: /2020/assam/');
  });

  test('are read from an archive of a mirror, which names the site', async () => {
    const entries = Object.entries(site()).map(([name, text]) => [
      `tea.example/${name}`,
      strToU8(text),
    ]);
    const { report, file } = await imported(
      { 'mirror.zip': zipSync(Object.fromEntries(entries)) },
      { source: 'mirror.zip', look: 'default' },
    );
    expect(report.articles).toBe(4);
    expect(JSON.parse(file('site/site.json')).siteUrl).toBe('https://tea.example/');
  });

  test('show progress, and leave nothing if the import fails', async () => {
    const root = join(folderWith(), 'new');
    const onProgress = ({ stage }) => {
      if (stage === 'writing file 2') throw new Error('Stopped');
    };
    await expect(importSite({ source: folderWith(site()), root, onProgress })).rejects.toThrow(
      'Stopped',
    );
    expect(existsSync(root)).toBe(false);
  });

  test('are not taken from the source of a site', async () => {
    const root = folderWith();
    const source = folderWith({ 'index.html': '<p>Tea', '_posts/2020-01-01-a.md': 'Secret' });
    await expect(importSite({ source, root, from: 'html' })).rejects.toThrow("a site's source");
    expect(readdirSync(root)).toEqual([]);
  });
});

test.each([
  'Posted on Fri 1 May 2020 by Ann',
  'May 1st, 2020',
  '发表于 2020年5月1日',
  '1. Mai 2020',
  '1 de mayo de 2020',
  '01.05.2020',
  '2020/5/1 08:00',
])('`%s` is the first of May', (text) => {
  expect(findDays(text)).toMatchObject([{ day: '2020-05-01', isUpdate: false }]);
});
