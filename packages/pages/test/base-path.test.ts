import { parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { body, buildBare, buildSite, document, markdown, png, settings } from './bare.js';

const siteUrl = 'https://example.org/blog/';
const files = (urls) => ({
  'site/site.json': settings({ siteUrl, urls }),
  'site/templates/article.html': document(`<a href="/assets/a.css">css</a>${body}`),
  'site/templates/404.html': document('<a href="/about/">about</a>'),
  'site/assets/a.css': '',
  'content/about.md': '## Us',
  'content/posts/one.md': markdown(
    { date: '2026-01-01', aliases: ['/old'] },
    '[a](/about/) [b](/blog/about/#us) [c](/) [d](https://other.example/) [e](//other.example/)',
  ),
});
const elsewhere = ['https://other.example/', '//other.example/'];

test.for([
  ['root', '/blog/', ''],
  ['absolute', siteUrl, ''],
  ['relative', '../../', 'index.html'],
])('`urls: %s` has the base path once', async ([urls, start, index]) => {
  const site = await buildBare(files(urls));
  expect(site.messages).toEqual([]);
  expect(site.page('/posts/one/').values('a', 'href')).toEqual([
    `${start}assets/a.css`,
    `${start}about/${index}`,
    `${start}about/${index}#us`,
    start + index,
    ...elsewhere,
  ]);
  expect(site.page('/posts/one/').values('[rel=canonical]', 'href')).toEqual([
    `${siteUrl}posts/one/`,
  ]);
  expect(site.page('/old/').values('[http-equiv=refresh]', 'content')).toEqual([
    `0; url=${start.replace('../', '')}posts/one/${index}`,
  ]);
  const [item] = parseRssFeed(site.text('/feed.xml')).items;
  expect(item.link).toBe(`${siteUrl}posts/one/`);
  expect(item.content.encoded.match(/(?<=href=")[^"]+/g)).toEqual([
    `${siteUrl}about/`,
    `${siteUrl}about/#us`,
    siteUrl,
    ...elsewhere,
  ]);
});

test('the 404 page, which is shown at any depth, is never relative', async () => {
  const site = await buildBare(files('relative'));
  expect(site.page('/404.html').values('a', 'href')).toEqual(['/blog/about/']);
});

test('a section may have the name of the base path', async () => {
  const site = await buildBare({
    'site/site.json': settings({ siteUrl }),
    'site/templates/article.html':
      '<template data-query="article-page" data-images="responsive"></template>',
    'content/blog/one/index.md': '[all](/blog/) ![](a.png)',
    'content/blog/one/a.png': png(100, 50),
  });
  expect(site.text('/blog/one/')).toContain('href="/blog/blog/"');
  expect(site.text('/blog/one/')).toContain('srcset="/blog/blog/one/a.png.100w.webp 100w"');
});

test('no page of the default theme has a URL without the base path', async () => {
  const site = await buildSite(
    { 'content/posts/one.md': markdown({ date: '2026-01-01', tags: ['a'], series: 'b' }) },
    { baseUrl: 'https://preview.example/pr/7' },
  );
  const all = Object.values(site.files()).join('');
  const urls = all.match(/(?<=(?:href|src|action)=")\/[^"]*/g);
  expect(urls).toContain('/pr/7/tags/a/');
  expect(urls.filter((url) => !url.startsWith('/pr/7/'))).toEqual([]);
  expect(all).not.toContain('example.org');
});

test('redirect files have the base path, and the pages can be left out', async () => {
  const site = await buildBare({
    ...files('root'),
    'site/site.json': settings({ siteUrl, redirects: ['_redirects', 'htaccess', 'nginx'] }),
  });
  expect(site.text('/_redirects')).toContain('/blog/old/ /blog/posts/one/ 301\n');
  expect(site.text('/.htaccess')).toContain('RewriteRule ^ /blog/posts/one/ [R=301,NE,L]');
  expect(site.text('/redirects.nginx.conf')).toContain(' "/blog/posts/one/";');
  expect(site.files()).not.toHaveProperty(['old/index.html']);
});
