import { existsSync, readdirSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../core/test/site.js';
import { unpack } from '../src/exports/unpack.js';
import { describeImport, importSite } from '../src/index.js';
import { limits } from '../src/limits.js';
import { item, substackExport, wordpressExport } from './exports.js';
import { folderWith } from './folder.js';
import { imported } from './imported.js';

const blog = wordpressExport([item('tea'), item('cake', 'Text.', { post_password: 'a' })]);

/** The options to import one file into a folder that does not exist yet. */
function optionsFor(content, name = 'blog.xml') {
  return { source: join(folderWith({ [name]: content }), name), root: join(folderWith(), 'a/new') };
}

test('the report says what came in, what was decided, and what needs a person', async () => {
  const report = describeImport(await importSite(optionsFor(blog)), 'new', false);
  expect(report.split('\n').filter((line) => /^\S/.test(line))).toEqual([
    'Imported 1 article and 0 pages from WordPress into new, in 5 files.',
    'Not published, as before: 1 file.',
    'Kept 7 of 8 old URLs.',
    'Decided for you:',
    "Old URLs that no longer answer. Add each that matters to a page's `aliases`:",
    'Needs you:',
  ]);
});

test('a dry run gives the same result, and writes nothing', async () => {
  const options = optionsFor(blog);
  const result = await importSite({ ...options, dryRun: true });
  expect(existsSync(join(options.root, '..'))).toBe(false);
  expect(await importSite(options)).toEqual(result);
});

test('`baseUrl` wins over the source’s address', async () => {
  const site = await imported({ 'blog.xml': blog }, { baseUrl: 'https://new.example/' });
  expect(JSON.parse(site.file('site/site.json')).siteUrl).toBe('https://new.example/');
  expect(site.page('/2020/03/tea/').texts('h1')).toEqual(['tea']);
});

test('`from` chooses between two kinds in one folder', async () => {
  const files = { 'blog.xml': blog, ...substackExport([{ post_id: '1.tea' }]) };
  expect((await imported(files)).report.from).toBe('wordpress');
  expect((await imported(files, { from: 'substack' })).report.from).toBe('substack');
  await expect(imported({ 'a.txt': '' }, { from: 'wordpress' })).rejects.toThrow('not a WordPress');
  await expect(imported({ 'a.txt': '' })).rejects.toThrow('no kind of site or export');
});

describe('the root', () => {
  test('keeps its own files', async () => {
    const root = folderWith({ '.gitignore': 'mine', 'README.md': 'mine' });
    await importSite({ ...optionsFor(blog), root });
    expect(readFiles(root)).toMatchObject({ '.gitignore': 'mine', 'README.md': 'mine' });
  });

  test('must not hold a site, or lie within the source', async () => {
    const root = folderWith({ 'content/a.md': 'Mine' });
    await expect(importSite({ ...optionsFor(blog), root })).rejects.toThrow(
      'only makes a new site',
    );
    const source = folderWith({ 'blog.xml': blog });
    await expect(importSite({ source, root: join(source, 'new') })).rejects.toThrow('only read');
  });

  test('is as it was after a failure midway', async () => {
    const options = optionsFor(blog);
    function onProgress({ stage }) {
      if (stage === 'writing file 2') throw new Error('The disk is full');
    }
    await expect(importSite({ ...options, onProgress })).rejects.toThrow('The disk is full');
    expect(readdirSync(join(options.root, '../..'))).toEqual([]);
  });
});

describe('nothing outside the source is reached', () => {
  test.each(['../out.xml', '..\\..\\out.xml', 'a/../../out.xml'])(
    'by the entry %s',
    async (name) => {
      const options = optionsFor(zipSync({ [name]: strToU8(blog) }), 'a.zip');
      await expect(importSite(options)).rejects.toThrow('leads outside it');
      expect(readdirSync(join(options.root, '../..'))).toEqual([]);
    },
  );

  test('by a link, or the id of a post', async () => {
    const top = folderWith({
      'secret.html': 'SECRET',
      'export/posts/0.html': '',
      'export/posts.csv': substackExport([{ post_id: '1.tea' }, { post_id: '../../secret' }])[
        'posts.csv'
      ],
    });
    symlinkSync(join(top, 'secret.html'), join(top, 'export/posts/1.tea.html'));
    const root = folderWith();
    const { problems } = await importSite({ source: join(top, 'export'), root });
    expect(problems.filter(({ rule }) => rule === 'import-outside-source')).toHaveLength(2);
    expect(Object.values(readFiles(root)).join()).not.toContain('SECRET');
  });
});

describe('limits', () => {
  test('an export that is too large is refused unread', async () => {
    const options = optionsFor(blog);
    truncateSync(options.source, limits.exportBytes + 1);
    await expect(importSite(options)).rejects.toThrow('is over 2048 MB');
  });

  test('an archive is refused once it unpacks to too much, whatever it claims', async () => {
    const honest = Buffer.from(zipSync({ 'a.xml': new Uint8Array(2 ** 21) }));
    const lying = Buffer.from(honest);
    // The size that the entry's header gives.
    lying.writeUInt32LE(1, 22);
    for (const zip of [honest, lying]) {
      const { source } = optionsFor(zip, 'a.zip');
      await expect(unpack(source, folderWith(), 2 ** 20)).rejects.toThrow('unpacks to over 1 MB');
    }
  });

  test('an archive that was cut off is refused', async () => {
    const zip = zipSync({ 'a.xml': strToU8(blog) }).slice(0, -40);
    await expect(importSite(optionsFor(zip, 'a.zip'))).rejects.toThrow('damaged or incomplete');
  });
});
