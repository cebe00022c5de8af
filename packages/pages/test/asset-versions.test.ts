import { expect, test } from 'vitest';
import { buildSite, settings } from './bare.js';

const files = {
  'site/site.json': settings({ siteUrl: 'https://example.org/blog/', versionAssets: true }),
  'site/assets/a.css': 'a {}',
  'site/static/a.js': 'a();',
  'site/pages/x.html': `<link rel="stylesheet" href="/assets/a.css">
<link rel="preload" as="style" href="/blog/assets/a.css">
<link rel="stylesheet" href="/assets/a.css?own">
<link rel="stylesheet" href="https://cdn.example/a.css">
<link rel="icon" href="/assets/favicon.svg">
<a href="/a.js">Source</a><script src="/a.js"></script>`,
};
const urlsOf = (site) => site.text('/x.html').match(/(?<=(?:href|src)=")[^"]+/g);

test('local styles and scripts get a version, which changes with their bytes alone', async () => {
  const site = await buildSite(files);
  expect(site.messages).toEqual([]);
  const urls = urlsOf(site);
  expect(urls.map((url) => url.replace(/=[\da-f]{10}$/, '=HASH'))).toEqual([
    '/blog/assets/a.css?v=HASH',
    '/blog/assets/a.css?v=HASH',
    '/blog/assets/a.css?own',
    'https://cdn.example/a.css',
    '/blog/assets/favicon.svg',
    '/blog/a.js',
    '/blog/a.js?v=HASH',
  ]);
  expect(site.page('/').values('[rel=stylesheet]', 'href')[0]).toMatch(/stampwork\.css\?v=\w+$/);
  expect(urlsOf(await buildSite(files))).toEqual(urls);

  const changed = urlsOf(await site.rebuild({ 'site/assets/a.css': 'b {}' }));
  expect(changed.flatMap((url, index) => (url === urls[index] ? [] : index))).toEqual([0, 1]);
});

test('it is off by default, and keeps a relative URL relative', async () => {
  const off = await buildSite({ ...files, 'site/site.json': settings() });
  expect(off.text('/x.html')).not.toContain('?v=');
  const site = await off.rebuild({
    'site/site.json': settings({ versionAssets: true, urls: 'relative' }),
  });
  expect(urlsOf(site)[0]).toMatch(/^assets\/a\.css\?v=\w+$/);
});
