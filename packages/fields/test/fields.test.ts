import { expect, test } from 'vitest';
import { buildBare, markdown, png, settings } from '../../pages/test/bare.js';

/** The text of each of these fields on a page. An empty one is left out. */
async function fieldsAt(url, names, files) {
  const template = names.map((name) => `<p id="${name}" data-field="${name}"></p>`).join('');
  const site = await buildBare({
    'site/templates/article.html': template,
    'site/templates/summary-index.html': template,
    ...files,
  });
  expect(site.messages).toEqual([]);
  const page = site.page(url);
  return Object.fromEntries(page.values('p', 'id').map((id, at) => [id, page.texts('p')[at]]));
}

test('an article has fields, and any key of its frontmatter is one', async () => {
  const expected = {
    title: 'A bold title',
    fallbackTitle: 'A bold title',
    summary: 'In short',
    url: '/a/',
    date: '1 March 2024',
    isoDate: '2024-03-01',
    updated: '2 May 2024',
    isoUpdated: '2024-05-02',
    thumbnail: '/a/a.png',
    tags: 'Web Dev, C#',
    series: 'Basics',
    keywords: 'x, y',
    status: 'published',
    readingTime: '2',
    headings: 'Part',
    language: 'en-GB',
    languageName: 'British English',
    direction: 'ltr',
    coverCredit: '<b>The editors</b>',
    'book.pages': '120',
  };
  const names = [
    ...Object.keys(expected),
    'draft',
    'count',
    'hidden',
    'constructor',
    'missing.key',
  ];
  const fields = await fieldsAt('/a/', names, {
    'site/site.json': settings({ language: 'en-GB' }),
    'content/a/a.png': png(1, 1),
    'content/a/index.md': markdown(
      {
        ...{ title: 'A **bold** title', summary: 'In short', thumbnail: 'a.png' },
        ...{ date: '2024-03-01', updated: '2024-05-02', keywords: ['x', 'y'] },
        ...{ tags: ['Web Dev', 'C#'], series: 'Basics', hidden: false },
        ...{ coverCredit: '<b>The editors</b>', book: { pages: 120 } },
      },
      `## Part\n\n${'word '.repeat(440)}`,
    ),
  });
  expect(fields).toEqual(expected);
});

test('a body with an `h1` leaves `fallbackTitle` empty', async () => {
  const files = { 'content/a.md': '# Own' };
  expect(await fieldsAt('/a/', ['title', 'fallbackTitle'], files)).toEqual({ title: 'Own' });
});

test.for([
  ['/tags/z80/', { title: 'Z80', shortTitle: 'Z80', count: '2', feedUrl: '/tags/z80/feed.xml' }],
  ['/tags/z80/page/2/', { title: 'Z80', pageNumber: '2', url: '/tags/z80/page/2/' }],
  ['/tags/z80/2024/', { title: 'Z80, 2024', shortTitle: '2024' }],
  ['/content/2024/03/', { title: 'March 2024', shortTitle: 'March', count: '1' }],
  ['/tags/', { title: 'Tags', count: '1', children: 'Z80' }],
  ['/', { title: 'Welcome', summary: 'Come in', mood: 'calm' }],
])('the list at %s has fields', async ([url, expected]) => {
  const fields = await fieldsAt(url, Object.keys(expected), {
    'site/site.json': settings({ pageSize: 1 }),
    'content/_index.md': markdown({ title: 'Welcome', summary: 'Come in', mood: 'calm' }),
    'content/a.md': markdown({ date: '2024-03-01', tags: ['Z80'] }),
    'content/b.md': markdown({ date: '2024-04-01', tags: ['Z80'] }),
  });
  expect(fields).toEqual(expected);
});

test("`site` speaks the page's language, and names only lists that hold something", async () => {
  const expected = {
    'site.siteName': 'Beispiel',
    'site.siteUrl': 'https://example.org/',
    'site.author': 'The editors',
    'site.language': 'de',
    'site.homeUrl': '/de/',
    'site.archiveUrl': '/de/content/',
    'site.feedUrl': '/de/feed.xml',
    date: '1. März 2024',
  };
  const fields = await fieldsAt('/de/a/', [...Object.keys(expected), 'site.tagsUrl'], {
    'site/site.json': settings({
      author: 'The editors',
      languages: { en: {}, de: { siteName: 'Beispiel' } },
    }),
    'content/a.de.md': markdown({ date: '2024-03-01' }),
  });
  expect(fields).toEqual(expected);
});

test('`site.menu` is the first eight of `site.children`', async () => {
  const files = Object.fromEntries([...'abcdefghi'].map((name) => [`content/${name}.md`, 'Text.']));
  expect(await fieldsAt('/a/', ['site.menu', 'site.children'], files)).toEqual({
    'site.menu': 'A, B, C, D, E, F, G, H',
    'site.children': 'A, B, C, D, E, F, G, H, I',
  });
});

test('links in a title resolve as in a body, and never nest', async () => {
  const site = await buildBare({
    'site/site.json': settings({ uglyUrls: true }),
    'site/templates/article.html':
      '<h1 id="x" data-field="title"></h1><a data-field-href="url" data-field="title"></a>',
    'content/a.md': markdown({ title: '`See` [*B*](b.md) [here](#x) [odd](/\\\\[)' }),
    'content/b.md': 'Text.',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a.html').values('h1 a', 'href').slice(0, 2)).toEqual(['/b.html', '/a.html#x']);
  expect(site.text('/a.html')).toContain(
    '<a href="/a.html"><code>See</code> <em>B</em> here odd</a>',
  );
});

test("a site's own `article` view puts fields around the body", async () => {
  const site = await buildBare({
    'site/views/article.html':
      '<time data-field="isoDate"></time><template data-field="self" data-view="body"></template>',
    'content/a.md': markdown({ date: '2024-03-01' }),
  });
  expect(site.text('/')).toContain('<time>2024-03-01</time><p>Text.</p></article>');
});

test('a match by headings has those headings, and all else that its entry has', async () => {
  const site = await buildBare({
    'site/site.json': settings({
      related: { indices: [{ name: 'refs', weight: 100, type: 'fragments', applyFilter: true }] },
    }),
    'site/templates/article.html': '<template data-query="related" data-view="match"></template>',
    'site/views/match.html': `<b data-field="headings"></b><b data-field="readingTime"></b>
      <template data-field="self" data-view="body"></template>`,
    'content/a.md': markdown({ date: '2024-03-01' }, '## Shared\n\n## Other'),
    'content/b.md': markdown({ date: '2024-03-02' }, '## Shared'),
  });
  expect(site.page('/b/').texts('b, h2')).toEqual(['Shared', '1', 'Shared', 'Other']);
});
