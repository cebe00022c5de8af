import { atom, jsonFeed, rss } from '@stampwork/feeds';
import fc from 'fast-check';
import { parseAtomFeed, parseJsonFeed, parseRssFeed } from 'feedsmith';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';

const moved = {
  id: 'https://example.org/old/',
  url: 'https://example.org/new/',
  title: 'Salt & <pepper>',
  summary: 'Why <b> is bold',
  html: '<p>One &amp; <a href="https://example.org/">two</a></p>',
  published: new Date('2024-03-01T00:00:00Z'),
  updated: new Date('2024-05-02T10:30:00Z'),
  categories: ['C++', '日本語'],
  authors: [{ name: 'The editors' }],
};
const plain = {
  id: 'https://example.org/plain/',
  url: 'https://example.org/plain/',
  title: 'Plain',
  html: '<p>Body</p>',
  published: new Date('2024-04-01T00:00:00Z'),
  categories: [],
  authors: [],
};
const feed = {
  title: 'Notes',
  description: 'Short notes',
  language: 'en-GB',
  url: 'https://example.org/',
  feedUrl: 'https://example.org/feed?a&b',
  author: 'Example Press',
  items: [plain, moved],
};

/** The text of each element by name, from a parser that throws at anything ill formed. */
function strictTexts(xml) {
  const texts = {};
  let text = '';
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', () => (text = ''));
  parser.on('text', (value) => (text += value));
  parser.on('cdata', (value) => (text += value));
  parser.on('closetag', ({ name }) => (texts[name] = text));
  parser.write(xml).close();
  return texts;
}

test('RSS reads back', () => {
  expect(parseRssFeed(rss(feed))).toMatchObject({
    title: 'Notes',
    link: feed.url,
    description: 'Short notes',
    language: 'en-GB',
    lastBuildDate: 'Thu, 02 May 2024 10:30:00 GMT',
    atom: { links: [{ href: feed.feedUrl, rel: 'self' }] },
    items: [
      {
        guid: { value: plain.id, isPermaLink: true },
        description: plain.html,
        dc: { creators: ['Example Press'] },
      },
      {
        title: moved.title,
        link: moved.url,
        guid: { value: moved.id, isPermaLink: false },
        pubDate: 'Fri, 01 Mar 2024 00:00:00 GMT',
        categories: [{ name: 'C++' }, { name: '日本語' }],
        description: 'Why &#x3C;b> is bold',
        content: { encoded: moved.html },
        dc: { creators: ['The editors'] },
      },
    ],
  });
});

test('Atom reads back', () => {
  expect(parseAtomFeed(atom(feed))).toMatchObject({
    id: feed.feedUrl,
    title: { value: 'Notes' },
    updated: '2024-05-02T10:30:00.000Z',
    authors: [{ name: 'Example Press' }],
    links: [{ href: feed.url }, { href: feed.feedUrl, rel: 'self' }],
    entries: [
      { id: plain.id, updated: '2024-04-01T00:00:00.000Z' },
      {
        id: moved.id,
        title: { value: moved.title },
        links: [{ href: moved.url }],
        published: '2024-03-01T00:00:00.000Z',
        updated: '2024-05-02T10:30:00.000Z',
        authors: [{ name: 'The editors' }],
        categories: [{ term: 'C++' }, { term: '日本語' }],
        summary: { value: moved.summary },
        content: { value: moved.html, type: 'html' },
      },
    ],
  });
});

test('JSON Feed reads back', () => {
  expect(parseJsonFeed(jsonFeed(feed))).toMatchObject({
    title: 'Notes',
    language: 'en-GB',
    home_page_url: feed.url,
    feed_url: feed.feedUrl,
    authors: [{ name: 'Example Press' }],
    items: [
      { id: plain.id },
      {
        id: moved.id,
        url: moved.url,
        title: moved.title,
        summary: moved.summary,
        content_html: moved.html,
        date_published: '2024-03-01T00:00:00.000Z',
        date_modified: '2024-05-02T10:30:00.000Z',
        tags: moved.categories,
      },
    ],
  });
});

test('an empty, anonymous feed has what its format demands, and no date from the clock', () => {
  const empty = { ...feed, description: undefined, author: undefined, items: [] };
  expect(strictTexts(rss(empty)).description).toBe('Notes');
  expect(strictTexts(rss(empty))).not.toHaveProperty('lastBuildDate');
  expect(strictTexts(atom(empty))).toMatchObject({
    name: 'Notes',
    updated: '1970-01-01T00:00:00.000Z',
  });
  expect(JSON.parse(jsonFeed(empty)).items).toEqual([]);
});

function feedOf(text) {
  const item = {
    ...moved,
    title: text,
    summary: text,
    html: text,
    categories: [text],
    author: text,
  };
  return { ...feed, title: text, description: text, items: [item] };
}

describe.each([
  ['RSS', rss, 'content:encoded'],
  ['Atom', atom, 'content'],
])('%s', (_, print, body) => {
  test.each([
    ['a]]>b]]]>>', 'a]]>b]]]>>'],
    ['</title><script>"', '</title><script>"'],
    ['one\vtwo', 'one two'],
    [']]\0>', ']]>'],
    ['a\ud800b\udc00c\uffff😀', 'abc😀'],
  ])('holds %j as %j', (text, expected) => {
    expect(strictTexts(print(feedOf(text)))).toMatchObject({ title: expected, [body]: expected });
  });

  test('is well formed whatever the text', () => {
    const unit = fc.constantFrom(...']>&<"\'\0\v\r\ufffea', ']]>', '<![CDATA[', '\ud83d', '\ude00');
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        const xml = print(feedOf(text));
        expect(xml.isWellFormed()).toBe(true);
        expect(() => strictTexts(xml)).not.toThrow();
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test('JSON Feed holds no lone surrogate', () => {
  expect(JSON.parse(jsonFeed(feedOf('a\ud800😀\v'))).items[0].title).toBe('a😀\v');
});
