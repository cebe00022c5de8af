import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../core/test/site.js';

test.each([
  [
    '<div data-query="all-tags" data-view="link"></div>',
    'A `<div>` is not a slot. Put these attributes on a `<template>` inside it.',
  ],
  [
    '<template data-querry="all-tags" data-view="link"></template>',
    'This `data-view` has nothing to stamp. Add `data-query` or `data-field`.',
  ],
  ['<b data-field="site.autor"></b>', '`site` has no field `autor`. Did you mean `author`?'],
])('%s gets a warning', async (html, message) => {
  const site = await buildSite({ 'site/templates/home.html': html });
  expect(site.messages).toEqual([`site/templates/home.html:1:1: warning: ${message}`]);
});

test.each([
  ['<b data-field="titel"></b>', 'Nothing has a field `titel`. Did you mean `title`?'],
  [
    '<b data-format-title="{isodate:yyyy}"></b>',
    'Nothing has a field `isodate`. Did you mean `isoDate`?',
  ],
  ['<b data-field-id="flavor"></b>', 'Nothing has a field `flavor`. Did you mean `flavour`?'],
  [
    '<main data-field="content"></main>',
    'Nothing has a field `content`. For the body, write `<template data-query="article-page"></template>`.',
  ],
  ['<b data-field="site.data.link"></b>', '`site/data/` has no file `link`. Did you mean `links`?'],
])('%s gets a notice', async (html, message) => {
  const site = await buildSite({
    'site/templates/home.html': html,
    'site/data/links.json': '[]',
    'content/a.md': markdown({ flavour: 'mint' }),
  });
  expect(site.messages).toEqual([`site/templates/home.html:1:1: info: ${message}`]);
});

test('keys of frontmatter and data, and names like no other, are fields', async () => {
  const site = await buildSite({
    'site/templates/home.html': ['Titel', 'tittle', 'urls', 'photographer']
      .map((name) => `<b data-field="${name}"></b>`)
      .join(''),
    'site/data/links.json': '[{"urls": 1}]',
    'content/a.md': markdown({ status: 'draft', titel: 'A', book: [{ tittle: 'B' }] }),
  });
  expect(site.messages).toEqual([]);
});

test('a slot in a file that is only copied gets a notice', async () => {
  const xml = '<rss>\n<template data-query="latest-posts" data-view="link"></template></rss>';
  const site = await buildSite({ 'site/pages/x.xml': xml, 'site/pages/plain.xml': '<rss/>' });
  expect(site.messages).toEqual([
    'site/pages/x.xml:2:1: info: Only `.html` files are stamped, so this slot is published as it is. For a feed, use `feeds` in `site.json`.',
  ]);
  expect(site.text('/x.xml')).toBe(xml);
});

test('a `meta` list with no title gets a notice, whose cure works', async () => {
  const site = await buildSite({ 'site/site.json': settings({ meta: [] }) });
  expect(site.problems).toMatchObject([{ severity: 'info', rule: 'no-title-tag', line: 4 }]);

  const meta = [JSON.parse(/\{.*\}/.exec(site.messages[0])[0])];
  const cured = await site.rebuild({ 'site/site.json': settings({ meta }) });
  expect(cured.messages).toEqual([]);
  expect(cured.page('/').texts('title')).toEqual(['Example']);
});
