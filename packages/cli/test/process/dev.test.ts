import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { article, createSite, settings, writeFiles } from '../../../core/test/site.js';
import { bundled, startDev } from '../dev-server.js';

const folder = 'content/2026/01/01/01-one';
const file = `${folder}/article.md`;
const page = `/${folder}/`;
const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

test('it shows drafts with their lint findings, and writes no output', async () => {
  const root = createSite({ [file]: article({ status: 'draft' }, 'Let us delve into tea.') });
  const dev = await startDev(root);
  expect(dev.url.hostname).toBe('127.0.0.1');
  expect(await dev.text(page)).toMatch(/delve into tea.*article\.md:4:\d+: info: .*stock-phrase/s);
  expect(fs.existsSync(`${root}/build`)).toBe(false);
});

test('it sees a save by rename, three times over', async () => {
  const root = createSite({ [file]: article({}, 'First.') });
  const dev = await startDev(root);
  for (const text of ['Second.', 'Third.', 'Fourth.']) {
    writeFiles(root, { [`${folder}/.saving`]: article({}, text) });
    fs.renameSync(`${root}/${folder}/.saving`, `${root}/${file}`);
    await soon(() => dev.text(page)).toContain(`<p>${text}</p>`);
  }
});

test('it sees a renamed folder, and later saves in it', async () => {
  const root = createSite({ [file]: article({}, 'First.') });
  const dev = await startDev(root);
  fs.renameSync(`${root}/content/2026`, `${root}/content/2025`);
  const moved = 'content/2025/01/01/01-one';
  await soon(() => dev.text(`/${moved}/`)).toContain('<p>First.</p>');
  expect((await dev.get(page)).status).toBe(404);
  writeFiles(root, { [`${moved}/article.md`]: article({}, 'Second.') });
  await soon(() => dev.text(`/${moved}/`)).toContain('<p>Second.</p>');
});

test('it sees saves in new folders, and in a `content` that came later', async () => {
  const root = createSite({});
  const dev = await startDev(root);
  for (const year of ['2025', '2026']) {
    const name = `content/${year}/03/04/01-new`;
    for (const text of ['First.', 'Second.']) {
      writeFiles(root, { [`${name}/article.md`]: article({}, text) });
      await soon(() => dev.text(`/${name}/`)).toContain(`<p>${text}</p>`);
    }
  }
});

test('it sees saves behind symbolic links', async () => {
  const root = createSite({ 'vault/a.md': 'First.', 'notes/b.md': 'First.', 'c.md': 'First.' });
  fs.symlinkSync('vault', `${root}/content`);
  fs.symlinkSync('../notes', `${root}/vault/notes`);
  fs.symlinkSync('../c.md', `${root}/vault/c.md`);
  const dev = await startDev(root);
  const urls = { 'vault/a.md': '/a/', 'notes/b.md': '/notes/b/', 'c.md': '/c/' };
  for (const [name, url] of Object.entries(urls)) {
    expect(await dev.text(url)).toContain('<p>First.</p>');
    writeFiles(root, { [name]: 'Second.' });
    await soon(() => dev.text(url)).toContain('<p>Second.</p>');
  }
});

test('it sees frontmatter, a new template and a file that a plugin imports', async () => {
  const root = createSite({
    [file]: article({ title: 'One' }),
    'site/plugins.mjs': `import { word } from '../lib/word.mjs';
      export default { remarkPlugins: [() => (tree) => void tree.children.push({ type: 'text', value: word })] };`,
    'lib/word.mjs': "export const word = 'apples';",
  });
  const dev = await startDev(root);
  expect(await dev.text(page)).toContain('apples');
  writeFiles(root, { 'lib/word.mjs': "export const word = 'pears';" });
  await soon(() => dev.text(page)).toContain('pears');
  writeFiles(root, { [file]: article({ title: 'Renamed' }) });
  await soon(() => dev.text('/')).toContain('Renamed');
  writeFiles(root, { 'site/templates/home.html': '<p>Own home</p>' });
  await soon(() => dev.text('/')).toContain('<p>Own home</p>');
});

test('it sees rows, data files and settings, and serves their lists and feeds', async () => {
  const root = createSite({
    'site/site.json': settings({ taxonomies: { categories: {} } }),
    'content/books/_pages.csv': 'title,date,categories,body\nDune,2024-03-01,Sand,First.',
    'site/data/menu.csv': 'title,url\nApples,/',
  });
  const dev = await startDev(root);
  expect(await dev.text('/books/dune/')).toMatch(/Apples.*<p>First\.<\/p>/s);
  writeFiles(root, {
    'content/books/_pages.csv': 'title,date,categories,body\nDune,2024-03-01,Spice,Second.',
    'site/data/menu.csv': 'title,url\nPears,/',
  });
  await soon(() => dev.text('/books/dune/')).toMatch(/Pears.*<p>Second\.<\/p>/s);
  expect(await dev.text('/categories/spice/feed.xml')).toContain('<title>Dune</title>');
  expect((await dev.get('/categories/sand/')).status).toBe(404);

  const selection = { query: 'latest-posts', title: 'All' };
  writeFiles(root, {
    'site/site.json': settings({ lists: { '/all/': selection }, feeds: { '/all.xml': selection } }),
  });
  await soon(() => dev.text('/all.xml')).toContain('<title>Dune</title>');
  expect(await dev.text('/all/')).toContain('>Dune</a>');
});

test('it starts on a broken site, and recovers', async () => {
  const root = createSite({ 'site/site.json': '{ "siteName": }', [file]: article({}) });
  const dev = await startDev(root);
  expect(await dev.text(page)).toContain('site/site.json:1:15: error');
  writeFiles(root, { 'site/site.json': settings() });
  await soon(() => dev.text(page)).toContain('<p>Text.</p>');
  expect(await dev.text(page)).not.toContain('stampwork-problems');
});

test('it serves the site alone, and only to its own host', async () => {
  const root = createSite({
    [file]: article({}),
    'secret.txt': 'secret',
    'content/loose.txt': 'loose',
  });
  const dev = await startDev(root);
  const paths = [
    '/secret.txt',
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/site/site.json',
    `/${file}`,
    '/loose.txt',
  ];
  for (const path of paths) expect((await dev.get(path)).status, path).toBe(404);
  expect((await dev.get(page, { host: 'other.example' })).status).toBe(403);
  expect((await dev.get(page, { host: 'localhost:4000' })).status).toBe(200);
});

test('it honours the base path and ranges', async () => {
  const root = createSite({
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/', urls: 'absolute' }),
    [file]: article({}, '[Home](/)'),
    [`${folder}/clip.mp4`]: '0123456789',
  });
  const dev = await startDev(root);
  expect((await dev.get('/')).headers.location).toBe('/blog/');
  expect((await dev.get(`/blog/${folder}`)).headers.location).toBe(`/blog${page}`);
  expect((await dev.get(page)).status).toBe(404);
  expect(await dev.text(`/blog${page}`)).toContain('<p><a href="/blog/">Home</a></p>');

  const clip = `/blog${page}clip.mp4`;
  expect(await dev.get(clip, { range: 'bytes=2-4' })).toMatchObject({
    status: 206,
    text: '234',
    headers: { 'content-range': 'bytes 2-4/10', 'content-type': 'video/mp4' },
  });
  expect((await dev.get(clip, { range: 'bytes=20-' })).status).toBe(416);
});

test('it makes the search index when that is asked for', async () => {
  const root = createSite({ 'site/site.json': settings({ search: true }), [file]: article({}) });
  const dev = await startDev(root);
  const entry = JSON.parse(await dev.text('/pagefind/pagefind-entry.json'));
  expect(entry.languages.en.page_count).toBe(1);
});

test('it explains a busy port', async () => {
  const root = createSite({});
  const { port } = (await startDev(root)).url;
  const second = spawnSync(process.execPath, [bundled, 'dev', '--root', root, '--port', port]);
  expect(second.status).toBe(1);
  expect(String(second.stderr)).toBe(
    `error: Port ${port} is in use, perhaps by another \`stampwork dev\`. Stop that, or choose another port with \`--port\`. [cannot-listen]\n`,
  );
});
