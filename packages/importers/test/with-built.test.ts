import { compareSite } from '@stampwork/importers';
import { describe, expect, test } from 'vitest';
import { folderWith } from './folder.js';
import { imported, now } from './imported.js';

const texts = {
  Milk: 'Cold milk goes in last, whatever the neighbours say, and only when the cup has stopped steaming. Cream is for coffee, and has no place on this table at all.',
  Cups: 'Thin china keeps the heat better than you would think, and a wide rim lets the scent out. Glass shows the colour well, but burns the fingers of every guest.',
  Pots: 'An unglazed pot remembers each leaf that it has held, so keep one for every kind that you drink. Never wash it with soap, and let it dry with the lid off.',
  Tea: 'Warm the pot first, and do not let the water boil for long. Count three minutes by the clock, since nobody can feel them pass, and then pour it all at once.',
};
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

function layout(title, main) {
  return `<!doctype html><html lang="en"><title>${title} | Kettle</title><link rel="stylesheet" href="/old.css">
<nav><a href="/">Kettle</a></nav><main>${main}</main><footer>Written at a kitchen table.</footer>`;
}

/** A built site of four posts. That on tea is at `url`, with `header` above its body and `html` at the end of it. */
function builtSite({ html = '', header = '', url = '/posts/tea/', intro = '', built = {} }) {
  const posts = Object.entries(texts).map(([title, text], index) => {
    const isTea = title === 'Tea';
    const date = `<time datetime="2020-03-0${index + 1}">March ${index + 1}, 2020</time>`;
    const body = `<p>${text}</p>${isTea ? html : ''}`;
    const article = `<article><header><h1>${title}</h1>${date}${isTea ? header : ''}</header><div class="text">${body}</div></article>`;
    return {
      title,
      date,
      url: isTea ? url : `/posts/${title.toLowerCase()}/`,
      page: layout(title, article),
    };
  });
  const entries = posts.map((post) => `<li><a href="${post.url}">${post.title}</a> ${post.date}`);
  return folderWith({
    CNAME: 'example.org',
    'old.css': 'p { margin: 0 }',
    'index.html': layout('Home', `${intro}<ul>${entries.join('')}</ul>`),
    ...Object.fromEntries(posts.map((post) => [`${post.url.slice(1)}index.html`, post.page])),
    ...built,
  });
}

/** Imports a source of the four posts, in `folder`, with its built site. */
async function importPair(settings, folder, { body = '', fields = '', source = {}, ...old } = {}) {
  const posts = Object.entries(texts).map(([title, text], index) => [
    `${folder}/${title.toLowerCase()}.md`,
    `---\ntitle: ${title}\ndate: 2020-03-0${index + 1}\n${title === 'Tea' ? fields : ''}---\n\n${text}\n${title === 'Tea' && body ? `\n${body}\n` : ''}`,
  ]);
  const files = Object.entries({ ...settings, ...Object.fromEntries(posts), ...source });
  const built = builtSite(old);
  const site = await imported(Object.fromEntries(files.filter(([, text]) => text !== null)), {
    built,
  });
  return {
    ...site,
    warnings: site.problems.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule),
    said: site.report.problems.map(({ message }) => message).join('\n'),
    output: () => JSON.stringify(site.files()),
    losses: async () =>
      (await compareSite({ root: site.root, old: built, now })).losses.map(
        ({ message }) => message,
      ),
  };
}

describe('a known generator', () => {
  const file = 'content/posts/tea.md';
  const hugo = (options?) =>
    importPair(
      { 'hugo.toml': 'baseURL = "https://example.org/"\ntitle = "Kettle"' },
      'content/posts',
      options,
    );
  const bodyOf = (site) => site.file(file).split(`${texts.Tea}\n`)[1];

  test('Markdown that renders the old text keeps its bytes', async () => {
    const body = '* __Hot__\n* [Wet][w]\n\n[w]: /posts/milk/';
    const site = await hugo({
      body,
      html: '<ul><li><b>Hot</b><li><a href="/posts/milk/">Wet</a></ul>',
    });
    expect(bodyOf(site)).toBe(`\n${body}\n`);
    expect([site.warnings, site.report.urls.lost, await site.losses()]).toEqual([[], [], []]);
  });

  test('a file that was not published is a draft, and its files stay behind', async () => {
    const site = await hugo({
      source: {
        'content/posts/plan.md': '---\ntitle: Plan\n---\nSell the shop.',
        'static/ledger.txt': 'Owed: 90',
      },
    });
    expect(site.file('content/posts/plan.md')).toContain('draft: true');
    expect(site.output()).not.toMatch(/Sell the shop|Owed/);
  });

  test('what the source withholds stays so, with its files and the old search index', async () => {
    const built = { 'posts/tea/pot.svg': svg, 'index.json': JSON.stringify([texts.Tea]) };
    const site = await hugo({ fields: 'draft: true\n', built });
    expect(site.output()).not.toMatch(/Warm the pot|pot\.svg/);
    expect(site.said).toContain(
      'The built site has this at `/posts/tea/`, but the source withholds it',
    );
  });

  test('a page has the URL, the anchors, the cover and the subtitle that it had', async () => {
    const site = await hugo({
      url: '/2020/chai/',
      header: '<p>Hot, strong and sweet</p><img src="/img/pot_hu0123456789.svg">',
      html: '<h2 id="Step_1">Step 1</h2><p>Boil.</p>',
      body: '## Step 1\n\nBoil.',
      built: { 'img/pot_hu0123456789.svg': svg },
    });
    const page = site.page('/2020/chai/');
    expect(page.texts('.subtitle')).toEqual(['Hot, strong and sweet']);
    expect(page.values('article img', 'src')).toEqual(['/img/pot_hu0123456789.svg']);
    expect(bodyOf(site)).toBe('\n## Step 1 {#Step_1}\n\nBoil.\n');
    expect([site.warnings, await site.losses()]).toEqual([[], []]);
  });

  test('only the missing parts come from the HTML', async () => {
    const site = await hugo({
      body: '* __Hot__\n\n{{< prices >}}\n\n__Last__ of all.',
      html: '<ul><li>Hot</ul><p>Assam costs <em>four</em> pounds.</p><video src="/pour.mp4"></video><p>Last of all.</p>',
      built: { 'pour.mp4': 'Film' },
    });
    expect(bodyOf(site)).toMatch(
      /^\n\* __Hot__\n\nAssam costs \*four\* pounds\.\n\n<video.*\n\n__Last__ of all\.\n$/,
    );
    expect(site.said).toContain("The blocks that differed come from the old page's HTML");
    expect([site.warnings, await site.losses()]).toEqual([[], []]);
  });

  test('text that the old page did not show stays in the file, and out of the page', async () => {
    const site = await hugo({
      body: 'The key is under the mat.\n\nGoodbye now.',
      html: '<p>Goodbye now.</p>',
    });
    expect(bodyOf(site)).toBe('\nGoodbye now.\n\n%%\nThe key is under the mat.\n%%\n');
    expect(site.output()).not.toContain('under the mat');
    expect(site.warnings).toEqual([]);
  });

  test('the whole body comes from the HTML where footnotes would be mixed up', async () => {
    const site = await hugo({
      body: 'Hot.[^a]\n\n[^a]: Very.',
      html: '<p>Hot and strong.<sup><a href="#fn:1" id="fnref:1">1</a></sup></p><div class="footnotes"><ol><li id="fn:1"><p>Very.</p></li></ol></div>',
    });
    expect(site.said).toContain("Its whole body comes from the old page's HTML");
    expect([site.warnings, await site.losses()]).toEqual([[], []]);
  });

  test('a page with no source comes from its HTML, and old files and redirects answer', async () => {
    const site = await hugo({
      source: { [file]: null },
      html: '<p><img src="pot.svg"></p>',
      built: {
        'posts/tea/pot.svg': svg,
        'chai/index.html': '<meta http-equiv="refresh" content="0; url=/posts/tea/">',
      },
    });
    expect(site.page('/posts/tea/').values('.article time', 'dateTime')).toEqual([
      expect.stringMatching(/^2020-03-04/),
    ]);
    expect(site.said).toContain('The source has no file for this page');
    expect(site.text('/old.css')).toBe('p { margin: 0 }');
    expect([site.warnings, await site.losses()]).toEqual([[], []]);
  });

  test.each([{}, { 'content/_index.md': '---\ntitle: Kettle\n---\n' }])(
    'the home page keeps a text that only the theme gave: %j',
    async (source) => {
      const text = 'These are the notes of somebody who drinks far too much of it every day.';
      const site = await hugo({ source, intro: `<p>${text}</p>` });
      expect(site.page('/').texts('.prose p')).toContain(text);
    },
  );

  test('an alias gives way to the page that was at its URL', async () => {
    const site = await hugo({
      fields: 'aliases: [/posts/milk/]\n',
      source: { 'content/posts/milk.md': null },
    });
    expect(site.page('/posts/milk/').texts('.prose p')).toEqual([texts.Milk]);
  });

  test('the old site’s dead links are accepted, and one that worked there is mended', async () => {
    const site = await hugo({
      body: '[Gone](/gone/), [below](#none) and List<Cup>.\n\nSee [pots](pot-page).',
      html: '<p><a href="/gone/">Gone</a>, <a href="#none">below</a> and List<Cup>.</p><p>See <a href="/posts/pots/">pots</a>.</p>',
    });
    const { warnings } = JSON.parse(site.file('site/accepted.json'));
    expect(warnings.map(({ subject }) => subject)).toEqual(['#none', '/gone/', '<Cup>']);
    expect(bodyOf(site)).toContain('See [pots](/posts/pots/).');
    expect(site.warnings).toEqual([]);
  });
});

describe('any other folder of Markdown', () => {
  const file = 'content/posts/tea/index.md';
  const other = (options?) =>
    importPair({ 'astro.config.mjs': '', 'README.md': '# How to build' }, 'src/blog', options);

  test('files are matched to pages, and keep their Markdown, keys and pictures', async () => {
    const site = await other({
      fields: 'layout: ../Post.astro\nmood: calm\n',
      body: '__Pour.__ ![Pot](../assets/pot.svg)',
      html: '<p><b>Pour.</b> <img alt="Pot" src="/_astro/pot.B2x_yzQa.svg"></p>',
      source: { 'src/assets/pot.svg': svg },
      built: { '_astro/pot.B2x_yzQa.svg': svg },
    });
    expect(site.report).toMatchObject({ from: 'markdown', articles: 4, withheld: 0 });
    expect(site.file(file)).toBe(
      `---\ntitle: Tea\ndate: 2020-03-04\nmood: calm\n---\n\n${texts.Tea}\n\n__Pour.__ ![Pot](pot.svg)\n`,
    );
    expect([site.warnings, await site.losses()]).toEqual([[], []]);
  });

  test.each([
    ['Pelican', `Title: Tea\nDate: 2020-03-04\nMood: calm\n\n${texts.Tea}\n`],
    ['Hexo', `title: Tea\nmood: calm\n---\n${texts.Tea}\n`],
    ['another title', `---\ntitle: Chai\nmood: calm\n---\n${texts.Tea}\n`],
  ])('frontmatter as in %s', async (_, text) => {
    const site = await other({ source: { 'src/blog/tea.md': text } });
    expect(site.file(file)).toContain('mood: calm');
    expect(site.page('/posts/tea/').texts('.prose :is(h1, p)')).toEqual(['Tea', texts.Tea]);
  });

  test.each(['draft: true', 'published: false', 'status: draft', 'password: x'])(
    '`%s` withholds a page that was built',
    async (field) => {
      const site = await other({ fields: `${field}\n` });
      expect(site.file('content/_drafts/tea/index.md')).toContain(texts.Tea);
      expect(site.output()).not.toContain('Warm the pot');
    },
  );

  test('a file with no page is a draft, also if it has the title of one', async () => {
    const source = {
      'src/blog/tea-2.md': '---\ntitle: Tea\n---\nSell the shop, and move to the sea.',
    };
    const site = await other({ source });
    expect(site.report).toMatchObject({ articles: 4, withheld: 1 });
    expect(site.output()).not.toContain('Sell the shop');
  });

  test('line ends are line breaks if they were', async () => {
    const site = await other({ body: 'Boil\nPour', html: '<p>Boil<br>Pour</p>' });
    expect(JSON.parse(site.file('site/site.json')).markdown).toMatchObject({ breaks: true });
  });
});

test.each([
  [{ 'notes/a.md': 'Nothing to do with it.' }, '', 'Check that both folders are of one site'],
  [{ 'a.txt': '' }, '', 'The source holds no Markdown'],
  [{ 'a.xml': '' }, 'a.xml', 'is no folder'],
])('refuses the source %j', async (files, source, message) => {
  await expect(imported(files, { source, built: builtSite({}) })).rejects.toThrow(message);
});

test('refuses the built pages of another site', async () => {
  const files = { 'hugo.toml': 'title = "A"', 'content/a.md': '---\ntitle: A\n---\nOther words.' };
  await expect(imported(files, { built: builtSite({}) })).rejects.toThrow(
    'Check that both folders are of one site',
  );
});
