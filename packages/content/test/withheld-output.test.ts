import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../core/test/site.js';
import { plainPhoto } from '../../images/test/media.js';

/** A site with every kind of output, whose public pages point at what is withheld. */
const site = {
  'site/site.json': settings({
    languages: { en: {}, de: {} },
    routes: { atom: true, jsonFeed: true, sectionFeed: true },
    redirects: ['html', '_redirects', 'htaccess', 'nginx'],
    taxonomies: { authors: {} },
    books: { '/all.epub': { query: 'all-published-posts', title: 'All' } },
  }),
  'content/notes/open/index.md': markdown(
    {
      date: '2024-01-01',
      tags: ['tea'],
      series: 'Teas',
      translationKey: 'tea',
      thumbnail: '../shut/a.jpg',
      enclosure: '../shut/a.mp3',
    },
    '[[shut]] [Page](../shut/index.md) [File](../shut/a.mp3) ![A](../shut/a.jpg) ![[a.jpg]] [Row](/rows/row/)',
  ),
};

const secretFields = {
  title: 'Secret title',
  summary: 'Secret summary',
  date: '2024-01-02',
  tags: ['tea', 'secret-tag'],
  series: ['Teas', 'Secret series'],
  authors: ['Secret author'],
  aliases: ['/secret-alias/'],
};
const secretBody =
  '## Secret heading\n\nSecret text, with a [link](/notes/open/) and ![A](/secret.jpg).';

/** The names of the output files that tell a secret, by their path or their content. */
function leaksIn(built) {
  expect(built.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const textOf = (name, content) =>
    name.endsWith('.epub')
      ? Object.values(unzipSync(Buffer.from(content, 'latin1'))).map((one) => strFromU8(one))
      : content;
  return Object.entries(built.files())
    .filter(([name, content]) => /secret/i.test(name + textOf(name, content)))
    .map(([name]) => name);
}

function filesWith(fields) {
  const page = (more = {}) => markdown({ ...secretFields, ...more, ...fields }, secretBody);
  return {
    ...site,
    'content/notes/shut/index.md': page({ slug: 'secret-slug' }),
    'content/notes/shut/a.jpg': Buffer.concat([plainPhoto, Buffer.from('Secret picture')]),
    'content/notes/shut/a.mp3': 'Secret sound',
    'content/secret.jpg': plainPhoto,
    'content/secret-folder/a.de.md': page({ translationKey: 'tea' }),
    'content/notes/_index.md': page({ aliases: [] }),
    'content/tags/tea/_index.md': page({ aliases: [] }),
    'content/rows/_pages.json': JSON.stringify([
      { ...secretFields, slug: 'row', aliases: [], body: secretBody, ...fields },
    ]),
  };
}

test('the site of these tests does tell what is published', async () => {
  expect(leaksIn(await buildSite(filesWith({})))).toEqual(
    expect.arrayContaining(['all.epub', 'feed.xml', '_redirects', 'secret.jpg']),
  );
});

test.each([
  { status: 'draft' },
  { status: 'review' },
  { status: 'archived' },
  { draft: true },
  { publish: false },
  { published: false },
  { headless: true },
  { build: { render: 'link' } },
  { publishAt: '2099-01-01' },
  { expiryDate: '2001-01-01' },
])('nothing of a page with %j is in any output', async (fields) => {
  expect(leaksIn(await buildSite(filesWith(fields)))).toEqual([]);
});

test('a build with drafts leaves nothing behind for the next one', async () => {
  const preview = await buildSite(filesWith({ draft: true }), { drafts: true });
  expect(leaksIn(await preview.rebuild({}, {}))).toEqual([]);
});

test('a draft in another format, or a copy of a page, is not published as an attachment', async () => {
  const built = await buildSite({
    'content/a/index.md': 'Text. %%Secret.%%',
    'content/a/index.md.save': 'Text. %%Secret.%%',
    'content/a/index.md_old': 'Text. %%Secret.%%',
    'content/a/next.mdx': markdown({ draft: true }, 'Secret.'),
    'content/a/next.html': markdown({ published: false }, 'Secret.'),
    'content/a/index.Rmd': markdown({ status: 'review' }, 'Secret.'),
    'content/a/later.qmd': markdown({ publishAt: '2099-01-01' }, 'Secret.'),
    'content/a/broken.qmd': '---\ndraft: true\nSecret.',
    'content/a/code.Rmd': markdown({ title: 'Code' }),
  });
  expect(leaksIn(built)).toEqual([]);
  expect(Object.keys(built.files())).toContain('a/code.Rmd');
});
