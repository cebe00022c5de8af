import { printLedger, recordUrls } from '@stampwork/routes';
import { parseAtomFeed, parseJsonFeed, parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildSite, markdown, png, settings } from '../../pages/test/bare.js';
import { indexSite } from '../../routes/test/site.js';

const episode = (fields = {}) => markdown({ date: '2026-01-01', enclosure: 'one.mp3', ...fields });
const podcast = { image: '/assets/art.png', category: ['Arts', 'Food'], email: 'show@example.org' };
const show = (changes = {}) => ({
  'site/site.json': settings({
    siteUrl: 'https://example.org/blog/',
    routes: { atom: true, jsonFeed: true },
    feeds: { '/show.xml': { query: 'all-published-posts', podcast: { ...podcast, ...changes } } },
  }),
  'site/assets/art.png': png(1400, 1400),
  'content/one/index.md': episode({ duration: '1:02:03', episode: 1, season: 2 }),
  'content/one/one.mp3': 'Sound',
});
const url = 'https://example.org/blog/one/one.mp3';

test('an enclosure has its length and type in each format, and a player on its page', async () => {
  const site = await buildSite(show());
  expect(site.messages).toEqual([]);
  expect(parseRssFeed(site.text('/feed.xml')).items[0].enclosures).toEqual([
    { url, length: 5, type: 'audio/mpeg' },
  ]);
  expect(parseAtomFeed(site.text('/atom.xml')).entries[0].links[1]).toEqual({
    href: url,
    rel: 'enclosure',
    length: 5,
    type: 'audio/mpeg',
  });
  expect(parseJsonFeed(site.text('/feed.json')).items[0].attachments).toEqual([
    { url, size_in_bytes: 5, mime_type: 'audio/mpeg', duration_in_seconds: 3723 },
  ]);
  expect(site.page('/one/').values('audio', 'src')).toEqual(['/blog/one/one.mp3']);

  const longer = await site.rebuild({ 'content/one/one.mp3': 'More sound' });
  expect(parseRssFeed(longer.text('/feed.xml')).items[0].enclosures[0].length).toBe(10);
});

test('a podcast has what Apple Podcasts requires', async () => {
  const site = await buildSite({
    ...show(),
    'content/two.md': episode({ title: '', date: '2026-01-02', enclosure: '/audio/two.m4a' }),
    'site/static/audio/two.m4a': 'Two',
  });
  expect(site.messages).toEqual([]);
  expect(parseRssFeed(site.text('/show.xml'))).toMatchObject({
    language: 'en',
    itunes: {
      image: 'https://example.org/blog/assets/art.png',
      categories: [{ text: 'Arts', categories: [{ text: 'Food' }] }],
      explicit: false,
      author: 'Example',
      owner: { email: 'show@example.org' },
    },
    items: [
      { title: 'January 2, 2026', enclosures: [{ length: 3, type: 'audio/x-m4a' }] },
      { title: 'One', itunes: { duration: 3723, episode: 1, season: 2 } },
    ],
  });
});

test.each([
  [{ enclosure: '' }, 'This is in the podcast `/show.xml`, but has no file to play.'],
  [{ enclosure: 'https://cdn.example/a.mp3' }, 'Podcast apps want the size of a file'],
  [{ duration: '12 min' }, '`duration` cannot be `12 min`. Write seconds'],
  [
    { enclosure: { url: 'https://cdn.example/a.ogg', length: 9 } },
    'Apple Podcasts does not play `audio/ogg`.',
  ],
  [{ episode: 0 }, '`episode` cannot be `0`.'],
  [{ enclosure: 'won.mp3' }, '`won.mp3` leads nowhere.'],
])('an episode with %j gets a warning', async (fields, message) => {
  const site = await buildSite({ ...show(), 'content/one/index.md': episode(fields) });
  expect(site.problems).toMatchObject([
    {
      severity: 'warning',
      file: 'content/one/index.md',
      message: expect.stringContaining(message),
    },
  ]);
});

test('a file on another host has the length and type that are given', async () => {
  const enclosure = { url: 'https://cdn.example/play?id=1', length: 99, type: 'audio/mpeg' };
  const site = await buildSite({ ...show(), 'content/one/index.md': episode({ enclosure }) });
  expect(site.messages).toEqual([]);
  expect(parseRssFeed(site.text('/show.xml')).items[0].enclosures).toEqual([enclosure]);
});

test('each episode of a serial show needs a number', async () => {
  const site = await buildSite({
    ...show({ type: 'serial' }),
    'content/two.md': episode({ enclosure: 'one/one.mp3' }),
  });
  expect(site.problems).toMatchObject([
    { severity: 'warning', rule: 'podcast-episode', file: 'content/two.md' },
  ]);
});

test("a thumbnail is its episode's artwork, with an info if it does not fit", async () => {
  const site = await buildSite({
    ...show(),
    'content/one/index.md': episode({ thumbnail: 'art.png' }),
    'content/one/art.png': png(1400, 1400),
  });
  expect(site.messages).toEqual([]);
  expect(parseRssFeed(site.text('/show.xml')).items[0].itunes.image).toBe(
    'https://example.org/blog/one/art.png',
  );
  const wide = await site.rebuild({ 'content/one/art.png': png(160, 90) });
  expect(wide.problems).toMatchObject([
    { severity: 'info', rule: 'podcast-artwork', file: 'content/one/index.md' },
  ]);
});

test('artwork is checked, and again when it changes', async () => {
  const rules = ({ problems }) => problems.map(({ file, rule }) => `${file} ${rule}`);
  const small = await buildSite({ ...show(), 'site/assets/art.png': png(600, 600) });
  expect(rules(small)).toEqual(['site/site.json podcast-artwork']);
  expect(rules(await small.rebuild())).toEqual(['site/site.json podcast-artwork']);
  expect(rules(await small.rebuild(show()))).toEqual([]);
  const missing = await small.rebuild(show({ image: '/assets/cover.png' }));
  expect(rules(missing)).toEqual(['site/site.json broken-link']);
});

test('a recorded enclosure must keep answering, and does when its episode moves', async () => {
  const { routes, ledger, settings: own } = indexSite(show());
  const recorded = recordUrls(routes, ledger, own);
  expect(recorded.get('/one/one.mp3')).toEqual({ kind: 'file', source: 'content/one/index.md' });

  const moved = await buildSite({
    ...show(),
    'site/urls.json': printLedger(recorded),
    'content/one/index.md': episode({ slug: 'first', aliases: ['/one/'] }),
  });
  expect(moved.messages).toEqual([]);
  expect([moved.text('/first/one.mp3'), moved.text('/one/one.mp3')]).toEqual(['Sound', 'Sound']);

  const renamed = await moved.rebuild({
    'content/one/index.md': episode({ enclosure: 'uno.mp3' }),
    'content/one/one.mp3': null,
    'content/one/uno.mp3': 'Sound',
  });
  expect(renamed.messages).toEqual([
    expect.stringContaining('`/one/one.mp3` was published, and no longer answers.'),
  ]);
});

test("a draft's enclosure is not published", async () => {
  const site = await buildSite({ ...show(), 'content/one/index.md': episode({ status: 'draft' }) });
  expect(Object.keys(site.files()).filter((name) => name.endsWith('.mp3'))).toEqual([]);
});
