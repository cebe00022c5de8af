import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildAt, createSite, markdown, settings } from '../../core/test/site.js';
import { downloadFiles, importSite, isImportOf } from '../src/index.js';
import { item, wordpressExport } from './exports.js';
import { folderWith } from './folder.js';

/** A GIF of one pixel. Its last byte tells it from others. */
const gif = (mark = 0) =>
  Buffer.concat([
    Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64'),
    Buffer.of(mark),
  ]);
const quick = { retryDelays: [0, 0] };

/** A server on loopback. `respond` is also told how many times the path was asked for before. */
async function serve(respond) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    respond(response, url, requests.filter((one) => one === url).length);
    requests.push(url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { host: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

function siteWith(body, fields = {}) {
  const file = 'content/tea/index.md';
  const root = createSite({ [file]: markdown({ title: 'Tea', ...fields }, body) });
  return { root, text: () => readFileSync(join(root, file), 'utf8') };
}

test('images come into the article’s folder, and nothing else in the file changes', async () => {
  const { host, requests } = await serve((response, url) => response.end(gif(url.length)));
  const bodyWith = (a, b, c) =>
    `[![A](${a} "Cat")](${host}/page) ![B][b]\n\n> <img alt='x' src="${c}">\n\n\`![](${host}/code.gif)\`\n\n[b]: ${b}`;
  const { root, text } = siteWith(
    bodyWith(`${host}/a.gif`, `${host}/other/a.gif`, `${host}/show.php?a=1&amp;b=2`),
    { thumbnail: `${host}/a.gif` },
  );
  const progress: unknown[] = [];
  const result = await downloadFiles({ root, onProgress: (step) => progress.push(step) });
  expect(result).toEqual({ saved: 3, problems: [] });
  expect(requests.sort()).toEqual(['/a.gif', '/other/a.gif', '/show.php?a=1&b=2']);
  const [first, second] = text().includes('](a.gif') ? ['a.gif', 'a-2.gif'] : ['a-2.gif', 'a.gif'];
  expect(text()).toBe(
    markdown({ title: 'Tea', thumbnail: first }, bodyWith(first, second, 'show.gif')),
  );
  expect(readFileSync(join(root, 'content/tea', first))).toEqual(gif('/a.gif'.length));
  expect(progress).toContainEqual({ stage: 'downloading', done: 0, total: 3 });
  expect((await buildAt(root)).messages).toEqual([]);
});

test('a file on the old host keeps its URL, and a draft’s files are not published', async () => {
  const { host } = await serve((response, url) =>
    response.end(url.endsWith('.gif') ? gif() : 'PDF'),
  );
  const body = (name) =>
    `<img src="/wp-content/${name}.gif"> <a href="${host}/wp-content/${name} 1.pdf">PDF</a>`;
  const items = ['open', 'hidden'].map((name) =>
    item(name, body(name), {
      post_type: 'page',
      link: `${host}/${name}/`,
      status: name === 'open' ? 'publish' : 'draft',
    }),
  );
  const source = join(folderWith({ 'a.xml': wordpressExport(items, host) }), 'a.xml');
  const root = folderWith();
  await importSite({ source, root, baseUrl: 'https://new.example/' });
  expect([isImportOf(root, source), isImportOf(root, root)]).toEqual([true, false]);
  expect(await downloadFiles({ root })).toEqual({ saved: 4, problems: [] });
  const site = await buildAt(root);
  expect(site.messages).toEqual([]);
  expect(site.page('/open/').values('.prose a', 'href')).toEqual(['/wp-content/open%201.pdf']);
  expect(Object.keys(site.files()).filter((name) => /\.(?:gif|pdf)$/.test(name))).toEqual([
    'open.gif',
    'wp-content/open 1.pdf',
  ]);
});

test.each([
  ['a server’s error', (response) => response.writeHead(503).end()],
  ['a dropped connection', (response) => response.destroy()],
  [
    'half a file',
    (response) =>
      response.writeHead(200, { 'content-length': 99 }).write(gif(), () => response.destroy()),
  ],
])('it tries again after %s', async (_, fail) => {
  const { host, requests } = await serve((response, _url, before) =>
    before < 2 ? fail(response) : response.end(gif()),
  );
  const { root } = siteWith(`![](${host}/a.gif)`);
  expect(await downloadFiles({ root, ...quick })).toEqual({ saved: 1, problems: [] });
  expect(requests).toHaveLength(3);
});

test.each([
  ['the server answered 404', (response) => response.writeHead(404).end(), {}],
  ['the server sent no image that browsers show', (response) => response.end('<p>For sale'), {}],
  [
    'an SVG from another host could run scripts on yours',
    (response) => response.end('<svg width="1" height="1"></svg>'),
    {},
  ],
  [
    'it is over 1 MB',
    (response) => response.write(Buffer.alloc(2 ** 20 + 1)),
    { maxBytes: 2 ** 20 },
  ],
  ['the server fell silent', () => {}, { timeout: 20, retryDelays: [] }],
])('an image stays remote if %s', async (reason, respond, options) => {
  const { host } = await serve(respond);
  const { root, text } = siteWith(`![](${host}/a.gif)`);
  const before = text();
  const { problems } = await downloadFiles({ root, ...quick, ...options });
  expect(problems).toMatchObject([
    {
      file: 'content/tea/index.md',
      line: 4,
      message: `\`${host}/a.gif\` stays remote, since ${reason}.`,
    },
  ]);
  expect(text()).toBe(before);
  expect(readdirSync(join(root, 'content/tea'))).toEqual(['index.md']);
});

test('a second run only fetches what the first did not', async () => {
  const { host, requests } = await serve((response, url, before) =>
    url === '/b.gif' && before === 0 ? response.writeHead(404).end() : response.end(gif()),
  );
  const { root, text } = siteWith(`![](${host}/a.gif) ![](${host}/b.gif)`);
  expect((await downloadFiles({ root })).problems).toHaveLength(1);
  expect(await downloadFiles({ root })).toEqual({ saved: 1, problems: [] });
  expect(requests.sort()).toEqual(['/a.gif', '/b.gif', '/b.gif']);
  expect(text()).toContain('![](a.gif) ![](b.gif)');
});

test('an address cannot name a place outside the site, or a hidden file', async () => {
  const { host, requests } = await serve((response) => response.end('Text'));
  const root = createSite({
    'site/site.json': settings({ siteUrl: host }),
    'content/a.md': markdown(
      { title: 'A' },
      `[a](${host}/a%2F..%2F..%2F..%2Fa.txt) [b](${host}/.git/a.txt)`,
    ),
  });
  expect(await downloadFiles({ root })).toEqual({ saved: 0, problems: [] });
  expect(requests).toEqual([]);
});

test('an enclosure keeps its URL on the site’s own host, and else goes beside its article', async () => {
  const own = await serve((response) => response.end('Own sound'));
  const other = await serve((response) =>
    response.writeHead(200, { 'content-type': 'Audio/MPEG; x=y' }).end('Sound'),
  );
  const episode = (enclosure) => `---\ntitle: A\ndate: 2020-01-02\nenclosure:${enclosure}\n---\n`;
  const root = createSite({
    'site/site.json': settings({ siteUrl: own.host }),
    'content/a/index.md': episode(`\n  url: ${own.host}/media/a.mp3\n  length: 0`),
    'content/b/index.md': episode(` ${other.host}/play/b?from=feed`),
  });
  expect(await downloadFiles({ root })).toEqual({ saved: 2, problems: [] });
  const site = await buildAt(root);
  expect(site.messages).toEqual([]);
  expect(
    site
      .text('/feed.xml')
      .match(/<enclosure [^>]*>/g)
      .sort(),
  ).toEqual([
    `<enclosure url="${own.host}/b/b.mp3" length="5" type="audio/mpeg"/>`,
    `<enclosure url="${own.host}/media/a.mp3" length="9" type="audio/mpeg"/>`,
  ]);
});

test('an enclosure of another host stays remote if it is of no known kind', async () => {
  const { host } = await serve((response) => response.end('<svg></svg>'));
  const { root } = siteWith('Text.', { enclosure: { url: `${host}/a.svg`, length: 1 } });
  const { problems } = await downloadFiles({ root });
  expect(problems[0].message).toContain('the server sent no sound, video or book');
});

test.each([
  ['Text/HTML; charset=UTF-8', 'Gone'],
  ['application/xhtml+xml', 'Gone'],
  ['application/pdf', '\n<!DOCTYPE html><p>Gone'],
])('a page in place of a PDF is refused: %s', async (type, body) => {
  const { host } = await serve((response) =>
    response.writeHead(200, { 'content-type': type }).end(body),
  );
  const root = createSite({
    'site/site.json': settings({ siteUrl: host }),
    'content/a.md': markdown({ title: 'A' }, `[a](${host}/a.pdf)`),
  });
  const { saved, problems } = await downloadFiles({ root });
  expect([saved, problems[0].message]).toEqual([0, expect.stringContaining('sent a page')]);
});

test.each([
  ['seconds', '1'],
  ['a date', 'Sun, 06 Nov 1994 08:49:38 GMT'],
  ['a date without a zone', 'Sun Nov  6 08:49:38 1994'],
])('it waits as long as `Retry-After` says in %s', async (_, asked) => {
  const times: number[] = [];
  const { host } = await serve((response, _url, before) => {
    times.push(performance.now());
    const headers = { date: 'Sun, 06 Nov 1994 08:49:37 GMT', 'retry-after': asked };
    return before === 0 ? response.writeHead(429, headers).end() : response.end(gif());
  });
  const { root } = siteWith(`![](${host}/a.gif)`);
  expect((await downloadFiles({ root, ...quick })).saved).toBe(1);
  expect(times[1] - times[0]).toBeGreaterThan(990);
});

test.each([
  ['asks for a wait of 60 minutes', 503, { 'retry-after': '3600' }, 1],
  ['its redirects go round in a circle', 302, { location: '/a.gif' }, 21],
  ['it leads to no web address', 302, { location: 'about:blank' }, 1],
])('it does not try again if %s', async (reason, status, headers, asked) => {
  const { host, requests } = await serve((response) => response.writeHead(status, headers).end());
  const { root } = siteWith(`![](${host}/a.gif)`);
  const { problems } = await downloadFiles({ root, ...quick });
  expect([problems[0].message, requests.length]).toEqual([expect.stringContaining(reason), asked]);
});
