import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../core/test/site.js';

const files = {
  'site/site.json': settings({ search: true, languages: { en: {}, de: {}, ar: {} } }),
  'content/a.md': markdown({ title: 'Apples', date: '2026-01-01' }, 'Orchards and cider.'),
  'content/a.de.md': markdown({ title: 'Äpfel' }, 'Obst und Most.'),
  'content/a.ar.md': markdown({ title: 'تفاح' }, 'بستان'),
  'content/b.md': '# Pears\n\nOrchards and perry.',
  'content/c.md': markdown({ status: 'unlisted' }, 'Quinces.'),
  'content/d.md': markdown({ status: 'draft' }, 'Quinces.'),
};

function indexed(site) {
  return Object.entries(site.files())
    .filter(([name]) => name.endsWith('.pf_fragment'))
    .map(([, bytes]) => gunzipSync(Buffer.from(bytes, 'latin1')).toString())
    .map((text) => JSON.parse(text.slice(text.indexOf('{'))))
    .map(({ url, meta }) => `${url} ${meta.title}`)
    .sort();
}

test('search knows what is listed, and forgets what no longer is', async () => {
  const site = await buildSite(files);
  expect(site.messages).toEqual([]);
  expect(indexed(site)).toEqual(['/a/ Apples', '/ar/a/ تفاح', '/b/ Pears', '/de/a/ Äpfel']);
  const again = await site.rebuild({ 'content/b.md': markdown({ status: 'unlisted' }) });
  expect(indexed(again)).toEqual(['/a/ Apples', '/ar/a/ تفاح', '/de/a/ Äpfel']);
});

test('the search files are the same bytes on every build', async () => {
  const site = await buildSite(files);
  const first = site.files();
  expect((await site.rebuild()).files()).toEqual(first);
  for (let round = 0; round < 3; round++) expect((await buildSite(files)).files()).toEqual(first);
});

test('a site with nothing to find still builds', async () => {
  const site = await buildSite({ 'site/site.json': settings({ search: true }) });
  expect(site.messages).toEqual([]);
  expect(site.files()).toHaveProperty(['search/index.html']);
});

test('Chinese text in an index of another language is an info that names `language`', async () => {
  const files = { 'content/a.md': '我每天早上都喝乌龙茶。' };
  const build = (language) =>
    buildSite({ ...files, 'site/site.json': settings({ search: true, language }) });
  expect((await build('en')).problems).toMatchObject([
    { severity: 'info', rule: 'search-language', message: expect.stringContaining('`language`') },
  ]);
  expect((await build('zh')).problems).toEqual([]);
});
