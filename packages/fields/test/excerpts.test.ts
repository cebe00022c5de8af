import { parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite, markdown, png, settings } from '../../pages/test/bare.js';

const post = (day, fields, body) => markdown({ date: `2026-01-0${day}`, ...fields }, body);
const meta = (site, url, name) =>
  site.page(url).values(`meta[name="${name}"], meta[property="${name}"]`, 'content');

test('an excerpt reaches the list, the description and the feed, and follows an edit', async () => {
  const site = await buildSite({
    'site/site.json': settings({ siteDescription: 'A site.' }),
    'content/a.md': post(4, { summary: 'Given.' }, 'Body.'),
    'content/b.md': post(3, {}, 'One.\n\nTwo.\n\n<!--more-->\n\nThree.'),
    'content/c.md': post(2, {}, '# C\n\n```\ncode\n```\n\nFirst %%private%% *words*.\n\nLater.'),
    'content/d.md': post(1, { excerpt: 'Its own key.' }, 'Body.'),
  });
  const excerpts = ['Given.', 'One. Two.', 'First words.', 'Its own key.'];
  expect(site.page('/').texts('.summary-text')).toEqual(excerpts);
  expect(['a', 'b', 'c', 'd'].flatMap((name) => meta(site, `/${name}/`, 'description'))).toEqual(
    excerpts,
  );
  expect(parseRssFeed(site.text('/feed.xml')).items.map((one) => one.description)).toEqual(
    excerpts,
  );
  expect(meta(site, '/', 'description')).toEqual(['A site.']);

  const edited = await site.rebuild({ 'content/c.md': post(2, {}, '# C\n\nOther words.') });
  expect(edited.page('/').texts('.summary-text')[2]).toBe('Other words.');
});

test('an untitled note goes by its date and its excerpt', async () => {
  const site = await buildSite({
    'content/note.md': post(2, { title: '' }, 'A passing thought.'),
    'content/a.md': post(1, {}, 'Text.'),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('.note :is(h2, .summary-text, a)')).toEqual([
    'A passing thought.',
    'January 2, 2026',
  ]);
  expect(site.page('/note/').texts('title, h1.sr-only, h1:not(.sr-only)')).toEqual([
    'January 2, 2026 · Example',
    'January 2, 2026',
  ]);
  expect(site.page('/a/').texts('.by-date a')).toEqual(['January 2, 2026']);
});

test("`sourcePath` is the file's path, unless the frontmatter has that key", async () => {
  const site = await buildSite({
    'site/templates/page.html': '<p data-field="sourcePath"></p>',
    'content/My Notes/a.md': 'Text.',
    'content/b.md': markdown({ sourcePath: 'own' }),
    'content/rows/_pages.csv': 'title\nRow\n',
  });
  expect(['/my-notes/a/', '/b/', '/rows/row/'].flatMap((url) => site.page(url).texts('p'))).toEqual(
    ['content/My Notes/a.md', 'own', 'content/rows/_pages.csv'],
  );
});

test('`image` is the social image of pages with no thumbnail, and is checked', async () => {
  const site = await buildSite({
    'site/site.json': settings({ siteUrl: 'https://example.org/b/', image: '/assets/card.png' }),
    'site/assets/card.png': png(2, 1),
    'content/a.md': 'Text.',
    'content/c/index.md': markdown({ thumbnail: 'own.png' }),
    'content/c/own.png': png(2, 1),
  });
  expect(site.messages).toEqual([]);
  expect(['/', '/a/', '/c/'].flatMap((url) => meta(site, url, 'og:image'))).toEqual([
    'https://example.org/b/assets/card.png',
    'https://example.org/b/assets/card.png',
    'https://example.org/b/c/own.png',
  ]);
  expect(meta(site, '/a/', 'twitter:card')).toEqual(['summary_large_image']);

  const without = await site.rebuild({ 'site/assets/card.png': null });
  expect(without.problems).toMatchObject([
    { file: 'site/site.json', line: 4, rule: 'broken-link' },
  ]);
});
