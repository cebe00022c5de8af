import { parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { png } from '../../pages/test/bare.js';
import { recipes } from '../../plugins/test/recipes.js';
import { buildSite, markdown } from './site.js';

async function follow(title, files = {}) {
  const site = await buildSite({ ...recipes[title].files, ...files });
  expect(site.messages).toEqual([]);
  return site;
}

test('categories and authors', async () => {
  const site = await follow('Categories and authors');
  expect(site.page('/sencha/').texts('.article-authors')).toEqual(['By News Desk']);
  expect(site.page('/authors/news-desk/').texts('h1, .prose p, .summary-title')).toEqual([
    'News Desk',
    'We taste whatever comes in the post.',
    'Sencha',
  ]);
  expect(parseRssFeed(site.text('/categories/green-tea/feed.xml')).items).toHaveLength(1);
});

test('a paged home page', async () => {
  const newer = [...'abcdefghij'].map((name) => [
    `content/${name}.md`,
    markdown({ date: '2026-02-01' }),
  ]);
  const site = await follow('A paged home page, with excerpts', Object.fromEntries(newer));
  expect(site.page('/page/2/').texts('.summary-text')).toEqual(['Rinse the leaves first.']);
});

test('short notes', async () => {
  const site = await follow('Short notes, with their own feed');
  const description = 'The kettle has started to whistle in tune.';
  expect(site.page('/notes/').texts('.note > p')).toEqual([description, 'January 9, 2026']);
  expect(parseRssFeed(site.text('/notes/feed.xml')).items).toMatchObject([{ description }]);
});

test('a podcast', async () => {
  const site = await follow('A podcast', {
    'site/assets/artwork.png': png(1400, 1400),
    'content/episodes/assam/assam.mp3': 'Sound',
  });
  expect(parseRssFeed(site.text('/podcast.xml')).items).toMatchObject([
    { enclosures: [{ length: 5 }], itunes: { duration: 604 } },
  ]);
});

test('a blogroll', async () => {
  const page = (await follow('A blogroll in the menu')).page('/links/');
  expect(page.texts('.site-menu a')).toEqual(['Home', 'Links']);
  expect(page.texts('h1, .summary-title a')).toEqual(['Blogroll', 'Leaf Letters', 'Pots and Cups']);
});

test('pages from a spreadsheet', async () => {
  const site = await follow('Pages from a spreadsheet');
  expect(site.page('/teas/').texts('.summary-title')).toEqual(['Assam', 'Sencha']);
  expect(site.page('/teas/assam/').texts('em, .article-tags a')).toEqual([
    'malty',
    'black',
    'India',
  ]);
});

test('a picture for shared links', async () => {
  const site = await follow('A picture for shared links, and styles that are never stale', {
    'site/assets/card.png': png(1200, 630),
  });
  expect(site.page('/').values('[property="og:image"]', 'content')).toEqual([
    'https://example.org/assets/card.png',
  ]);
  expect(site.page('/').values('[rel=stylesheet]', 'href')[0]).toContain('?v=');
});
