import { mf2 } from 'microformats-parser';
import { describe, expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../core/test/site.js';
import { picture, themes, withTheme } from './sites.js';

const home = 'https://example.org/blog/';

const files = {
  'site/site.json': settings({ siteUrl: home, author: 'The editors', showThumbnails: true }),
  'content/tea/index.md': markdown(
    {
      title: 'Tea, *properly*',
      summary: 'Warm the pot.',
      date: '2026-01-03T09:30:00+01:00',
      updated: '2026-02-01',
      tags: ['tea', 'pots'],
      thumbnail: 'pot.svg',
    },
    'Boil [water](../water.md).',
  ),
  'content/tea/pot.svg': picture('teal'),
  'content/water.md': markdown(
    {
      date: '2026-01-02',
      tags: ['tea'],
      author: { name: 'News Desk', url: 'https://desk.example/' },
    },
    '# Water\n\nUse it cold.',
  ),
  'content/note.md': markdown({ title: '', date: '2026-01-01' }, 'Out of milk.'),
};

const card = (name, more = {}) =>
  expect.objectContaining({ type: ['h-card'], properties: { name: [name], ...more } });

describe.each(themes)('%s', (theme) => {
  async function parser() {
    const site = await buildSite(withTheme(theme, files));
    expect(site.messages).toEqual([]);
    return (url) => mf2(site.text(url), { baseUrl: home + url.slice(1) }).items;
  }

  test('an article is one h-entry, whose content is its body alone', async () => {
    const [entry, ...others] = (await parser())('/tea/');
    expect(entry).toEqual({
      type: ['h-entry'],
      properties: {
        name: ['Tea, properly'],
        summary: ['Warm the pot.'],
        url: [`${home}tea/`],
        uid: [`${home}tea/`],
        author: [card('The editors')],
        published: ['2026-01-03T09:30:00+01:00'],
        updated: ['2026-02-01'],
        category: ['tea', 'pots'],
        featured: [expect.toSatisfy((one) => (one.value ?? one) === `${home}tea/pot.svg`)],
        content: [{ value: 'Boil water.', html: `<p>Boil <a href="${home}water/">water</a>.</p>` }],
      },
    });
    expect(others).toEqual([card('The editors', { url: [home], uid: [home] })]);
  });

  test("an entry has its own author, its body's title, and no name if it is a note", async () => {
    const parse = await parser();
    expect(parse('/water/')[0].properties).toMatchObject({
      name: ['Water'],
      author: [card('News Desk', { url: ['https://desk.example/'] })],
    });
    const { name, content } = parse('/note/')[0].properties;
    expect([name, content[0].value]).toEqual([undefined, 'Out of milk.']);
    expect(parse('/')[0].children[2].properties).toEqual({
      url: [`${home}note/`],
      published: ['2026-01-01'],
      summary: ['Out of milk.'],
    });
  });

  test.each([
    ['/', 'Example', ['tea', 'water', 'note']],
    ['/content/', 'Archive', ['tea', 'water', 'note']],
    ['/tags/tea/', 'tea', ['tea', 'water']],
  ])('%s is an h-feed', async (url, name, slugs) => {
    const [feed] = (await parser())(url);
    expect(feed.type).toEqual(['h-feed']);
    expect(feed.properties).toEqual({
      name: [name],
      url: [home + url.slice(1)],
      author: [card('The editors')],
    });
    expect(feed.children.map(({ type, properties }) => [type, properties.url])).toEqual(
      slugs.map((slug) => [['h-entry'], [`${home}${slug}/`]]),
    );
    expect(feed.children[1].properties).toMatchObject({
      name: ['Water'],
      published: ['2026-01-02'],
    });
  });
});
