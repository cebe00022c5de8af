import { expect, test } from 'vitest';
import { article, buildBare, markdown, png, settings } from '../../pages/test/bare.js';

test('links to files and wiki links lead to permalinks', async () => {
  const site = await buildBare({
    'content/notes/from.md': [
      '[a](../Guide/Set%20Up.md#first-step) [b](/guide/set-up.md)',
      '[c](../2026/01/01/01-one/article.md) [[Getting started]]',
      '[[guide/set-up#First step|label]] [[one]] ![[cat.png|A cat]]',
    ].join('\n'),
    'content/Guide/Set Up.md': markdown({ title: 'Getting started', url: '/go/' }, '## First step'),
    'content/2026/01/01/01-one/article.md': article({}),
    'content/images/cat.png': png(4, 2),
  });
  const one = '/content/2026/01/01/01-one/';
  expect(site.messages).toEqual([]);
  expect(site.page('/notes/from/').values('a', 'href')).toEqual([
    '/go/#first-step',
    '/go/',
    one,
    '/go/',
    '/go/#first-step',
    one,
  ]);
  expect(site.text('/notes/from/')).toContain(
    '<img src="/images/cat.png" alt="A cat" width="4" height="2">',
  );
});

test("a link keeps to the reader's language where it can", async () => {
  const site = await buildBare({
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'content/a.de.md': '[[b]] [c](c.md)',
    'content/b.md': 'Text.',
    'content/b.de.md': 'Text.',
    'content/c.md': 'Text.',
  });
  expect(site.page('/de/a/').values('a', 'href')).toEqual(['/de/b/', '/c/']);
});

test('an ambiguous, unknown or unpublished target warns, and leaves only the text', async () => {
  const site = await buildBare({
    'content/a.md': '[[twin]]\n[[Twim]]\n[soon](draft.md)',
    'content/x/twin.md': 'Text.',
    'content/y/twin.md': 'Text.',
    'content/draft.md': markdown({ title: 'Secret', slug: 'secret', draft: true }),
  });
  expect(site.messages).toEqual([
    'content/a.md:1:1: warning: `twin` could be `content/x/twin.md` or `content/y/twin.md`. Give more of its path.',
    'content/a.md:2:1: warning: No page or file is named `Twim`. Did you mean `Twin`?',
    'content/a.md:3:1: warning: `draft.md` is not published, so this is left without a link. Publish it, or remove the link.',
  ]);
  expect(site.text('/a/')).toContain('<p><a>twin</a>\n<a>Twim</a>\n<a>soon</a></p>');
  expect(Object.values(site.files()).join()).not.toMatch(/secret/i);
});

test('backlinks are the listed pages of one language, each once, newest first', async () => {
  const from = (day, body, fields = {}) => markdown({ date: `2026-01-0${day}`, ...fields }, body);
  const site = await buildBare({
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'site/templates/article.html': '<template data-query="backlinks" data-view="link"></template>',
    'content/target.md': markdown({ aliases: ['/old'] }, '[[target]]'),
    'content/a.md': from(1, '[[target]] [again](target.md)'),
    'content/b.md': from(2, '[by alias](/old)'),
    'content/c.md': from(3, '[[target]]', { status: 'unlisted' }),
    'content/d.md': from(4, '[[target]]', { status: 'draft' }),
    'content/e.de.md': from(5, '[[target]]'),
  });
  expect(site.page('/target/').texts('a')).toEqual(['B', 'A']);
});

test('`headings` is a table of contents, nested by a view that names itself', async () => {
  const site = await buildBare({
    'site/templates/article.html': '<template data-query="headings" data-view="toc"></template>',
    'site/views/toc.html':
      '<li><a data-field-href="url" data-field="title"></a><ol data-omit-empty><template data-field="children" data-view="toc"></template></ol></li>',
    'content/a.md': '# Title\n\n## One\n\n### *Inner*\n\n## Two',
  });
  expect(site.text('/a/')).toBe(
    '<li><a href="#one">One</a><ol><li><a href="#inner">Inner</a></li></ol></li>\n<li><a href="#two">Two</a></li>\n',
  );
});

test('two relative links that would have one URL each lead to their own file', async () => {
  const site = await buildBare({
    'content/docs/api/p.md': markdown(
      { url: '/page/' },
      '[Near](../intro.md) [Far](../../intro.md)',
    ),
    'content/docs/intro.md': '',
    'content/intro.md': '',
  });
  expect(site.page('/page/').values('a', 'href')).toEqual(['/docs/intro/', '/intro/']);
});

test('a wiki link finds an alias and a block, and one that looks like code stays as typed', async () => {
  const site = await buildBare({
    'content/a.md': markdown({ aliases: ['Other Name'] }, 'Text ^b1'),
    'content/b.md': '[[Other Name]] [[a#^b1]] x[[1]]',
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/b/').values('a[href]', 'href')).toEqual(['/a/', '/a/#%5Eb1']);
  expect(site.page('/a/').values('[id]', 'id')).toContain('^b1');
  expect(site.page('/b/').texts('p')[0]).toMatch(/ x\[\[1\]\]$/);
});

test('a wiki link reaches a heading that has an id of its own, and follows it', async () => {
  const b = (id) => `## Tea time {#${id}}\n\n## Plain\n\n[[#Tea time]]`;
  const site = await buildBare({
    'content/a.md': '[[b#Tea time]] [[b#tea]] [[b#Plain]]',
    'content/b.md': b('tea'),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').values('p a', 'href')).toEqual(['/b/#tea', '/b/#tea', '/b/#plain']);
  expect(site.page('/b/').values('p a', 'href')).toEqual(['#tea']);
  const again = await site.rebuild({ 'content/b.md': b('five') });
  expect(again.page('/a/').values('p a', 'href')[0]).toBe('/b/#five');
});
