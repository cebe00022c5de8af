import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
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

test('bodies whose HTML has gone from the cache are rendered again', async () => {
  const site = await buildSite(files);
  const changes = { 'site/partials/foot.html': 'Feet' };
  const again = await site.rebuild({ ...changes, '.stampwork/bodies': null });
  expect(again.rendered).toBe(2);
  expect(again.files()).toEqual((await buildSite({ ...files, ...changes })).files());
});
