import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { toString as toText } from 'hast-util-to-string';
import { describe, expect, test } from 'vitest';
import { alignPages } from '../src/built/align.js';
import { decodeMarkup, openBuilt, parsePage } from '../src/built/folder.js';
import { folderWith } from './folder.js';

const teas = ['assam', 'oolong', 'sencha', 'rooibos', 'matcha'];
const prose = (tea) =>
  `<p>${`The ${tea} is steeped for a while, and poured. `.repeat(3)}</p><p>${`Drink the ${tea} warm. `.repeat(4)}</p>`;
const frame = (main) =>
  `<title>${/<h1>(On .*?)</.exec(main)?.[1]}</title><header><a href="/">Kettle</a></header><main>${main}</main><aside><p>${'All about the one who writes here. '.repeat(20)}</p></aside>`;

/** The body of the first page, as its place and the text that is left without its margins. */
async function firstBody(pages) {
  const alignment = await alignPages(pages, (html) => parsePage(html));
  const { element, place, margins, outside } = alignment.bodyOf(parsePage(pages[0]));
  const shown = (node) =>
    margins.has(node) ? '' : (node.value ?? node.children.map(shown).join(''));
  return { place, text: shown(element), outside };
}

describe('a body', () => {
  const post = (tea, body = prose(tea), after = '') =>
    frame(
      `<article class="post-${tea.length}00 post"><h1>On ${tea}</h1><div>May ${tea.length}, 2020</div><div class="text">${body}</div>${after}</article>`,
    );

  test.each([
    ['of prose', prose('chai')],
    ['of one word', '<p>Soon.</p>'],
    ['that is empty', ''],
    ['that is mostly one box', `<p>See:</p><div class="box">${prose('chai')}</div>`],
    [
      'that is mostly code',
      `<p>Run:</p><div class="code"><pre>${'brew();'.repeat(99)}</pre></div>`,
    ],
  ])('%s is found where the other pages have theirs', async (_, body) => {
    const { place } = await firstBody([post('chai', body), ...teas.map((tea) => post(tea))]);
    expect(place).toBe('body>main>article.post>div.text');
  });

  test('is not outweighed by comments, which are given as lying outside it', async () => {
    const comments = `<div id="comments">${prose('mate').repeat(4)}</div>`;
    const body = await firstBody([
      post('chai', undefined, comments),
      ...teas.map((tea) => post(tea)),
    ]);
    expect(body.place).toBe('body>main>article.post>div.text');
    const texts = body.outside.filter((one) => one.isMargin).map(({ nodes }) => toText(nodes[0]));
    expect(texts[1]).toContain('Drink the mate warm.');
  });

  test('has the title, date line and tags that share its container as margins', async () => {
    const pages = teas.map((tea, day) =>
      frame(
        `<h1>On ${tea}</h1><p>Posted on ${day + 1} May 2020</p>${prose(tea)}<ul class="labels"><li><a href="/t/${tea}">${tea}</a></ul>`,
      ),
    );
    expect((await firstBody(pages)).text).toBe(prose('assam').replace(/<.*?>/g, ''));
  });

  test.each(['h1', 'h2'])('keeps an `%s` that every post starts with', async (tag) => {
    const pages = teas.map((tea) => post(tea, `<${tag}>Introduction</${tag}>${prose(tea)}`));
    expect((await firstBody(pages)).text).toMatch(/^Introduction/);
  });

  test('keeps its opening, though every list of a small site shows that too', async () => {
    const excerpt = post('chai', '<p>Welcome.</p>');
    const pages = [post('chai', `<p>Welcome.</p>${prose('chai')}`), excerpt, excerpt, excerpt];
    expect((await firstBody(pages)).text).toContain('Welcome.');
  });
});

describe('built pages', () => {
  const page = '<!doctype html><p>Tea';

  test('of a mirror are found below its host, and told from feeds by their content', async () => {
    const path = folderWith({
      'example.org/blog/index.html': page,
      'example.org/blog/about': page,
      'example.org/blog/feed/index.html': '<?xml version="1.0"?><rss version="2.0"></rss>',
      'example.org/blog/style.css?ver=2': '',
      'example.org/blog/.env': '',
    });
    expect(await openBuilt(path, folderWith())).toMatchObject({
      mirrorOf: 'example.org/blog/',
      pages: ['about', 'index.html'],
      feeds: ['feed/index.html'],
      files: ['style.css?ver=2'],
    });
  });

  test('are read from an archive, whose entries cannot leave it', async () => {
    const zip = (name) =>
      join(folderWith({ 'a.zip': zipSync({ [name]: strToU8(page) }) }), 'a.zip');
    const built = await openBuilt(zip('public/index.html'), folderWith());
    expect(toText(built.read('index.html'))).toBe('Tea');
    const around = folderWith({ 'scratch/.keep': '' });
    await expect(openBuilt(zip('../a.html'), join(around, 'scratch'))).rejects.toThrow('outside');
    expect(readdirSync(around)).toEqual(['scratch']);
  });

  test('do not include what a link leads to outside', async () => {
    const path = folderWith({ 'index.html': page });
    symlinkSync(join(folderWith({ 'a.html': page }), 'a.html'), join(path, 'a.html'));
    expect((await openBuilt(path, folderWith())).pages).toEqual(['index.html']);
  });

  test.each([
    ['<meta charset="gb2312">', [0xb2, 0xe8], '茶'],
    ['<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">', [0xde], 'ч'],
    ['<meta charset="iso-8859-1">', [0x93, 0xe9], '“é'],
    ['<meta charset="iso-8859-1">', [0xc3, 0xa9], 'é'],
    ['<meta charset="nonsense">', [0x74, 0x68, 0xe9], 'thé'],
  ])('with %s are decoded as in a browser', (head, bytes, text) => {
    expect(decodeMarkup(Buffer.concat([Buffer.from(head), Buffer.from(bytes)]))).toBe(head + text);
  });

  test('that nest without end are refused', () => {
    expect(() => parsePage('<div>'.repeat(100_000))).toThrow('over 512 deep');
  });
});
