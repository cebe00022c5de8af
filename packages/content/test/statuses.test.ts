import { expect, test } from 'vitest';
import { article, buildSite, indexSite, markdown, plainTemplates } from '../../routes/test/site.js';

const hidden = Object.fromEntries(
  ['draft', 'review', 'archived'].flatMap((status, index) => [
    [
      `content/2019/01/01/0${index}-${status}/article.md`,
      article(
        { status, title: status, tags: ['secret'], series: 'secret', aliases: [`/${status}`] },
        '![](assets/secret.svg)',
      ),
    ],
    [`content/2019/01/01/0${index}-${status}/assets/secret.svg`, '<svg/>'],
  ]),
);

test('unpublished files change no byte of the output, whatever a query asks for', async () => {
  const files = {
    'site/queries.json': '{"drafts": {"status": "draft"}}',
    'site/pages/drafts.html': '<template data-query="drafts" data-view="summary"></template>',
    'content/2026/01/01/01-a/article.md': article({ title: 'A' }),
  };
  const site = await buildSite({
    ...files,
    ...hidden,
    'content/plans/one.md': markdown({ draft: true }, '![](secret.svg)'),
    'content/plans/secret.svg': '<svg/>',
    'content/later/index.md': markdown({ publishAt: '2999-01-01' }),
    'content/later/secret.svg': '<svg/>',
  });
  expect(site.ok).toBe(true);
  expect(site.files()).toEqual((await buildSite(files)).files());
});

test('a preview shows drafts and reviews, but nothing archived', () => {
  expect(indexSite(hidden, { drafts: true }).query('latest-posts')).toEqual(['review', 'draft']);
});

test("a draft's files stay unpublished when a page names them, or a translation is out", async () => {
  const site = await buildSite({
    ...plainTemplates,
    'site/site.json':
      '{"siteName": "A", "siteUrl": "https://example.org", "languages": {"en": {}, "de": {}}}',
    'content/a.md': '[x](b/secret.txt)',
    'content/b/index.md': markdown({ draft: true }),
    'content/b/secret.txt': '',
    'content/c/index.md': '[x](open.txt)',
    'content/c/index.de.md': markdown({ draft: true }, '[x](secret.txt)'),
    'content/c/open.txt': '',
    'content/c/secret.txt': '',
  });
  expect(site.messages).toEqual([
    'content/a.md:1:1: warning: `b/secret.txt` is not published, so this is left without a link. Publish it, or remove the link.',
  ]);
  expect(Object.keys(site.files()).filter((name) => name.endsWith('.txt'))).toEqual([
    'c/open.txt',
    'robots.txt',
  ]);
});

test('an unlisted article has a page, and no other file speaks of it', async () => {
  const site = await buildSite({
    'content/posts/hush.md': markdown({ date: '2026-01-01', status: 'unlisted', tags: ['hush'] }),
    'content/posts/open.md': markdown({ date: '2026-01-02' }),
  });
  const speaking = Object.entries(site.files()).filter(([name, text]) => /hush/i.test(name + text));
  expect(speaking.map(([name]) => name)).toEqual(['posts/hush/index.html']);
});

test('an `article.md` must have a status', () => {
  const site = indexSite({ 'content/2026/01/01/01-a/article.md': markdown({ title: 'A' }) });
  expect(site.messages).toEqual([
    'content/2026/01/01/01-a/article.md:1:1: error: An `article.md` must have a status. Add `status: published` or `status: draft`.',
  ]);
  expect(site.query('latest-posts')).toEqual([]);
});

test.each(['publishAt', 'publishDate'])('`%s` withholds a file until then', (key) => {
  const files = { 'content/a.md': markdown({ [key]: '2026-05-01 09:00 +02:00' }) };
  const now = Date.UTC(2026, 4, 1, 7);
  const early = indexSite(files, { now: now - 1 });
  expect(early.messages).toEqual([
    'content/a.md:2:1: info: Withheld until 2026-05-01T09:00:00+02:00. Build again after that to publish it.',
  ]);
  expect(early.routes.find('/a/')).toBeUndefined();
  expect(indexSite(files, { now }).query('latest-posts')).toEqual(['A']);
  expect(indexSite(files, { drafts: true }).query('latest-posts')).toEqual(['A']);
});
