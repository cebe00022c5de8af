import fs from 'node:fs';
import { readMarkdown, sourceOf } from '@stampwork/content';
import { expect, test } from 'vitest';
import { buildSite, page, readContent, settings } from './content.js';

test.each([
  ['publish: false', 'draft'],
  ['Publish: "no"', 'draft'],
  ['status: published\npublish: false', 'draft'],
  ['headless: true', 'draft'],
  ['build: {render: never}', 'draft'],
  ['build:\n  render: link', 'draft'],
  ['_build: {render: false}', 'draft'],
  ['build: {list: never}', 'unlisted'],
  ['_build: {list: local}', 'unlisted'],
  ['expiryDate: 2021-01-01', 'archived'],
  ['unpublishdate: 2021-01-01', 'archived'],
  ['publish: true', 'published'],
  ['publish: Penguin', 'published'],
  ['headless: Chrome', 'published'],
  ['build: 1234', 'published'],
  ['build: {render: always, list: always}', 'published'],
  ['expiryDate: 2099-01-01', 'published'],
  ['expiryDate: never', 'published'],
  ['expiryDate: 0001-01-01T00:00:00Z', 'published'],
  ['published: 1965', 'published'],
  ['pubDate: Spring 2020', 'published'],
])('%j is %s', async (frontmatter, status) => {
  const site = await readContent({ 'content/a.md': page(frontmatter) });
  const live = status === 'published' || status === 'unlisted';
  expect(site.entry('a.md')).toMatchObject({ status, live, listed: status === 'published' });
  expect(site.messages).toEqual([]);
});

test.each(['pubdate', 'published'])('%s schedules a page', async (key) => {
  const site = await readContent({ 'content/a.md': page(`${key}: 2099-01-01`) });
  expect(site.urls).toEqual([]);
  expect(site.rules).toEqual(['scheduled']);
});

test.each(['expiryDate: 03/04/2021', 'pubdate: 2099-02-30'])('%s is an error', async (line) => {
  const site = await readContent({ 'content/a.md': page(line) });
  expect(site.urls).toEqual([]);
  expect(site.rules).toEqual(['invalid-date']);
});

test('a `_drafts` folder is only in the preview', async () => {
  const files = {
    'content/_drafts/a.md': page('status: published'),
    'content/notes/_drafts/b/index.md': '',
    'content/drafts/c.md': '',
  };
  expect((await readContent(files)).urls).toEqual(['/drafts/c/', '/drafts/']);
  expect((await readContent(files, { drafts: true })).urls).toContain('/_drafts/a/');
});

test('a future date, a draft section and `private` do not withhold, and say what does', async () => {
  const site = await readContent({
    'content/a.md': page('date: 2099-01-01'),
    'content/b.md': page('private: true'),
    'content/g/_index.md': page('draft: true'),
    'content/g/c.md': '',
  });
  expect(site.urls).toEqual(['/a/', '/b/', '/g/c/', '/g/']);
  expect(site.messages).toEqual([
    'content/a.md:2:1: info: This is published now, though it is dated 2099-01-01. To withhold it until then, add `publishAt: 2099-01-01`.',
    'content/b.md:2:1: warning: `private` does not withhold a page, so this is published. Write `status: draft` or `status: unlisted`, or rename the key.',
    'content/g/c.md:1:1: info: This is published, though `content/g/_index.md` is not. To withhold the whole section, add `cascade: { draft: true }` there.',
  ]);
});

test('a cascade hands build options down', async () => {
  const site = await readContent({
    'content/g/_index.md': page('cascade: {build: {render: never}}'),
    'content/g/a.md': '',
  });
  expect(site.urls).toEqual([]);
});

test('a section without a page still counts in the URLs below it', async () => {
  const site = await readContent({
    'site/site.json': settings({ permalinks: { page: { g: '/:sections/:filename/' } } }),
    'content/g/h/_index.md': page('build: {render: never}'),
    'content/g/h/a.md': '',
  });
  expect(site.urls).toEqual(['/g/h/a/', '/g/']);
  expect(site.messages).toEqual([]);
});

test('private files are not published with their bundles', async () => {
  const site = await buildSite({
    'content/a/index.md': 'Text.\n\n%% ![[my private.pdf]] [x](b%20c.pdf) %%\n',
    'content/a/my private.pdf': '',
    'content/a/b c.pdf': '',
    'content/a/_drafts/d.pdf': '',
    'content/a/ate.pdf': '',
    'content/e/index.md': page('build: {publishResources: false}', '[f](f.pdf)'),
    'content/e/f.pdf': '',
    'content/e/g.pdf': '',
    'content/h/index.md': page('headless: true'),
    'content/h/i.pdf': '',
    'content/j.md': '%% [k](k/l.pdf) ![[m.pdf]] [mine](ate.pdf) %%',
    'content/k/index.md': 'K',
    'content/k/l.pdf': '',
    'content/k/m.pdf': '',
  });
  const published = Object.keys(site.files());
  expect(published.filter((file) => file.endsWith('.pdf')).sort()).toEqual([
    'a/ate.pdf',
    'e/f.pdf',
  ]);
});

test('a body is refused once its file has changed', async () => {
  const site = await readContent({ 'content/a.md': 'Public.\n' });
  const source = sourceOf(site.entry('a.md'));
  expect(readMarkdown(site.root, source)).toBe('Public.\n');
  fs.writeFileSync(`${site.root}/content/a.md`, page('status: draft', 'Secret.'));
  expect(() => readMarkdown(site.root, source)).toThrow('saved during the build');
});
