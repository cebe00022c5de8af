import { expect, test } from 'vitest';
import { png } from '../../pages/test/bare.js';
import { buildSite, markdown, settings } from './site.js';

const post = (day, fields = {}, body = `Opening ${day}.\n\nRest.`) =>
  markdown({ title: `Post ${day}`, date: `2026-01-0${day}`, ...fields }, body);

const files = {
  'content/posts/a.md': post(1, { tags: ['x'] }),
  'content/posts/b.md': post(2, {}, 'Opening.\n\n[A](a.md) ![Figure](figure.png)'),
  'content/posts/c.md': post(3),
  'content/posts/d.md': post(4),
  'content/posts/figure.png': png(8, 8),
  'content/posts/draft.md': post(5, { draft: true }),
};

/** The files that a change rewrites, having checked that only as many producers of text ran. */
async function restamped(changes, before = {}) {
  const site = await buildSite({ ...files, ...before }, { profile: true });
  const old = site.files();
  const again = await site.rebuild(changes);
  expect(again.files()).toEqual((await buildSite({ ...files, ...before, ...changes })).files());
  const changed = Object.entries(again.files())
    .filter(([name, text]) => old[name] !== text && /\.(?:html|xml)$/.test(name))
    .map(([name]) => name);
  expect(again.profile.stamped).toBe(changed.length);
  return changed;
}

test('with no change, or a draft retitled, nothing is stamped', async () => {
  expect(await restamped({})).toEqual([]);
  const retitled = post(5, { draft: true, title: 'Other' });
  expect(await restamped({ 'content/posts/draft.md': retitled })).toEqual([]);
});

test.for([false, true])('a body edit stamps what shows it, with `search: %s`', async (search) => {
  const edit = { 'content/posts/c.md': post(3, {}, 'Opening 3.\n\nOther.') };
  expect(await restamped(edit, { 'site/site.json': settings({ search }) })).toEqual([
    'feed.xml',
    'posts/c/index.html',
  ]);
});

test('a new title stamps the pages that show it, and no other post', async () => {
  const changed = await restamped({ 'content/posts/d.md': post(4, { title: 'Other' }) });
  expect(changed).toEqual(expect.arrayContaining(['index.html', 'posts/d/index.html']));
  expect(changed).not.toContain('posts/a/index.html');
  expect(changed).not.toContain('tags/x/index.html');
});

test("a link's target and an image's size are among a page's reads", async () => {
  const moved = post(1, { tags: ['x'], url: '/moved/' });
  expect(await restamped({ 'content/posts/a.md': moved })).toContain('posts/b/index.html');
  expect(await restamped({ 'content/posts/figure.png': png(9, 8) })).toEqual([
    'feed.xml',
    'posts/b/index.html',
  ]);
});

test('a key that nothing reads runs no producer, and one that is read runs its readers', async () => {
  expect(await restamped({ 'content/posts/c.md': post(3, { mood: 'calm' }) })).toEqual([]);
  const before = { 'content/posts/d.md': post(4, { subtitle: 'One' }) };
  expect(await restamped({ 'content/posts/c.md': post(3, { subtitle: 'Two' }) }, before)).toEqual([
    'posts/c/index.html',
  ]);
});

test('a new post runs the producers of its lists and its neighbour, and of no other post', async () => {
  const changed = await restamped({ 'content/posts/e.md': post(6) });
  expect(changed.filter((name) => name.startsWith('posts/'))).toEqual([
    'posts/d/index.html',
    'posts/e/index.html',
    'posts/index.html',
  ]);
  expect(changed).not.toContain('tags/x/index.html');
});

test('a template that is edited runs only the pages that it stamps', async () => {
  const home = (text) => ({ 'site/templates/home.html': `<title>${text}</title>` });
  expect(await restamped(home('New'), home('Old'))).toEqual(['index.html']);
});

test('a key that only a query reads is seen by the pages whose results it changes', async () => {
  const before = {
    'site/queries.json': JSON.stringify({
      older: { source: 'previous', fields: { mood: 'calm' } },
    }),
    'site/templates/article.html': '<template data-query="older" data-view="link"></template>',
  };
  const changes = { 'content/posts/c.md': post(3, { mood: 'calm' }) };
  expect(await restamped(changes, before)).toEqual(['posts/d/index.html']);
});
