import { createPreview } from '@stampwork/core';
import { expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import { buildSite, createSite, markdown, settings } from '../../core/test/site.js';

const posts = {
  'content/a.md': markdown(
    { title: 'A *one*', date: '2026-01-01', mood: { key: 'calm' } },
    '[B](b.md)',
  ),
  'content/b.md': markdown({ title: 'B', date: '2026-01-02', tags: ['tea'] }),
  'content/draft.md': markdown({ title: 'Secret', date: '2026-01-03', draft: true }),
  'content/unlisted.md': markdown({ title: 'Secret', date: '2026-01-04', status: 'unlisted' }),
};
const query = "query: 'all-published-posts'";
const each = "each: 'all-published-posts'";
const withOutputs = (outputs, files = {}) => ({
  ...posts,
  'site/plugins.mjs': `export default { outputs: [${outputs}] };`,
  ...files,
});

test("the manual's example makes files of the listed posts alone", async () => {
  const code = examples('plugins', 'js').find((text) => text.includes('outputs:'));
  const site = await buildSite({ ...posts, 'site/plugins.mjs': code });
  expect(site.messages).toEqual([]);
  expect(site.text('/titles.txt')).toBe('B\nA one');
  expect(site.text('/a/body.html')).toBe('<p><a href="https://example.org/b/">B</a></p>');
  expect(site.urls.filter((url) => url.endsWith('body.html'))).toEqual([
    '/a/body.html',
    '/b/body.html',
  ]);
});

test('a result has the fields of a template as plain values, also after an await', async () => {
  const site = await buildSite(
    withOutputs(`{ ${each}, path: (p) => p.url + 'é.json', async render(p) {
      await null;
      return new TextEncoder().encode(JSON.stringify([p.tags, p.mood, p.site.siteName, 'html' in { ...p }]));
    } }`),
  );
  expect(JSON.parse(site.text('/a/é.json'))).toEqual([[], { key: 'calm' }, 'Example', true]);
  expect(JSON.parse(site.text('/b/é.json'))[0]).toEqual([{ title: 'tea', url: '/tags/tea/' }]);
});

test('`name` makes the URL a field, and the file is a valid target of links', async () => {
  const site = await buildSite(
    withOutputs(
      `{ name: 'all', path: '/all.txt', render: () => '' },
       { name: 'card', ${each}, path: (p) => p.url + 'card.txt', render: () => '' }`,
      {
        'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
        'content/links.md': '[All](/all.txt) [Card](/a/card.txt)',
        'content/own.md': markdown({ date: '2026-01-05', outputs: { card: '/b/' } }),
        'site/templates/article.html': `<a data-field-href="outputs.card"></a><a data-field-href="outputs.all"></a>
          <b data-field="head.outputs.card"></b>`,
      },
    ),
    { strict: true },
  );
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').values('a', 'href')).toEqual(['/blog/a/card.txt', '/blog/all.txt']);
  expect(site.page('/a/').texts('b')).toEqual(['https://example.org/blog/a/card.txt']);
  expect(site.page('/links/').values('a', 'href')).toEqual(['/blog/all.txt']);
  expect(site.page('/own/').values('a', 'href')).toEqual(['/blog/b/']);
});

test('each language gets its own file of a query, and rows and terms are results too', async () => {
  const site = await buildSite(
    withOutputs(
      `{ path: '/t.txt', ${query}, render: (pages) => pages.map((p) => p.title).join() },
       { path: '/robots.txt', render: () => 'Own' },
       { path: '/rows.json', query: 'rows', render: JSON.stringify },
       { each: 'all-tags', path: (tag) => tag.url + 'count.txt', render: (tag) => String(tag.count) }`,
      {
        'site/site.json': settings({ languages: { en: {}, de: {} } }),
        'site/queries.json': JSON.stringify({ rows: { source: 'data/teas' } }),
        'site/data/teas.csv': 'name,land\nAssam,India\n',
        'content/b.de.md': markdown({ title: 'Zwei', date: '2026-01-02' }),
      },
    ),
  );
  expect(site.messages).toEqual([]);
  expect(['/t.txt', '/de/t.txt', '/robots.txt', '/tags/tea/count.txt'].map(site.text)).toEqual([
    'B,A one',
    'Zwei',
    'Own',
    '1',
  ]);
  expect(JSON.parse(site.text('/rows.json'))).toEqual([{ name: 'Assam', land: 'India' }]);
  expect(site.urls).not.toContain('/de/robots.txt');
});

test('`render` runs again only for what it read, and a file ends with its result', async () => {
  const ran = [];
  Object.assign(globalThis, { ranOutputs: ran });
  const site = await buildSite(
    withOutputs(`{ ${each}, path: (p) => p.url + 't.txt', render: (p) => (ranOutputs.push(p.url), p.title) },
      { path: '/moods.txt', ${query}, render: (all) => (ranOutputs.push('all'), all.map((p) => p.mood?.key).join()) }`),
  );
  async function after(files) {
    ran.length = 0;
    await site.rebuild(files);
    return ran.toSorted();
  }
  const b = (fields, body?) => ({
    'content/b.md': markdown({ title: 'B', date: '2026-01-02', tags: ['tea'], ...fields }, body),
  });
  expect(await after(b({ unread: 1 }, 'Other text.'))).toEqual([]);
  expect(await after(b({ mood: { key: 'glad' } }))).toEqual(['all']);
  expect(site.text('/moods.txt')).toBe('glad,calm');
  expect(await after(b({ title: 'New' }))).toEqual(['/b/', 'all']);
  expect(await after(b({ draft: true }))).toEqual(['all']);
  expect(site.files()).not.toHaveProperty(['b/t.txt']);
});

test('the preview serves an output, and says why one fails', async () => {
  const root = createSite(
    withOutputs(`{ path: '/t.txt', ${query}, render: (pages) => pages.map((p) => p.title).join() },
      { path: '/bad.txt', render() { throw new Error('No ink'); } }`),
  );
  const preview = createPreview({ root });
  await preview.refresh();
  expect((await preview.answer('/t.txt')).content).toEqual({ content: 'Secret,B,A one' });
  expect(await preview.answer('/bad.txt')).toMatchObject({
    isFound: false,
    problems: [{ rule: 'output-failed' }],
  });
});

test.for([
  [
    `{ ${each}, path: (p) => p.url + 'x', render() { throw new Error('No ink.'); } }`,
    'The `render` of item 1 of `outputs` failed for `/b/x`: Error: No ink. Correct it, or remove it.',
  ],
  [
    `{ path: '/x', render: async () => 5 }`,
    'The `render` of the output `/x` gave neither text nor bytes for `/x`. Return a string, a `Uint8Array` or a promise of one.',
  ],
  [
    `{ name: 'x', ${each}, path: (p) => p.nothing.here, render: String }`,
    'The `path` of the output `x` failed: TypeError',
  ],
  [`{ path: '/../x', render: String }`, '`/../x` leads outside the site. Remove the `..`.'],
  [`{ path: '/%2e%2e/x', render: String }`, 'leads outside the site'],
  [
    `{ path: 'x.json', render: String }`,
    "`x.json` is not a path from the site's root. Start it with `/`.",
  ],
  [`{ path: '//other.example/x', render: String }`, 'In the output `//other.example/x`'],
  [
    `{ path: '/a/index.html', render: String }`,
    'Both `content/a.md` and the output `/a/index.html` claim',
  ],
  [`{ path: '/feed.xml/x', render: String }`, 'and the output `/feed.xml/x` claim'],
  [
    `{ name: 'x', ${each}, path: () => '/x', render: () => '' }`,
    'Both the output `x` for `/b/` and the output `x` for `/a/` claim `/x`.',
  ],
  [
    `{ path: '/x', query: 'latest-post', render: String }`,
    'does not exist. Did you mean `latest-posts`?',
  ],
  [`{ path: '/x', query: 'related', render: String }`, 'depends on the page that shows it'],
  [
    `{ path: '/x', rendr: String }`,
    'Item 1 of `outputs` has an unknown key `rendr`. Did you mean `render`?',
  ],
  [`{ path: '/x', ${each}, render: String }`, 'so its `path` must be a function'],
  [`{ name: 'a.b', path: '/x', render: String }`, 'has a `name` that cannot be a field'],
])('%s is one error, and the last good build stays', async ([outputs, message]) => {
  const site = await buildSite(posts);
  const before = site.files();
  const again = await site.rebuild(withOutputs(outputs));
  expect(again.problems).toEqual([
    expect.objectContaining({
      severity: 'error',
      file: 'site/plugins.mjs',
      message: expect.stringContaining(message),
    }),
  ]);
  expect(again.files()).toEqual(before);
});
