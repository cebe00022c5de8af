import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from '@stampwork/core';
import { compareSite, describeComparison } from '@stampwork/importers';
import { describe, expect, test } from 'vitest';
import { createSite, markdown, settings } from '../../core/test/site.js';
import { folderWith } from './folder.js';

/** A page as an old theme made it. */
function oldPage(title, body, date = 'March 3, 2020') {
  return `<!doctype html><html lang="en"><title>${title}</title>
<div class="top"><a href="/">Kettle Notes</a><img src="/logo.png"></div>
<div class="post"><h1 id="title">${title}</h1><p>Posted on ${date}</p>${body}</div>
<div class="end">All of this is written at a kitchen table, and may be shared with whomever you like.</div>`;
}

const tea = 'Warm the pot first, and do not let the water boil for long.';
const post = (title, body, fields = {}) => markdown({ title, date: '2020-03-03', ...fields }, body);
const redirect = (to) => `<meta http-equiv="refresh" content="0; url=${to}"><p>Redirecting…</p>`;

/** Compares a site with an old one. Both have two sound posts beside the files given. */
function compare(old, files = {}, options = {}) {
  const root = createSite({
    'content/milk.md': post('Milk', 'Cold milk goes in last, whatever the neighbours say.'),
    'content/cups.md': post('Cups', 'Thin china keeps the heat better than you would think.'),
    ...files,
  });
  const folder = folderWith({
    'milk/index.html': oldPage('Milk', '<p>Cold milk goes in last, whatever the neighbours say.'),
    'cups/index.html': oldPage(
      'Cups',
      '<p>Thin china keeps the heat better than you would think.',
      'June 21, 2019',
    ),
    ...old,
  });
  return compareSite({ root, old: folder, ...options }).then((result) => ({ ...result, root }));
}

/** What the post `/tea/` lost, by rule. */
async function lossesOf(html, body, files = {}) {
  const { losses } = await compare(
    { 'tea/index.html': oldPage('Tea', html) },
    { 'content/tea.md': post('Tea', body), ...files },
  );
  return Object.fromEntries(losses.map(({ rule, items }) => [rule, items]));
}

const urlsOf = ({ losses }) => losses.map(({ rule, url }) => `${rule} ${url}`);

describe('text', () => {
  test('menus, footers, dates and the old theme’s files do not count', async () => {
    const result = await compare({ 'logo.png': '', 'css/site.css': '' });
    expect(result).toMatchObject({ ok: true, articles: { compared: 2, whole: 2 }, losses: [] });
    expect(describeComparison(result)).toContain('Nothing was lost.');
  });

  test.each([
    ['a paragraph', `<p>${tea}<p>Then wait.`, tea, 'Then wait'],
    ['one word', `<p>${tea}`, tea.replace('not ', ''), 'not'],
    ['a caption', `<p>${tea}<figure><figcaption>My pot</figcaption></figure>`, tea, 'My pot'],
    ['Chinese', '<p>先温壶，再放茶叶，水不要烧太久。', '先温壶，水不要烧太久。', '再放茶叶'],
    [
      'Russian',
      '<p>Сначала согрейте чайник.<p>Потом ждите.',
      'Сначала согрейте чайник.',
      'Потом ждите',
    ],
    ['a whole body', `<p>${tea}`, '', tea.slice(0, -1)],
  ])('finds the loss of %s', async (_, html, body, lost) => {
    expect(await lossesOf(html, body)).toEqual({ 'lost-text': [lost] });
  });

  test.each([
    ['quotes and case', '<p>It’s <em>“Hot”</em>—very.', 'it\'s "hot" -- very.'],
    ['order', `<p>${tea}<p>Then wait.`, `Then wait.\n\n${tea}`],
    [
      'TeX',
      '<p>Steep for \\(\\alpha + \\beta\\) minutes.',
      'Steep for $\\alpha + \\beta$ minutes.',
    ],
    [
      'line numbers',
      '<pre><span class="ln">1</span>boil()\n<span class="ln">2</span>pour()</pre>',
      '    boil()\n    pour()',
    ],
    [
      'footnotes',
      '<p>Hot<sup id="fnref:a"><a href="#fn:a">7</a></sup> tea.<ol><li id="fn:a">Very.</ol>',
      'Hot[^a] tea.\n\n[^a]: Very.',
    ],
  ])('%s make no difference', async (_, html, body) => {
    expect(await lossesOf(html, body)).toEqual({});
  });

  test('a long page that differs throughout', async () => {
    const words = Array.from({ length: 30_000 }, (_, index) => `w${index.toString(36)}`);
    const kept = words.filter((_, index) => index % 100 !== 50);
    const { 'lost-text': lost } = await lossesOf(`<p>${words.join(' ')}`, kept.join(' '));
    expect(lost).toEqual(words.filter((_, index) => index % 100 === 50));
  });

  test('excerpts on old lists neither hide a loss nor count as one', async () => {
    const list = oldPage('Posts', `<p>${tea}`);
    const result = await compare(
      {
        'tea/index.html': oldPage('Tea', `<p>${tea}`),
        'index.html': list,
        'tags/index.html': list,
      },
      { 'content/tea.md': post('Tea', 'Gone.', { tags: ['hot'] }) },
    );
    expect(urlsOf(result)).toEqual(['lost-text /tea/']);
  });

  test('a list’s own introduction counts', async () => {
    const result = await compare({ 'index.html': oldPage('Home', `<p>${tea}`) });
    expect(urlsOf(result)).toEqual(['lost-text /']);
  });
});

describe('around the body', () => {
  const names = ['Assam', 'Ceylon', 'Keemun', 'Sencha', 'Oolong'];
  const bodyOf = (name) => `${name} wants its own pot. ${[...name].reverse().join('')} ${tea}`;

  /** What `/assam/` lost, in a theme whose pages each have a byline and breadcrumbs of their own. */
  async function lostAround({ header = '', after = '', end = '', fields = {}, body = '' }) {
    const page = (name, index) => {
      const own = (html) => (index === 0 ? html : '');
      return `<!doctype html><html lang="en"><title>${name}</title><main>
<div class="crumbs"><a href="/">Home</a> » <a href="/">Teas</a> » ${name}</div>
<article><header><h1>${name}</h1>${own(header)}
<div>${index + 2} March 2020${own(', updated on 4 May 2021')} · ${index}34 words</div>
<div>约 ${index}234 字 预计阅读 ${index} 分钟 收录于 茶</div></header>
<div class="text"><p>${bodyOf(name)}<p>${name} keeps for a year in a tin, and longer in the dark, so buy all that you like of it.</p>${own(end)}</div>
${own(after)}<footer><a href="/${names[(index + 1) % 5]}/"><img src="/next-${name}.png">Read of ${names[(index + 1) % 5]}</a></footer></article></main>`;
    };
    const root = createSite(
      Object.fromEntries(
        names.map((name, index) => [
          `content/${name.toLowerCase()}.md`,
          post(
            name,
            `${bodyOf(name)}\n\n${name} keeps for a year in a tin, and longer in the dark, so buy all that you like of it.\n\n${index === 0 ? body : ''}`,
            index === 0 ? fields : {},
          ),
        ]),
      ),
    );
    const pages = names.map((name, index) => [
      `${name.toLowerCase()}/index.html`,
      page(name, index),
    ]);
    const { losses } = await compareSite({ root, old: folderWith(Object.fromEntries(pages)) });
    return losses.flatMap(({ items }) => items);
  }

  const cover = '<img src="https://img.example/pot.png">';
  const video = 'https://video.example/embed/x7Yz9';

  test('bylines, breadcrumbs and links to other posts are no loss', async () => {
    expect(await lostAround({})).toEqual([]);
  });

  test.each([
    [{ after: '<aside>Mind the lid</aside>' }, 'Mind the lid'],
    [{ end: '<aside>Mind the lid</aside>' }, 'Mind the lid'],
    [{ after: '<footer class="footnotes"><ol><li>Ibid, passim</ol></footer>' }, 'Ibid, passim'],
    [{ header: '<p>Malty and strong</p>' }, 'Malty and strong'],
    [{ header: cover }, 'https://img.example/pot.png'],
    [{ header: '<div style="background-image: url(/pot.png)"></div>' }, '/pot.png'],
    [{ end: '<video><source src="/pour.mp4"></video>' }, '/pour.mp4'],
    [{ end: `<iframe src="${video}"></iframe><a href="${video}"></a>`, body: `<${video}>` }, video],
    [{ end: '<pre>boil()</pre><pre>boil()</pre>', body: '    boil()' }, 'boil'],
  ])('%j is a loss', async (parts, lost) => {
    expect(await lostAround(parts)).toEqual([lost]);
  });

  test('a thumbnail keeps a cover, and a subtitle is kept as one', async () => {
    const fields = { thumbnail: 'https://img.example/pot.png', subtitle: 'Malty and strong' };
    expect(await lostAround({ header: `${cover}<p>Malty and strong</p>`, fields })).toEqual([]);
  });
});

describe('images, anchors and syntax', () => {
  test('an image may move or change size, and an embed become a link', async () => {
    const html = `<p>${tea}<img src="/up/pot-300x200.svg"><img src="/up/lid.png"><iframe src="https://video.example/embed/x7Yz"></iframe>`;
    const body = `${tea} ![](pot.svg) <https://video.example/watch?v=x7Yz>`;
    expect(await lossesOf(html, body, { 'content/pot.svg': '<svg/>' })).toEqual({
      'lost-image': ['/up/lid.png'],
    });
  });

  test.each([
    'pot.0f3a9c51d2e47b86.png',
    'pot.B2x_yzQa_Z1abc.webp',
    'pot_hu_4f3a9c51d2e47b86.webp',
    'pot-800w.jpg',
  ])('%s is a copy of `pot`', async (name) => {
    const files = { 'content/pot.svg': '<svg/>' };
    expect(await lossesOf(`<p>${tea}<img src="/a/${name}">`, `${tea} ![](pot.svg)`, files)).toEqual(
      {},
    );
  });

  test('an image whose file stayed behind is lost', async () => {
    const result = await compare(
      { 'tea/index.html': oldPage('Tea', `<p>${tea}<img src="/up/lid.png">`), 'up/lid.png': '' },
      { 'content/tea.md': post('Tea', `${tea} ![](/up/lid.png)`) },
    );
    expect(urlsOf(result)).toEqual(['lost-url /up/lid.png', 'lost-image /tea/']);
  });

  test('ids count on headings, and where a link names them', async () => {
    const html = `<h2 id="step_1">Step 1</h2><p id="a">${tea}<p id="b">See <a href="#a">above</a>.`;
    expect(await lossesOf(html, `## Step 1\n\n${tea}\n\nSee above.`)).toEqual({
      'lost-anchor': ['#step_1', '#a'],
    });
  });

  test('template syntax counts unless it is code, or showed before', async () => {
    const html = `<p>${tea} Type {{ name }}.`;
    const body = `${tea} Type {{ name }}. {% include pot.html %} \`{% if a %}\`\n\n    {% raw %}`;
    expect(await lossesOf(html, body)).toEqual({
      'template-syntax': ['{% include pot.html %}', '{% raw %}'],
    });
  });
});

describe('URLs', () => {
  test('a lost one names the page that it probably became', async () => {
    const result = await compare(
      { '2020/tea.html': oldPage('Tea', tea), 'rss.xml': '<rss version="2.0">', 'menu.pdf': '' },
      { 'content/tea.md': post('Tea', tea) },
    );
    expect(describeComparison(result)).toMatchInlineSnapshot(`
      "Still answering: 2 of 5 old URLs.
      With all their text: 2 of 2 pages, 2 of 2 articles.
      Lost URLs: 3.

      Lost URLs:
        content/tea.md: \`/2020/tea.html\` no longer answers. It probably became \`/tea/\`: add it to this file's \`aliases\`.
        \`/menu.pdf\` no longer answers. Copy the file to this path in \`site/static/\`.
        \`/rss.xml\` no longer answers. Give a feed this path, in \`routes\` or \`feeds\`."
    `);
  });

  test('an alias answers, and its page is compared', async () => {
    const result = await compare(
      { 'thé vert.html': oldPage('Tea', `<p>${tea}<p>Then wait.`) },
      { 'content/tea.md': post('Tea', tea, { aliases: ['/thé vert.html'] }) },
    );
    expect(urlsOf(result)).toEqual(['lost-text /th%C3%A9%20vert.html']);
  });

  test('an old redirect has to lead where it did, below a base path too', async () => {
    const result = await compare(
      {
        'a/index.html': redirect('https://example.org/blog/milk/'),
        'b/index.html': redirect('/blog/milk/'),
        'c/index.html': redirect('../milk/'),
      },
      {
        'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
        'content/milk.md': post('Milk', 'Cold milk goes in last, whatever the neighbours say.', {
          aliases: ['/a/'],
        }),
        'content/cups.md': post('Cups', 'Thin china keeps the heat better than you would think.', {
          aliases: ['/b/'],
        }),
      },
    );
    expect(result.losses.map(({ file, url }) => [url, file])).toEqual([
      ['/c/', 'content/milk.md'],
      ['/b/', 'content/cups.md'],
    ]);
  });

  test('a static page that only redirects is followed', async () => {
    const result = await compare(
      { 'chai/index.html': oldPage('Tea', `<p>${tea}<p>Then wait.`) },
      { 'content/tea.md': post('Tea', tea), 'site/static/chai/index.html': redirect('/tea/') },
    );
    expect(result.losses).toMatchObject([{ file: 'content/tea.md', items: ['Then wait'] }]);
  });

  test('a redirect by a script, and the excerpts on a later page, are no lost text', async () => {
    const result = await compare(
      {
        'chai/index.html': `<noscript>${redirect('/tea/').split('<p>')[0]}</noscript><p>Click here to go on.`,
        'page/2/index.html': oldPage('Home', `<p>1 2 3 ${tea}`),
      },
      {
        'site/site.json': settings({
          pageSize: 2,
          lists: { '/': { query: 'all-published-posts' } },
        }),
        'content/tea.md': post('Tea', tea, { aliases: ['/chai/'] }),
      },
    );
    expect(result.losses).toEqual([]);
  });

  test('a draft is not newly public, and a published page is', async () => {
    const result = await compare(
      {},
      { 'content/a.md': post('A', 'Text.', { draft: true }), 'content/b.md': post('B', 'Text.') },
    );
    expect(urlsOf(result)).toEqual(['newly-public /b/']);
  });

  test('`record` makes a build fail on a lost URL, and a second comparison still works', async () => {
    const old = { 'gone/index.html': oldPage('Gone', tea) };
    const { root, recorded } = await compare(old, {}, { record: true });
    expect(recorded).toBe(3);
    expect((await build({ root, write: false })).ok).toBe(false);
    const ledger = readFileSync(join(root, 'site/urls.json'), 'utf8');
    expect(urlsOf(await compare(old, { 'site/urls.json': ledger }))).toEqual(['lost-url /gone/']);
    const retired = ledger.replace('{"kind":"page"}', '{"kind":"page","retired":true}');
    expect(urlsOf(await compare(old, { 'site/urls.json': retired }))).toEqual([]);
  });
});

describe('sitemaps', () => {
  const site = () =>
    createSite({
      'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
      'content/tea.md': post('Tea', tea),
    });
  const urls = ['https://example.org/blog/tea', 'https://example.org/blog/gone/'];
  const xml = `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;
  const index =
    '<sitemapindex><sitemap><loc>https://example.org/blog/en/map</loc></sitemap></sitemapindex>';

  test.each([
    ['XML', { map: xml }],
    ['lines', { map: urls.join('\r\n') }],
    ['gzip', { map: gzipSync(xml) }],
    ['an index', { map: index, 'en/map': xml }],
  ])('reads %s', async (_, files) => {
    const result = await compareSite({ root: site(), old: join(folderWith(files), 'map') });
    expect(urlsOf(result)).toEqual(['lost-url /gone/']);
  });

  test.each([
    [{ map: index }, 'Save `/blog/en/map` beside it'],
    [{ map: 'Not found' }, 'lists no URLs'],
    [{ 'map/notes.txt': '' }, 'holds no HTML pages'],
    [{ 'map/_layouts/post.html': '' }, "holds a site's source"],
    [{}, 'does not exist'],
  ])('refuses %j', async (files, message) => {
    const old = join(folderWith(files), 'map');
    await expect(compareSite({ root: site(), old })).rejects.toThrow(message);
  });
});

test('a static page in a legacy encoding is the same as its old self', async () => {
  const bytes = Buffer.from(
    oldPage('Tee', '<p>Grüner Tee wird früh gepflückt und gedämpft.'),
    'latin1',
  );
  const { losses } = await compare({ 'tee.html': bytes }, { 'site/static/tee.html': bytes });
  expect(losses).toEqual([]);
});

test('a column of line numbers, and a backslash in the path of an image, are no loss', async () => {
  const listing =
    '<table><tr><td class="line_numbers"><pre>1\n2</pre></td><td><pre>boil()\npour()</pre></td></tr></table>';
  const image = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const result = await compare(
    {
      'tea/index.html': oldPage('Tea', `<p>${tea}</p>${listing}<img src="..\\img\\pot.svg">`),
      'img/pot.svg': image,
    },
    {
      'content/tea.md': post(
        'Tea',
        `${tea}\n\n\`\`\`\nboil()\npour()\n\`\`\`\n\n![](/img/pot.svg)`,
      ),
      'site/static/img/pot.svg': image,
    },
  );
  expect(result.losses).toEqual([]);
});
