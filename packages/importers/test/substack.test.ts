import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readFiles } from '../../core/test/site.js';
import { bodyOf, substackExport } from './exports.js';
import { imported } from './imported.js';

const part = (name, data, inner = '') =>
  `<div class="${name}" data-attrs="${JSON.stringify(data).replaceAll('"', '&quot;')}">${inner}</div>`;
const everything = (folder) => Object.values(readFiles(folder)).join('\n');

test.each(['a folder', 'a ZIP'])('%s keeps its URLs, and no subscribers', async (form) => {
  const files = {
    ...substackExport([
      { post_id: '1.tea', title: 'Tea &amp; *cake*', subtitle: 'A guide' },
      { post_id: '2.about', type: 'page' },
    ]),
    'email_list.teatime.csv': 'email\nreader@mail.example',
    'posts/1.opens.csv': 'email\nreader@mail.example',
  };
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  const options = { baseUrl: 'https://tea.example/' };
  const site =
    form === 'a ZIP'
      ? await imported(
          { 'a.zip': zipSync(Object.fromEntries(entries)) },
          { ...options, source: 'a.zip' },
        )
      : await imported(files, options);
  expect(site.report).toMatchObject({
    from: 'substack',
    articles: 1,
    pages: 1,
    urls: { lost: [] },
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/p/tea/').texts('h1, .prose p')).toEqual(['Tea & *cake*', 'A guide', 'Text.']);
  expect(site.text('/feed/index.xml')).toContain('>https://tea.example/p/tea</guid>');
  expect(everything(site.root)).not.toContain('mail.example');
});

test.each([
  [
    'an image',
    '<div class="captioned-image-container"><figure><a class="image-link" href="https://substackcdn.com/image/fetch/f_auto/https%3A%2F%2Fa.example%2Fa.png"><div class="image2-inset"><picture><source srcset="x"><img src="https://substackcdn.com/image/fetch/w_1456/https%3A%2F%2Fa.example%2Fa.png" alt="A"></picture><div class="image-link-expand"><svg></svg></div></div></a><figcaption>A cat</figcaption></figure></div>',
    '![A](https://a.example/a.png "A cat")',
  ],
  [
    'a footnote',
    '<p>Tea<a class="footnote-anchor" href="#footnote-1">1</a></p><div class="footnote"><a class="footnote-number" href="#footnote-anchor-1">1</a><div class="footnote-content"><p>Chai</p></div></div>',
    'Tea[^1]\n\n[^1]: Chai',
  ],
  [
    'a form and a button',
    '<div class="subscription-widget-wrap"><div class="preamble"><p>Thanks!</p></div><form><input></form></div><p class="button-wrapper"><a href="%%checkout_url%%">Subscribe</a></p>',
    'Thanks!',
  ],
  [
    'a tweet',
    part('tweet', {
      url: 'https://a.example/1',
      full_text: 'Hot\n<span class="tweet-fake-link">#tea</span>',
      name: 'Tea',
      username: 'tea',
      photos: [{ img_url: 'https://a.example/a.png' }],
      quoted_tweet: { full_text: 'Cold', name: 'Ice' },
    }),
    '> Hot\\\n> \\#tea\n>\n> ![](https://a.example/a.png)\n>\n> > Cold\n> >\n> > Ice\n>\n> [Tea @tea](https://a.example/1)',
  ],
  ['a video', part('youtube-wrap', { videoId: 'abcdefghijk' }), '{{YouTube|abcdefghijk}}'],
  ['a formula', part('latex-rendered', { persistentExpression: 'x^2' }), '```math\nx^2\n```'],
  [
    'a link to a post',
    '<a href="https://tea.example/p/tea?utm_source=a#b">A</a>',
    '[A](/p/tea/#b)',
  ],
])('%s', async (_, html, expected) => {
  const files = substackExport([{ post_id: '1.tea', html }]);
  const site = await imported(files, { baseUrl: 'https://tea.example/' });
  expect(bodyOf(site.file('content/p/tea/index.md'))).toBe(expected);
});

test('an episode has a player and an enclosure', async () => {
  const url = 'https://a.example/1.mp3';
  const site = await imported(substackExport([{ post_id: '1.tea', podcast_url: url }]));
  expect(site.page('/p/tea/').values('audio', 'src')).toEqual([url]);
  expect(site.text('/feed/index.xml')).toContain(`<enclosure url="${url}"`);
});

test('what the export lacks is reported', async () => {
  const files = substackExport([
    { post_id: '1.tea', html: part('native-video-embed', { mediaUploadId: 'a' }) },
    { post_id: '2.cake' },
  ]);
  delete files['posts/2.cake.html'];
  const { report } = await imported(files);
  const missing = report.problems.filter(({ rule }) => rule === 'import-template');
  expect(missing.map(({ file }) => file)).toEqual([
    'content/p/cake/index.md',
    'content/p/tea/index.md',
  ]);
});

test.each([
  ['a draft', { is_published: 'false', post_date: '' }],
  ['a draft with the slug of a post', { post_id: '2.tea', is_published: 'FALSE' }],
  ['a paid post', { audience: 'only_paid' }],
  ['a post for founders', { audience: 'founding' }],
  ['a paywall', { html: '<p>Free</p><div class="paywall-jump"></div><p>SECRET</p>' }],
  ['a future post', { post_date: '2030-01-01T00:00:00Z' }],
])('%s is kept, and not published', async (_, post) => {
  const hidden = { post_id: '2.hidden', html: '<p>SECRET</p>', ...post };
  const site = await imported(substackExport([hidden, { post_id: '1.tea' }]));
  expect(site.report).toMatchObject({ articles: 1, withheld: 1 });
  expect(bodyOf(site.file('content/p/tea/index.md'))).toBe('Text.');
  expect(everything(`${site.root}/content`)).toContain('SECRET');
  expect(everything(`${site.root}/build`)).not.toContain('SECRET');
});

test('a table that a spreadsheet saved is read', async () => {
  const files = substackExport([{ post_id: '1.tea', title: '1.50' }]);
  const table = `\uFEFF${files['posts.csv'].replaceAll(',', ';').replaceAll('\n', '\r\n')}\r\n;;;\r\n`;
  const site = await imported({ ...files, 'posts.csv': table });
  expect(site.page('/p/tea/').texts('h1')).toEqual(['1.50']);
});

test.each([
  ['is_published', 'WAHR'],
  ['post_date', 'soon'],
  ['audience', ''],
])('a doubtful `%s` is refused at its line', async (key, value) => {
  const files = substackExport([{ post_id: '1.tea', [key]: value }]);
  await expect(imported(files)).rejects.toThrow(`\`${key}\` should be`);
});

test('what strangers wrote in tweets and previews is text', async () => {
  const url = ' JavaScript:alert(1)';
  const html = [
    part('tweet', {
      url,
      name: 'Tea',
      video_url: url,
      full_text: `<script>a()</script> <img src=x onerror=b()> <a class="tweet-url" href="${url}" onclick="c()">d</a>`,
    }),
    part('embedded-post-wrap', { url, title: 'Cake' }),
  ].join('');
  const page = (await imported(substackExport([{ post_id: '1.tea', html }]))).page('/p/tea/');
  expect(page.texts('.prose p')).toEqual([
    '<script>a()</script> <img src=x onerror=b()> d',
    url.trim(),
    'Tea',
    'Cake',
  ]);
  expect(page.texts('.prose :is(script, img, video, a)')).toEqual([]);
});

test("an image on Substack's bucket gets the address from which readers had it", async () => {
  const bucket = 'https://bucketeer-1.s3.amazonaws.com/a.png';
  const served = (size) =>
    `https://substackcdn.com/image/fetch/${size}/${encodeURIComponent(bucket)}`;
  const srcset = `${served('w_1456,c_limit')} 1456w, ${served('w_424,c_limit')} 424w`;
  const html = `<picture><source srcset="${srcset}"><img src="${bucket}" alt="A"></picture>`;
  const site = await imported(substackExport([{ post_id: '1.a', html }]));
  expect(bodyOf(site.file('content/p/a/index.md'))).toBe(`![A](${served('w_1456,c_limit')})`);
});

test('an episode without its audio is reported', async () => {
  const site = await imported(substackExport([{ post_id: '1.a', type: 'podcast' }]));
  expect(site.report.problems).toContainEqual(
    expect.objectContaining({
      file: 'content/p/a/index.md',
      message: expect.stringContaining('audio'),
    }),
  );
});
