import sharp from 'sharp';
import { expect, test } from 'vitest';
import { buildByCommand, install } from '../../../core/test/bundle.js';
import { buildAt, createSite, readFiles } from '../../../core/test/site.js';
import { recipes } from '../recipes.js';

async function follow(title, files = {}, ...packages) {
  const root = createSite({ ...recipes[title].files, ...files });
  install(root, ...packages);
  const site = await buildAt(root, { strict: true });
  expect(site.messages).toEqual([]);
  return site;
}

test('diagrams', async () => {
  const page = (await follow('Diagrams', {}, 'beautiful-mermaid')).page('/tea/');
  expect(page.values('.prose img', 'alt')).toEqual(['First boil, then brew']);
  const svg = Buffer.from(page.values('.prose img', 'src')[0].split(',')[1], 'base64').toString();
  expect(svg).toMatch(/>Boil<.*>Brew</s);
  expect(svg.match(/https?:[^"')]*/g)).toEqual(['http://www.w3.org/2000/svg']);
});

test('a video', async () => {
  const site = await follow('A video', { 'content/tea/pouring.mp4': 'Film' });
  expect(site.page('/tea/').values('figure video', 'src')).toEqual(['/tea/pouring.mp4']);
  expect(site.page('/tea/').texts('figcaption em')).toEqual(['slowly']);
  expect(site.text('/tea/pouring.mp4')).toBe('Film');
  const without = await site.rebuild({ 'content/tea/pouring.mp4': null }, {});
  expect(without.messages).toEqual([expect.stringMatching(/warning: .*pouring\.mp4/)]);
});

test('a gallery', async () => {
  const create = { width: 1000, height: 500, channels: 3, background: 'red' };
  const photo = await sharp({ create }).jpeg().toBuffer();
  const site = await follow('A gallery', {
    'content/garden/rose.jpg': photo,
    'content/garden/lily.jpg': photo,
  });
  expect(site.page('/garden/').values('.gallery p > img[srcset]', 'width')).toEqual([1000, 1000]);
});

test('an edit link', async () => {
  const site = await follow('An edit link', { 'content/notes/tea.md': 'Text.' });
  expect(site.page('/notes/tea/').values('a[href*=github]', 'href')).toEqual([
    'https://github.com/OWNER/REPOSITORY/edit/main/content/notes/tea.md',
  ]);
});

test('comments', async () => {
  const site = await follow('Comments', { 'content/tea.md': '---\ndate: 2026-01-01\n---\nText.' });
  expect(site.page('/tea/').values('script[src*=giscus]', 'dataMapping')).toEqual(['pathname']);
  expect(site.text('/') + site.text('/feed.xml')).not.toContain('giscus');
});

const teaPost =
  '---\ntitle: Tea, *properly*\ndate: 2026-01-09\ntags: [kitchen]\n---\nWarm the pot.';

test('a JSON index', async () => {
  const site = await follow('A JSON index', { 'content/tea.md': teaPost });
  expect(JSON.parse(site.text('/posts.json'))).toEqual([
    {
      title: 'Tea, properly',
      url: '/tea/',
      date: '2026-01-09',
      excerpt: 'Warm the pot.',
      tags: ['kitchen'],
    },
  ]);
});

test('a social card', async () => {
  const root = createSite({
    ...recipes['A social card for each post'].files,
    'content/tea.md': teaPost,
  });
  install(root, 'satori', 'sharp', '@fontsource/inter');
  expect(await buildByCommand(root, ['--strict'])).toMatchObject({ ok: true, problems: [] });
  const files = readFiles(`${root}/build`);
  expect(files['tea/index.html']).toContain(
    'property="og:image" content="https://example.org/tea/card.png"',
  );
  expect(files['index.html']).not.toContain('og:image');
  const card = sharp(Buffer.from(files['tea/card.png'], 'latin1'));
  expect(await card.metadata()).toMatchObject({ format: 'png', width: 1200, height: 630 });
  // On a dark ground, the title is white, and the line at the foot is pale blue.
  async function reddest(top) {
    const half = await card.clone().extract({ left: 0, top, width: 1200, height: 315 }).toBuffer();
    return (await sharp(half).stats()).channels[0].max;
  }
  expect([await reddest(0), await reddest(315)]).toEqual([0xff, 0xa8]);
});
