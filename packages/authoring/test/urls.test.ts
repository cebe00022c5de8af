import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { buildAt, createSite, markdown, readFiles, writeFiles } from '../../core/test/site.js';

/** A site on record, of which `/gone/` has since vanished and `/fresh/` is new. */
async function changedSite() {
  const root = createSite({
    'content/kept.md': 'K',
    'content/gone.md': 'G',
    'content/secret.md': markdown({ draft: true }),
  });
  expect((await stampwork(root, 'urls', 'record', '--json')).json().recorded).toEqual([
    '/feed.xml',
    '/gone/',
    '/kept/',
  ]);
  writeFiles(root, { 'content/gone.md': null, 'content/fresh.md': 'F' });
  return root;
}

test('list, record and retire work while a URL has vanished', async () => {
  const root = await changedSite();
  expect((await stampwork(root, 'urls', 'list')).out).toBe(
    'recorded  feed  /feed.xml\nnew       page  /fresh/\nvanished  page  /gone/\nrecorded  page  /kept/\n',
  );
  expect((await stampwork(root, 'urls', 'record', '--json')).json()).toEqual({
    recorded: ['/fresh/'],
    vanished: ['/gone/'],
  });
  expect((await buildAt(root)).ok).toBe(false);

  expect(await stampwork(root, 'urls', 'retire', 'https://example.org/gone')).toMatchObject({
    code: 0,
    out: 'Retired /gone/\n',
  });
  expect((await stampwork(root, 'urls', 'retire', '/gone/')).out).toBe('Retired already.\n');
  expect((await stampwork(root, 'urls', 'list')).out).toContain('withdrawn  page  /gone/\n');
  expect((await buildAt(root)).files()).toHaveProperty(['gone/index.html']);
});

test.each([
  ['/kept/', '`/kept/` still answers.'],
  ['/fresh/', '`/fresh/` still answers.'],
  ['/gnoe/', '`/gnoe/` is not in `site/urls.json`. Did you mean `/gone/`?'],
])('%s cannot be retired, and then none is', async (url, message) => {
  const root = await changedSite();
  const before = readFiles(root);
  expect(await stampwork(root, 'urls', 'retire', '/gone/', url)).toMatchObject({
    code: 1,
    err: expect.stringContaining(message),
  });
  expect(readFiles(root)).toEqual(before);
});

test.each([
  { 'site/urls.json': '<<<<<<< HEAD\n' },
  { 'site/urls.json': '{"version": 99, "urls": {}}' },
  { 'content/a.md': markdown({ status: 'publshed' }) },
])('nothing is recorded over %j', async (files) => {
  const root = createSite(files);
  const before = readFiles(root);
  expect((await stampwork(root, 'urls', 'record')).code).toBe(1);
  expect(readFiles(root)).toEqual(before);
});

test('a fault in a row of data is told with its row', async () => {
  const root = createSite({ 'content/books/_pages.csv': 'title,date\nTea,soon\n' });
  expect((await stampwork(root, 'urls', 'list')).err).toContain('_pages.csv:2:1: error: Row 2');
});
