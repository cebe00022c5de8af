import { expect, test } from 'vitest';
import { buildSite } from '../../core/test/site.js';
import { indexSite } from '../../routes/test/site.js';

const problemsOf = (line) => indexSite({ 'content/a.md': `---\n${line}\n---\n` }).messages;

test.each([
  ['stauts: draft', '`stauts` does not make this a draft. Did you mean `status`?'],
  ['Staus: Unlisted', 'Did you mean `status`?'],
  ['is_draft: yes', 'Did you mean `draft`?'],
  ['daft: ture', 'Did you mean `draft`?'],
  ['publised: false', 'Did you mean `published`?'],
  ['publish_at: 2099-01-01', 'Did you mean `publishAt`?'],
  ['expiry-date: 2001-01-01', 'Did you mean `expiryDate`?'],
  ['published: flase', '`published` cannot be `flase`, so it withholds nothing.'],
  ['published: Nein', '`published` cannot be `Nein`'],
  ['published: not yet', '`published` cannot be `not yet`'],
  ['published: 否', '`published` cannot be `否`'],
  ['published: false,', '`published` cannot be `false,`'],
  ['publish: maybe', '`publish` cannot be `maybe`'],
  ['publish: 2099-01-01', '`publish` cannot be `2099-01-01`'],
  ['headless: treu', '`headless` cannot be `treu`'],
  ['expiryDate: yesterday', '`expiryDate` cannot be `yesterday`'],
  ['build: {render: nevr}', 'Did you mean `never`?'],
  ['build: {rendr: never}', '`rendr` is no build option.'],
  ['password: x', '`password` does not protect a page'],
  ['password: x\nstatus: unlisted', '`password` does not protect a page'],
  ['unlisted: true', '`unlisted` does not withhold a page'],
  ['private: true\ndraft: false', '`private` does not withhold a page'],
  ['public: false', '`public` does not withhold a page'],
  ['visibility: private', '`visibility` does not withhold a page'],
  ['params: {status: draft}', '`status` has no effect within `params`.'],
  ['extra: {password: x}', '`password` does not protect a page'],
])('%j gets a warning', (line, message) => {
  expect(problemsOf(line)).toEqual([expect.stringContaining(message)]);
  expect(problemsOf(line)[0]).toMatch(/^content\/a\.md:2:1: warning: /);
});

test.each([
  'published: 1965',
  'published: Spring 1965',
  'published: Penguin',
  'published: WAHR',
  'published: https://example.org/no/',
  'published_at: 2001-01-01',
  'publisher: No Starch Press',
  'craft: true',
  'drafts: 3',
  'state: Ohio',
  'stats: true',
  'hidden: false',
  'password: ""',
  'expiryDate: never',
  'cover: {hidden: true}',
  'book: {published: false}',
  'build: {list: always, publishResources: true}',
  'unlisted: true\nstatus: unlisted',
  'password: x\ndraft: true',
])('%j gets none', (line) => {
  expect(problemsOf(line)).toEqual([]);
});

test('a cascade and a row are reported where they are written, and a strict build fails', async () => {
  const site = await buildSite(
    {
      'content/notes/_index.md': '---\ntitle: Notes\ncascade:\n  stauts: draft\n---\n',
      'content/notes/a.md': 'A',
      'content/notes/b.md': 'B',
      'content/teas/_pages.csv': 'title;published\nAssam;WAHR\nSencha;FALSCH\n',
    },
    { strict: true },
  );
  expect(site.problems).toMatchObject([
    { rule: 'ignored-draft', file: 'content/notes/_index.md', line: 3 },
    { rule: 'ignored-draft', file: 'content/teas/_pages.csv', line: 3 },
  ]);
  expect(site.files()).toEqual({});
});

test("a key on which a query filters is the site's own", () => {
  const site = indexSite({
    'site/queries.json': '{"shown": {"source": "blog", "fields": {"hidden": false}}}',
    'content/a.md': '---\nhidden: true\n---\n',
  });
  expect(site.messages).toEqual([]);
});
