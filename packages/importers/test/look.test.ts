import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildAt } from '../../core/test/site.js';
import { importSite } from '../src/import-site.js';
import { folderWith } from './folder.js';

const now = new Date('2026-01-01T00:00:00Z');
/** Newest first. */
const posts = [
  {
    name: 'matcha',
    day: '2021-11-23',
    shown: 'Nov 23rd, 2021',
    tags: ['green', 'fine'],
    cups: 'Four cups',
  },
  { name: 'sencha', day: '2021-05-02', shown: 'May 2nd, 2021', tags: ['green'], cups: 'Ample' },
  {
    name: 'gyokuro',
    day: '2021-03-15',
    shown: 'Mar 15th, 2021',
    tags: ['green', 'fine'],
    cups: 'One pot',
  },
  {
    name: 'keemun',
    day: '2020-10-09',
    shown: 'Oct 9th, 2020',
    tags: ['dark', 'fine'],
    cups: 'Half',
  },
  { name: 'oolong', day: '2020-06-14', shown: 'Jun 14th, 2020', tags: ['dark'], cups: 'A sip' },
  { name: 'assam', day: '2020-01-01', shown: 'Jan 1st, 2020', tags: ['dark'], cups: 'Two mugs' },
];
const tags = ['dark', 'fine', 'green'];
const tagged = (tag) => posts.filter((post) => post.tags.includes(tag));
const link = ({ name }) => `<a href="/posts/${name}/">On ${name}</a>`;
const prose = (name) =>
  `<p>${`The ${name} is steeped for a while, and poured. `.repeat(3)}</p><h2 id="${name}-use">Using ${name}</h2><p>${`Drink the ${name} warm. `.repeat(5)}</p>`;

function page(url, title, main, end = '') {
  const item = (to, name) =>
    `<li${to === url ? ' class="active"' : ''}><a href="${to}">${name}</a></li>`;
  return `<!doctype html><html lang="en"><head><title>${title} | Kettle</title>
    <link rel="canonical" href="https://kettle.example${url}"><meta property="og:title" content="${title}">
    <link rel="stylesheet" href="${'../'.repeat(url.split('/').length - 2)}style.css"></head><body>
    <header><a class="brand" href="/">Kettle</a><nav><ul>${item('/about/', 'About')}${item('/archive/', 'Archive')}</ul></nav></header>
    <main>${main}</main>
    <aside><ul class="recent">${posts
      .slice(0, 3)
      .map((post) => `<li>${link(post)}</li>`)
      .join('')}</ul>
    <ul class="cloud">${tags.map((tag) => `<li><a href="/tags/${tag}/">${tag}</a></li>`).join('')}</ul>
    <p class="total">6 posts</p></aside>${end}</body></html>`;
}

function postPage(post, end) {
  const { name, day, shown, cups } = post;
  const [newer, older] = [-1, 1].map((step) => posts[posts.indexOf(post) + step]);
  const main = `<article><h1>On ${name}</h1><time datetime="${day}">${shown}</time> <span class="cups">${cups}</span>
    <ol class="toc"><li><a href="#${name}-use">Using ${name}</a></li></ol>
    <div class="text">${prose(name)}</div>
    <footer class="tags">${post.tags.map((tag) => `<a href="/tags/${tag}/">${tag}</a>`).join(', ')}</footer></article>
    <nav class="pager">${older ? `<p class="older">Older: ${link(older)}</p>` : ''}${newer ? `<p class="newer">Newer: ${link(newer)}</p>` : ''}</nav>`;
  return page(`/posts/${name}/`, `On ${name}`, main, end(post));
}

const cards = (some) =>
  some
    .map(
      (post, at) =>
        `<div class="card ${at % 2 ? 'right' : 'left'}"><h2>${link(post)}</h2><i>${post.shown}</i></div>`,
    )
    .join('');
const year = (number) =>
  `<h2 class="year">${number}</h2><ul class="dated">${posts
    .filter(({ day }) => day.startsWith(number))
    .map((post) => `<li>${link(post)}</li>`)
    .join('')}</ul>`;

function oldSite(end = () => '') {
  return {
    ...Object.fromEntries(
      posts.map((post) => [`posts/${post.name}/index.html`, postPage(post, end)]),
    ),
    ...Object.fromEntries(
      tags.map((tag) => [
        `tags/${tag}/index.html`,
        page(`/tags/${tag}/`, tag, `<h1>Tagged ${tag}</h1>${cards(tagged(tag))}`),
      ]),
    ),
    'index.html': page(
      '/',
      'Kettle',
      `${cards(posts.slice(0, 4))}<p class="pages"><b>1</b> <a href="/page/2/">2</a></p>`,
    ),
    'page/2/index.html': page(
      '/page/2/',
      'Kettle',
      `${cards(posts.slice(4))}<p class="pages"><a href="/">1</a> <b>2</b></p>`,
    ),
    'archive/index.html': page('/archive/', 'Archive', year('2021') + year('2020')),
    'about/index.html': page(
      '/about/',
      'About',
      `<article><h1>About</h1><div class="text">${prose('water')}</div></article>`,
    ),
    'style.css': 'p { margin: 0 }',
  };
}

/** Imports a site, adds a post, and builds. */
async function moved(files, options = {}) {
  const root = folderWith();
  const report = await importSite({
    source: folderWith(files),
    root,
    now,
    look: 'old',
    ...options,
  });
  const title = String.raw`"Rooibos </script> \"red\""`;
  const text = `---\ntitle: ${title}\ndate: 2022-02-03\nurl: /rooibos/\ntags: [green, red]\n---\n\nNo tea at all.\n\n## Why not\n\nIt is a bush.\n`;
  writeFileSync(join(root, 'content/rooibos.md'), text);
  const folder = join(root, 'theme');
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  return {
    ...(await buildAt(root, { now, strict: true })),
    notes: report.problems
      .flatMap(({ rule, message }) => (/^import-(?:look|script)$/.test(rule) ? message : []))
      .join('\n'),
    theme: names
      .filter((name) => /\.\w+$/.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('\n'),
  };
}

const rooibos = 'Rooibos </script> "red"';

test('old pages keep their design, and a new post gets it and joins the lists', async () => {
  const site = await moved(oldSite());
  expect(site.messages).toEqual([]);
  const old = site.page('/posts/matcha/');
  expect(old.texts('article > h1, time, .cups, .toc a, .older, .newer')).toEqual([
    ...['On matcha', 'Nov 23rd, 2021', 'Four cups', 'Using matcha'],
    ...['Older: On sencha', `Newer: ${rooibos}`],
  ]);

  const added = site.page('/rooibos/');
  expect(added.texts('article > h1, time, .cups, .toc a, .tags, .older, .newer')).toEqual([
    ...[rooibos, 'Feb 3rd, 2022', 'Why not', 'green, red', 'Older: On matcha'],
  ]);
  expect(added.texts('.text > p')).toEqual(['No tea at all.', 'It is a bush.']);
  expect(added.values('[rel=canonical]', 'href')).toEqual(['https://kettle.example/rooibos/']);
  expect(added.values('[rel=stylesheet]', 'href')[0]).toBe('/style.css');
  expect(added.texts('.recent a')).toEqual([rooibos, 'On matcha', 'On sencha']);
  expect(added.texts('.cloud a, .total')).toEqual(['dark', 'fine', 'green', 'red', '7 posts']);

  expect(site.page('/').texts('.left h2')).toEqual([rooibos, 'On sencha']);
  expect(site.page('/').texts('.right i')).toEqual(['Nov 23rd, 2021', 'Mar 15th, 2021']);
  expect(site.page('/page/2/').texts('.pages b')).toEqual(['2']);
  expect(site.page('/page/2/').values('.pages a', 'href')).toEqual(['/']);
  expect(site.page('/tags/red/').texts('h1, .card h2')).toEqual(['Tagged red', rooibos]);
  expect(site.page('/archive/').texts('.year')).toEqual(['2022', '2021', '2020']);
  expect(site.page('/archive/').texts('.dated a')).toHaveLength(7);
  expect(site.page('/archive/').texts('.active')).toEqual(['Archive']);
  expect(site.page('/404.html').texts('.brand, main h1')).toEqual(['Kettle', 'Page not found']);
  expect(site.theme).not.toMatch(/matcha|assam|water|Four cups/i);
});

test("a page's values fill a script as text, and the report names other hosts", async () => {
  const site = await moved(
    oldSite(
      ({
        name,
      }) => `<script id="thread">talk({ title: "On ${name}", at: 'https://kettle.example/posts/${name}/' })</script>
        <script src="https://talk.example/embed.js"></script>
        ${name === 'assam' ? '<script src="https://plot.example/plot.js"></script><p class="stale">This one is out of date.</p><ul class="stale"><li><a href="#assam-use">Using assam</a></li></ul>' : ''}`,
    ),
  );
  const [code] = site.page('/rooibos/').texts('#thread');
  const [, title, at] = /title: (".*"), at: '(.*)'/.exec(code);
  expect([JSON.parse(title), at]).toEqual([rooibos, 'https://kettle.example/rooibos/']);
  expect(site.theme).not.toMatch(/plot\.example|out of date/);
  expect(site.notes).toContain('The theme keeps scripts from `talk.example`');
  expect(site.notes).toContain('Scripts from `plot.example` are not in the theme');
});

test('scripts that would put stored data over a page are left out', async () => {
  const scripts =
    '<script id="__NEXT_DATA__" type="application/json">{}</script><script src="/app.js"></script>';
  const site = await moved({ ...oldSite(() => scripts), 'app.js': 'hydrate()' });
  expect(site.theme).not.toMatch(/NEXT_DATA|app\.js/);
  expect(site.notes).toContain('would replace each page with stored data');
});

test('an unlisted post, and markup that looks like a slot, stay out of the templates', async () => {
  const extra =
    '<p class="soon"><a href="/posts/plan/">The plan</a></p><b data-field="sourcePath">Fixed</b>';
  const plan = postPage({ ...posts[0], name: 'plan' }, () => '').replace(
    '</head>',
    '<meta name="robots" content="noindex"></head>',
  );
  const site = await moved({ ...oldSite(() => extra), 'posts/plan/index.html': plan });
  expect(site.theme).not.toMatch(/plan\b|sourcePath/);
  expect(site.page('/rooibos/').texts('body > b')).toEqual(['Fixed']);
});

test('a list that no query gives stays as it was, and is reported', async () => {
  const picks = [4, 0, 5, 2].map((at) => `<li>${link(posts[at])}</li>`).join('');
  const site = await moved(oldSite(() => `<ol class="picks">${picks}</ol>`));
  expect(site.page('/rooibos/').texts('.picks a')).toEqual([
    'On oolong',
    'On matcha',
    'On assam',
    'On gyokuro',
  ]);
  expect(site.notes).toContain('No query gives the list of posts that starts with `On oolong`');
});

test('a part that some posts had stays with those, and so does what shows without scripts', async () => {
  const note = '<p class="note">This is one of a series on black teas.</p>';
  const plain = '<noscript><p class="plain">Scripts are off.</p></noscript>';
  const site = await moved(oldSite(({ name }) => plain + (/assam|keemun/.test(name) ? note : '')));
  const notesAt = (url) => site.page(url).texts('.note').length;
  expect(['/posts/assam/', '/posts/keemun/', '/posts/oolong/', '/rooibos/'].map(notesAt)).toEqual([
    1, 1, 0, 0,
  ]);
  expect(site.text('/rooibos/')).toContain(plain);
});

test("an address that is put together from a page's values is not guessed for others", async () => {
  const files = oldSite(
    ({ name }) => `<a class="plain" href="/posts/${name}/text.txt">As text</a>`,
  );
  for (const { name } of posts) files[`posts/${name}/text.txt`] = name;
  const site = await moved(files);
  expect(site.messages).toEqual([]);
  expect(site.page('/posts/assam/').values('.plain', 'href')).toEqual(['/posts/assam/text.txt']);
  expect(site.page('/rooibos/').values('.plain[href]', 'href')).toEqual([]);
});

test('with the default look there is no theme', async () => {
  const site = await moved(oldSite(), { look: 'default' });
  expect([site.theme, site.notes]).toEqual(['', '']);
  expect(site.page('/').texts('.site-name')).toEqual(['Kettle']);
});

test('the old look is refused for a source without built pages, and nothing is made', async () => {
  const source = folderWith({ '_config.yml': 'title: Tea', '_posts/2020-01-01-a.md': 'Text.' });
  const root = join(folderWith({}), 'new');
  await expect(importSite({ source, root, look: 'old' })).rejects.toThrow('Add `--built`');
  expect(existsSync(root)).toBe(false);
});
