import { parseAtomFeed, parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { buildBare, buildSite, document, markdown, settings } from './bare.js';

const date = '2026-01-01';

test('markup in a title, tag or summary stays text everywhere', async () => {
  const text = '</title></script><script>alert("x")</script> "q"';
  const site = await buildSite({
    'site/site.json': settings({ routes: { atom: true, jsonFeed: true } }),
    'content/a.md': markdown({ date, title: text, summary: text, tags: [text], aliases: ['/b'] }),
  });
  const page = site.page('/a/');
  expect(site.messages).toEqual([]);
  expect(page.texts('title')).toEqual([`${text} · Example`]);
  expect(page.values('[name=description]', 'content')).toEqual([text]);
  expect(JSON.parse(page.texts('script[type="application/ld+json"]')[0]).headline).toBe(text);
  expect(site.page('/').texts('.summary-title')).toEqual([text]);
  expect(parseRssFeed(site.text('/feed.xml')).items[0].title).toBe(text);
  for (const name of Object.keys(site.files()).filter((one) => one.endsWith('.html')))
    expect(site.page(`/${name}`).texts('script')).not.toContain('alert("x")');
});

test('`]]>` and control characters in a body leave feeds well formed', async () => {
  const site = await buildBare({
    'site/site.json': settings({ routes: { atom: '/atom.xml' } }),
    'content/a.md': markdown({ date }, 'One ]]> two\vthree'),
  });
  expect(parseRssFeed(site.text('/feed.xml')).items).toHaveLength(1);
  expect(parseAtomFeed(site.text('/atom.xml')).entries).toHaveLength(1);
  for (const feed of ['/feed.xml', '/atom.xml']) {
    expect(site.text(feed)).not.toContain('\v');
    expect(site.text(feed).split(']]>').length).toBe(site.text(feed).split('<![CDATA[').length);
  }
});

test('prices and times are left alone', async () => {
  const text = 'Tea is $3, cake $5. Meet at 10:45.';
  const site = await buildBare({ 'content/a.md': text });
  expect(site.text('/a/')).toContain(`<body><p>${text}</p></body>`);
});

test('slots and snippets in code are shown as typed, and a body is not scanned for slots', async () => {
  const code = '<template data-query="x"></template> {{Name}}';
  const site = await buildBare({
    'site/snippets/Name.html': '<b>snippet</b>',
    'content/a.md': `\`${code}\`\n\n\`\`\`\n${code}\n\`\`\`\n\n<template data-query="x"></template>`,
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').texts('code')).toEqual([code, code]);
  expect(site.page('/a/').values('template', 'dataQuery')).toEqual(['x']);
});

test.for(['javascript:alert(1)', 'JaVaScRiPt:alert(1)', 'java&#9;script:alert(1)'])(
  '`%s` is no link in a title, a summary, a field or a snippet argument',
  async (url) => {
    const link = `[click](${url})`;
    const site = await buildBare({
      'site/templates/article.html': document(`<h1 data-field="title"></h1>
        <p data-field="summary"></p><a data-field-href="home">click</a>
        <img data-field-src="thumbnail"><template data-query="article-page"></template>`),
      'site/snippets/Link.html': '<a data-field-href="1">click</a>',
      'site/snippets/Note.html': '<span data-field="1" data-as="markdown"></span>',
      'content/a.md': markdown(
        { title: link, summary: link, home: 'javascript:alert(1)', thumbnail: 'javascript:x' },
        `{{Link|javascript:alert(1)}} {{Note|${link}}}`,
      ),
    });
    expect(site.page('/a/').texts('h1, body > p')).toEqual(['click', 'click', 'click click']);
    expect(site.page('/a/').texts('body [href], body [src]')).toEqual([]);
  },
);

test('frontmatter shaped like a tree is not taken for markup', async () => {
  const tree = { type: 'root', children: [{ type: 'raw', value: '<script>x</script>' }] };
  const site = await buildBare({
    'site/templates/article.html': '<p data-field="tree"></p><p data-field="inner.tree"></p>Safe',
    'content/a.md': markdown({ tree, inner: { tree } }),
  });
  expect(site.text('/a/')).toBe('Safe\n');
});
