import { describe, expect, test } from 'vitest';
import { imported } from './imported.js';
import { jekyllSite, page } from './jekyll-site.js';

const post = (name, frontmatter = `title: ${name}`, body = 'Text.') => ({
  [`_posts/${name}.md`]: page(frontmatter, body),
});
const threePosts = {
  ...post('2024-01-01-one', 'title: One\ntags: [C++, tea]\ncategory: news'),
  ...post('2024-01-02-two', 'title: Two\ntags: [tea]'),
  ...post('2024-01-03-three', 'title: Three\ncategory: news'),
};
const loop = (posts) =>
  `{% for post in ${posts} %}<a href="{{ post.url }}">{{ post.title }}</a>{% endfor %}`;
const titles = (site, url) => site.page(url).texts('.summary-title');

describe('settings', () => {
  test('may be missing', async () => {
    const site = await imported({
      CNAME: 'example.org\n',
      ...post('2024-03-01-tea', 'title: Tea'),
    });
    expect(site.page('/2024/03/01/tea.html').texts('h1')).toEqual(['Tea']);
    expect(site.text('/CNAME').trim()).toBe('example.org');
    expect(JSON.parse(site.file('site/site.json')).siteUrl).toBe('https://example.org/');
  });

  test('may be TOML', async () => {
    const site = await imported({
      '_config.toml': 'title = "Tea"\nurl = "https://example.org"\npermalink = "/:year/:title/"',
      ...post('2024-03-01-tea', 'title: Green'),
    });
    expect(site.page('/2024/tea/').texts('h1')).toEqual(['Green']);
  });

  test('may name the folder of the site', async () => {
    const site = await jekyllSite('source: source', {
      'source/_posts/2024-03-01-tea.md': page('title: Tea', '{% include cup.html %}'),
      'source/_includes/cup.html': 'A cup',
      'source/cup.txt': 'Cup',
      'notes.txt': 'Private',
    });
    expect(site.page('/2024/03/01/tea.html').texts('.prose p')).toEqual(['A cup']);
    expect(site.report.files.filter((path) => path.endsWith('.txt'))).toEqual([
      'site/static/cup.txt',
    ]);
  });

  test('that cannot be read stop the import at their line', async () => {
    await expect(imported({ '_config.yml': 'a: 1\nb: c: d\n' })).rejects.toMatchObject({
      problem: { rule: 'import-source', file: '_config.yml', line: 2 },
    });
  });
});

describe('posts', () => {
  test('that need no change keep every byte, under one pattern', async () => {
    const text =
      '---\r\nlayout: post\r\ntitle:   "Tea"  # a note\r\ncategory: Hot\r\n---\r\n\r\n*  A\r\n';
    const site = await jekyllSite('permalink: pretty', {
      '_posts/2024-03-01-Green Tea.markdown': text,
      ...post('2024-03-02-other'),
    });
    expect(site.file('content/posts/2024-03-01-Green Tea.markdown')).toBe(text);
    expect(site.settings.permalinks.page).toEqual({
      posts: '/:categories/:year/:month/:day/:name/',
    });
    expect(site.page('/hot/2024/03/01/Green-Tea/').texts('h1')).toEqual(['Tea']);
    expect(site.messages).toEqual([]);
  });

  test.each([
    ['ordinal', '', '/2024/061/Tea.html'],
    ['/:short_year/:i_month/:slug', '', '/24/3/tea.html'],
    ['/:long_month/W:week/:title/', '', '/March/W09/Tea/'],
    ['none', 'categories: a b', '/a/b/Tea.html'],
    ['none', 'slug: Other one', '/Other-one.html'],
    ['date', 'permalink: /own/:year/', '/own/2024/'],
  ])('keep the URL of `%s` with `%s`', async (style, frontmatter, url) => {
    const site = await jekyllSite(
      `permalink: ${style}`,
      post('2024-3-1-Tea', `title: T\n${frontmatter}`),
    );
    expect(site.page(url).texts('h1')).toEqual(['T']);
    expect(site.ledger[url].kind).toBe('article');
  });

  test('keep a dot at the start of their name', async () => {
    const site = await jekyllSite('', post('2024-03-01-.NET', 'title: Net'));
    expect(site.page('/2024/03/01/.NET.html').texts('h1')).toEqual(['Net']);
  });

  test("stay on their day in the site's zone", async () => {
    const site = await jekyllSite('timezone: America/Los_Angeles', {
      ...post('2024-03-02-offset', 'date: 2024-03-02 01:00:00 +0100'),
      ...post('2024-03-02-plain', 'date: 2024-03-02 01:00:00'),
      ...post('2024-03-02-quoted', 'date: "2024-03-02 01:00:00"'),
      ...post('2024-03-02-garbled', 'date: 2024-03-02 18:30:22 2024 -0800'),
    });
    expect(Object.keys(site.ledger)).toEqual([
      '/2024/03/01/offset.html',
      '/2024/03/01/plain.html',
      '/2024/03/02/garbled.html',
      '/2024/03/02/quoted.html',
    ]);
    expect(site.file('content/posts/2024-03-02-offset.md')).toBe(
      page('date: 2024-03-01 16:00:00 -0800'),
    );
  });

  test('take terms from a line of words, from folders and from defaults', async () => {
    const site = await jekyllSite(
      'defaults:\n- scope: {type: posts}\n  values: {author: Staff, categories: [all]}',
      { 'news/_posts/2024-03-01-tea.md': page('title: Tea\ntags: green hot') },
    );
    expect(titles(site, '/tags/hot/')).toEqual(['Tea']);
    expect(titles(site, '/categories/news/')).toEqual(['Tea']);
    expect(site.page('/news/all/2024/03/01/tea.html').texts('h1')).toEqual(['Tea']);
    expect(site.file('content/posts/_index.md')).toContain('cascade:\n  author: Staff\n');
  });

  test('are not moved or withheld by keys that meant nothing to Jekyll', async () => {
    const site = await jekyllSite(
      '',
      post('2024-03-01-a', 'title: A\nurl: https://example.com/\nstatus: publish'),
    );
    expect(site.file('content/posts/2024-03-01-a.md')).toBe(
      page('title: A\nold_url: https://example.com/'),
    );
    expect(site.page('/2024/03/01/a.html').texts('h1')).toEqual(['A']);
  });

  test('with frontmatter that Jekyll ignored keep it as a comment', async () => {
    const site = await jekyllSite('', post('2024-03-01-a', 'title: Tea: a life\nslug: b'));
    expect(site.page('/2024/03/01/a.html').texts('h1')).toEqual(['Tea: a life']);
    expect(site.file('content/posts/2024-03-01-a.md')).toContain('# slug: b');
    expect(site.warnings).toMatchObject([{ rule: 'import-frontmatter', line: 2 }]);
  });

  test('keep their heading ids', async () => {
    const site = await jekyllSite(
      'kramdown: {input: kramdown}',
      post('2024-03-01-a', '', '## 1. Café'),
    );
    expect(site.page('/2024/03/01/a.html').values('.prose h2', 'id')).toEqual(['caf']);
  });
});

describe('pages', () => {
  test('go where their URLs say, and an index does not swallow its neighbours', async () => {
    const site = await jekyllSite(
      'collections:\n  docs: {output: true, permalink: "/:collection/:path/"}',
      {
        'pages/team.md': page('title: Team\nlayout: wide\npermalink: /team/'),
        'guide/index.md': page('title: Guide'),
        'guide/setup.md': page('title: Setup'),
        '_docs/Start.md': page('title: Start'),
        '_docs/cup.txt': 'A cup',
      },
    );
    expect(site.file('content/team.md')).toBe(page('title: Team\nlayout: wide'));
    expect(site.page('/guide/').texts('h1')).toEqual(['Guide']);
    expect(site.page('/guide/setup.html').texts('h1')).toEqual(['Setup']);
    expect(site.page('/docs/Start/').texts('h1')).toEqual(['Start']);
    expect(site.text('/docs/cup.txt')).toBe('A cup');
  });

  test('keep a video, and show as text what only looks like a snippet', async () => {
    const player = '<iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>';
    const site = await jekyllSite('', {
      'a.html': page('', `<p>{% raw %}{{tea}}{% endraw %}</p>${player}`),
      'b.md': page('', '{% raw %}{{tea}}{% endraw %}'),
    });
    expect(site.page('/a.html').values('iframe', 'src')[0]).toContain('/abcdefghijk');
    for (const url of ['/a.html', '/b.html'])
      expect(site.page(url).texts('.prose p')[0]).toBe('{{tea}}');
  });

  test('may be HTML', async () => {
    const site = await jekyllSite('', {
      'about.html': page('title: About', '<div>\n\n    <p>2 * 3 * {{ site.title }}</p>\n</div>'),
      'demo.html': page('', '<!doctype html><title>{{ site.title }}</title>'),
    });
    expect(site.page('/about.html').texts('.prose p')).toEqual(['2 * 3 * Example']);
    expect(site.text('/demo.html')).toBe('<!doctype html><title>Example</title>\n');
  });

  test('need no frontmatter on GitHub Pages', async () => {
    const site = await jekyllSite('', {
      Gemfile: 'gem "github-pages"',
      'a.md': '# A\n',
      'b/README.md': '# B\n',
    });
    expect(site.page('/a.html').texts('h1')).toEqual(['A']);
    expect(site.page('/b/').texts('h1')).toEqual(['B']);
  });

  test('that share a URL do not fail the build', async () => {
    const site = await jekyllSite('', {
      'a.html': page('title: Lost'),
      'a.md': page('title: Kept'),
    });
    expect(site.page('/a.html').texts('h1')).toEqual(['Kept']);
    expect(site.warnings).toMatchObject([{ rule: 'import-url', file: 'a.html' }]);
  });

  test('do not fail the build by a redirect that differs only in capitals', async () => {
    const site = await jekyllSite('', { 'tea.md': page('redirect_from: /Tea.html') });
    expect(site.page('/tea.html').texts('.prose p')).toEqual(['Text.']);
    expect(site.warnings).toMatchObject([{ rule: 'import-url', file: 'content/tea.md' }]);
    expect(site.report.urls.lost).toMatchObject([{ url: '/Tea.html' }]);
  });

  test('redirect as they did', async () => {
    const site = await jekyllSite('', {
      'a.md': page('redirect_from: [/old, older/]'),
      'b.md': page('redirect_to: /a.html'),
      'c.md': page('redirect_to: https://example.com/?a&b'),
    });
    const target = (url) => site.page(url).values('meta[http-equiv]', 'content')[0];
    for (const url of ['/old.html', '/older/', '/b.html'])
      expect(target(url)).toMatch(/\/a\.html$/);
    expect(target('/c.html')).toBe('0; url=https://example.com/?a&b');
  });
});

test('nothing is published that was not', async () => {
  const secret = (frontmatter = '') => page(frontmatter, 'secret');
  const site = await jekyllSite(
    'exclude: [private, "*.key"]\ncollections: [people]\ndefaults:\n- scope: {path: later}\n  values: {published: false}',
    {
      '_drafts/idea.md': secret(),
      '_posts/2024-01-01-hidden.md': secret('published: no'),
      '_posts/2024-01-02-broken.md': secret('a: b: c\npublished: false'),
      '_posts/2099-01-01-future.md': secret(),
      '_posts/undated.md': secret(),
      '_posts/notes.txt': 'secret',
      '_people/a.md': secret(),
      '_people/a.txt': 'secret',
      '_notes/a.md': secret(),
      '_data/comments/a.yml': 'email: secret',
      'private/a.md': secret(),
      'later/a.md': secret(),
      'later/a.txt': 'secret',
      'keys/a.key': 'secret',
      '.env': 'secret',
      'all.json': page('', '{% for post in site.posts %}{{ post.content }}{% endfor %}'),
    },
  );
  expect(site.messages.filter((message) => message.includes('error'))).toEqual([]);
  expect(Object.entries(site.files()).filter(([, text]) => text.includes('secret'))).toEqual([]);
  expect(site.report.files.filter((path) => path.includes('comments'))).toEqual([]);
  expect(site.body('posts/idea.md')).toBe('secret\n');
  expect(site.file('content/posts/2099-01-01-future.md')).toContain('publishAt: 2099-01-01');
});

test("commenters' addresses are not copied", async () => {
  const site = await jekyllSite('', {
    ...post(
      '2024-03-01-a',
      'title: A\ncomments:\n- author_email: reader@example.com\n  content: Hi',
    ),
    '_data/replies/a/1.yml': 'email: reader@example.com\nmessage: Hi\n',
  });
  expect(site.report.files.filter((path) => site.file(path).includes('reader@'))).toEqual([]);
});

test('a page that was kept out of the sitemap stays out of it', async () => {
  const site = await jekyllSite('', { 'a.md': page('sitemap: false'), 'b.md': page() });
  expect(site.page('/a.html').texts('.prose p')).toEqual(['Text.']);
  expect(site.text('/sitemap.xml').match(/\w+\.html/g)).toEqual(['b.html']);
});

test('old files win over what the new site would write at their URLs', async () => {
  const files = {
    'assets/favicon.svg': '<svg/>',
    'posts/index.html': 'Posts',
    'archive/index.html': 'Archive',
    'search/index.html': 'Search',
    'tags/index.html': 'Tags',
    'tags/tea/index.html': 'Tea',
    'sitemap.xml': '<urlset/>',
    'feed.xml': '<rss/>',
  };
  const site = await jekyllSite('defaults: [{values: {author: Staff}}]', {
    ...threePosts,
    ...files,
  });
  expect(site.warnings).toEqual([]);
  for (const [path, text] of Object.entries(files)) expect(site.text(`/${path}`)).toBe(text);
});

describe('lists', () => {
  test('the home page keeps its pagers and its own text, and leaves out hidden posts', async () => {
    const site = await jekyllSite('paginate: 2', {
      ...threePosts,
      ...post('2024-01-04-hidden', 'title: Hidden\nhidden: true'),
      'index.html': page('', `<p>Welcome.</p>${loop('paginator.posts')}`),
    });
    expect(titles(site, '/')).toEqual(['Three', 'Two']);
    expect(titles(site, '/page2/')).toEqual(['One']);
    expect(site.page('/').texts('.prose p')).toEqual(['Welcome.']);
  });

  test('a page that loops over posts goes on growing', async () => {
    const site = await jekyllSite('', {
      ...threePosts,
      'all.html': page('title: All', loop('site.posts')),
      'updates.md': page('title: Updates\nlayout: listing\ncategory: news', ''),
      '_layouts/listing.html': loop('site.categories[page.category]'),
    });
    const later = await site.rebuild({
      'content/posts/2024-02-01-four.md': page('title: Four\ncategory: news'),
    });
    expect(titles(later, '/all.html')).toEqual(['Four', 'Three', 'Two', 'One']);
    expect(titles(later, '/updates.html')).toEqual(['Four', 'Three', 'One']);
  });

  test('a list that no query gives is kept as it was, with a warning', async () => {
    const site = await jekyllSite('', {
      ...threePosts,
      'a.html': page('', loop('site.posts offset:1')),
    });
    expect(site.page('/a.html').texts('.prose a')).toEqual(['Two', 'One']);
    expect(site.warnings).toMatchObject([{ rule: 'import-template', file: 'a.html' }]);
  });

  test('a page of all tags becomes their index', async () => {
    const body = `{% for tag in site.tags %}${loop('tag[1]')}{% endfor %}`;
    const site = await jekyllSite('', { ...threePosts, 'tags.html': page('title: Topics', body) });
    expect(site.page('/tags.html').texts('h1')).toEqual(['Topics']);
    expect(site.page('/tags.html').values('main a', 'href')).toContain('/tags/tea/');
  });

  test('the pages of jekyll-archives stay', async () => {
    const site = await jekyllSite(
      'jekyll-archives: {enabled: [tags, categories, year]}',
      threePosts,
    );
    expect(titles(site, '/tag/c/')).toEqual(['One']);
    expect(titles(site, '/category/news/')).toEqual(['Three', 'One']);
    expect(titles(site, '/2024/')).toEqual(['Three', 'Two', 'One']);
    expect(site.report.urls.lost).toEqual([]);
  });
});

describe('feeds', () => {
  const ids = (site, url) =>
    [...site.text(url).matchAll(/<(?:id|guid)\b[^>]*>([^<]*)/g)].map(([, id]) => id);

  test('of jekyll-feed keep their paths, length and ids', async () => {
    const site = await jekyllSite(
      'plugins: [jekyll-feed]\nfeed: {posts_limit: 2, categories: [news]}',
      threePosts,
    );
    expect(ids(site, '/feed.xml')).toEqual([
      'https://example.org/feed.xml',
      'https://example.org/news/2024/01/03/three',
      'https://example.org/2024/01/02/two',
    ]);
    expect(ids(site, '/feed/news.xml').at(-1)).toBe('https://example.org/news/2024/01/01/one');
  });

  test("from the site's own template keep their ids, also for older posts", async () => {
    const item =
      '<item><link>{{ site.url }}{{ post.url }}</link><guid>tag:old{{ post.id }}</guid></item>';
    const feed = `<rss><channel>{% for post in site.posts limit:2 %}${item}{% endfor %}</channel></rss>`;
    const site = await jekyllSite('permalink: /:title/', {
      ...threePosts,
      'rss.xml': page('', feed),
    });
    expect(ids(site, '/rss.xml')).toEqual(['tag:old/three', 'tag:old/two']);
    expect(site.ledger['/one/'].id).toBe('tag:old/one');
  });
});

test.each([
  ['a data file', '', { '_data/navigation.yml': 'main:\n- {title: About, url: /about}' }],
  ['header_pages', 'header_pages: [about.md]', {}],
  [
    'a layout',
    '',
    { '_layouts/a.html': '<nav><a href="/">Home</a><a href="/about">About</a></nav>' },
  ],
])('the menu comes from %s', async (_, config, files) => {
  const site = await jekyllSite(config, {
    'index.md': page('layout: a'),
    'about.md': page('title: About'),
    ...files,
  });
  expect(site.file('site/data/menu.yaml')).toBe('- title: About\n  url: /about.html\n');
});

test('static files and data are copied, and Sass is taken from the last build', async () => {
  const site = await jekyllSite('include: [.well-known]', {
    '.well-known/a.txt': 'A',
    'assets/a.js': '{{ as typed }}',
    'robots.txt': page('', 'Sitemap: {{ "sitemap.xml" | absolute_url }}'),
    '_data/teas.yml': '- Sencha\n',
    'css/built.scss': page(),
    'css/unbuilt.scss': page(),
    '_site/css/built.css': 'a{}',
  });
  expect(site.text('/.well-known/a.txt')).toBe('A');
  expect(site.text('/assets/a.js')).toBe('{{ as typed }}');
  expect(site.text('/robots.txt')).toBe('Sitemap: https://example.org/sitemap.xml\n');
  expect(site.text('/css/built.css')).toBe('a{}');
  expect(site.file('site/data/teas.yml')).toBe('- Sencha\n');
  expect(site.report.problems).toMatchObject([
    { rule: 'import-skipped', file: 'css/unbuilt.scss' },
  ]);
});

test('a static file is published under its decoded name, and within the site', async () => {
  const site = await jekyllSite('', { 'a%20b.txt': 'One', '%2e%2e%2f%2e%2e%2fc.txt': 'Two' });
  expect(site.files()).toMatchObject({ 'a b.txt': 'One', 'c.txt': 'Two' });
});
