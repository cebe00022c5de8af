import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { buildByCommand } from './bundle.js';
import {
  article,
  buildAt,
  buildSite,
  createSite,
  readFiles,
  temporaryFolder,
  writeFiles,
} from './site.js';

const one = 'content/2026/01/01/01-one/article.md';
const two = 'content/2026/01/02/01-two/article.md';
const files = {
  [one]: article({ tags: ['a'] }),
  [two]: article({ tags: ['b'] }),
  'site/templates/article.html':
    '<template data-query="article-page"></template><template data-partial="foot"></template>',
  'site/partials/foot.html': 'Foot',
};

test.for([
  ['deleting an article', { [one]: null }],
  ['renaming one', { [one]: null, [one.replace('01-one', '01-uno')]: files[one] }],
  ['retagging one', { [one]: article({ tags: ['b'] }) }],
  ['unpublishing one', { [one]: article({ tags: ['a'], status: 'draft' }) }],
  ['editing a partial', { 'site/partials/foot.html': 'Feet' }],
])('after %s, a build gives the bytes of a clean one', async ([, changes]) => {
  const site = await buildSite(files);
  const before = site.files();
  const after = (await site.rebuild(changes)).files();
  expect(after).not.toEqual(before);
  expect(after).toEqual((await buildSite({ ...files, ...changes })).files());
});

test('an edit renders one body, and files that stay the same keep their times', async () => {
  const site = await buildSite(files);
  const timesOf = () =>
    Object.keys(site.files()).map((name) => {
      const { mtimeMs, ino } = fs.statSync(path.join(site.root, 'build', name));
      return [name, `${mtimeMs} ${ino}`];
    });
  const [bytes, times] = [site.files(), Object.fromEntries(timesOf())];
  const again = await site.rebuild({ [one]: article({ tags: ['a'] }, 'Other.') });
  const changed = Object.entries(again.files()).filter(([name, text]) => bytes[name] !== text);
  const touched = timesOf().filter(([name, time]) => times[name] !== time);
  expect(again.rendered).toBe(1);
  expect(touched.map(([name]) => name)).toEqual(changed.map(([name]) => name));
  expect(touched.map(([name]) => name)).toContain('feed.xml');
  expect(await site.rebuild()).toMatchObject({ rendered: 0, written: 0, removed: 0 });
});

test('a draft and its files leave no trace, also after a build with drafts', async () => {
  const draft = {
    'content/2026/01/03/01-secret/article.md': article({ status: 'draft', tags: ['secret'] }),
    'content/2026/01/03/01-secret/assets/secret.txt': 'secret',
  };
  const preview = await buildSite({ ...files, ...draft }, { drafts: true });
  expect(preview.text('/content/2026/01/03/01-secret/assets/secret.txt')).toBe('secret');
  const site = await preview.rebuild({ '.stampwork': null }, {});
  expect(site.files()).toEqual((await buildSite(files)).files());
  expect(fs.readdirSync(path.join(site.root, 'build'), { recursive: true }).join()).not.toContain(
    'secret',
  );
});

test('the cache serves a fresh clone, in another folder and with new file times', async () => {
  const site = await buildSite({ ...files, 'site/plugins.mjs': 'export default {};' });
  const root = temporaryFolder();
  fs.cpSync(site.root, root, { recursive: true, filter: (from) => !from.endsWith('build') });
  for (const name of [one, two]) fs.utimesSync(path.join(root, name), 1e9, 1e9);
  const clone = await buildAt(root);
  expect(clone.rendered).toBe(0);
  expect(clone.files()).toEqual(site.files());
});

test.for([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['altered', (bytes) => Buffer.from(bytes.toString('latin1').replace('Text.', 'Oops.'), 'latin1')],
])('a cache that is %s is dropped without fuss', async ([, damage]) => {
  const site = await buildSite(files);
  const before = site.files();
  const cache = path.join(site.root, '.stampwork');
  for (const name of Object.keys(readFiles(cache)))
    writeFiles(cache, { [name]: damage(fs.readFileSync(path.join(cache, name))) });
  const again = await site.rebuild({ build: null });
  expect(again).toMatchObject({ ok: true, problems: [], rendered: 2 });
  expect(again.files()).toEqual(before);
});

test.for(['.', 'content', 'site'])('`%s` is refused as the output, even by force', async (out) => {
  const root = createSite(files);
  const before = readFiles(root);
  expect((await buildAt(root, { out, force: true, cache: false })).ok).toBe(false);
  expect(readFiles(root)).toEqual(before);
});

test("a folder with someone else's files needs `force`, and they are kept", async () => {
  const theirs = { '.git/HEAD': 'ref', 'thesis.txt': 'Years of work' };
  const root = createSite(files);
  writeFiles(path.join(root, 'build'), theirs);
  const refused = await buildAt(root);
  expect(refused.ok).toBe(false);
  expect(refused.files()).toEqual(theirs);
  const forced = await buildAt(root, { force: true });
  expect(forced.ok).toBe(true);
  expect(forced.files()).toMatchObject({ ...theirs, 'index.html': expect.any(String) });
});

test('two builds at once do not mix', async () => {
  const root = createSite(files);
  const urls = ['https://a.example/', 'https://b.example/'];
  const reports = await Promise.all(urls.map((url) => buildByCommand(root, ['--base-url', url])));
  expect(reports).toMatchObject([{ ok: true }, { ok: true }]);
  const output = readFiles(path.join(root, 'build'));
  const baseUrl = urls.find((url) => output['robots.txt'].includes(url));
  const alone = createSite(files);
  await buildByCommand(alone, ['--base-url', baseUrl]);
  expect(output).toEqual(readFiles(path.join(alone, 'build')));
});

test('a body edit stamps only the pages that show that body', async () => {
  const site = await buildSite({
    ...files,
    'site/templates/tag.html': '<template data-query="page-items"></template>',
    'site/plugins.mjs': `import fs from 'node:fs';
      const note = (_, file) => fs.appendFileSync(import.meta.dirname + '/../stamped', file.data.url + ' ');
      export default { pagePlugins: [() => note] };`,
  });
  // A file is trusted by its times only once the clock has moved on from them.
  await setTimeout(50);
  await site.rebuild();
  await site.rebuild({ stamped: '', [one]: article({ tags: ['a'] }, 'Other.') });
  expect(fs.readFileSync(path.join(site.root, 'stamped'), 'utf8').trim().split(' ').sort()).toEqual(
    ['/content/2026/01/01/01-one/', '/tags/a/', '/tags/a/2026/'],
  );
});

test('bodies whose HTML has gone from the cache are rendered again', async () => {
  const site = await buildSite(files);
  const changes = { 'site/partials/foot.html': 'Feet' };
  const again = await site.rebuild({ ...changes, '.stampwork/html': null });
  expect(again.rendered).toBe(2);
  expect(again.files()).toEqual((await buildSite({ ...files, ...changes })).files());
});

test('a site large enough to be looked at ahead of need misses no change', async () => {
  const pages = Array.from({ length: 3100 }, (_, index) => [
    `content/p${index}.md`,
    `Page ${index}`,
  ]);
  const site = await buildSite({ ...files, ...Object.fromEntries(pages) });
  await site.rebuild();
  const again = await site.rebuild({
    'content/p3000.md': 'Edit 3000',
    'build/p7/index.html': 'Spoilt',
    'build/p8/index.html': null,
  });
  expect(again).toMatchObject({ rendered: 1, written: 3, removed: 0 });
  expect(['/p3000/', '/p7/', '/p8/'].map((url) => again.page(url).texts('p'))).toEqual([
    ['Edit 3000'],
    ['Page 7'],
    ['Page 8'],
  ]);
});
