import { expect, test } from 'vitest';
import { body, buildBare, buildSite, document, markdown, png } from '../../pages/test/bare.js';

test('a broken link in a body is reported at its line, with the nearest match', async () => {
  const site = await buildBare({
    'content/a.md': [
      '[a](/old/place/setup/)',
      '[b](/guide/setpu/)',
      '[c](/Guide/Setup/)',
      '[d](guide/setpu.md)',
      '[e](/guide/setup/#instal)',
      'And <a href="#nowhere">f</a>',
      '[g](/quite/unlike/anything/else/)',
    ].join('\n'),
    'content/guide/setup.md': '## Install',
  });
  expect(site.ok).toBe(true);
  expect(site.messages).toEqual([
    'content/a.md:1:1: warning: `/old/place/setup/` leads nowhere. Did you mean `/guide/setup/`?',
    'content/a.md:2:1: warning: `/guide/setpu/` leads nowhere. Did you mean `/guide/setup/`?',
    'content/a.md:3:1: warning: `/Guide/Setup/` leads nowhere. Did you mean `/guide/setup/`?',
    'content/a.md:4:1: warning: `guide/setpu.md` leads nowhere. Did you mean `guide/setup.md`?',
    'content/a.md:5:1: warning: `/guide/setup/` has no `#instal`. Did you mean `#install`?',
    'content/a.md:6:5: warning: `/a/` has no `#nowhere`. Link to one of its headings.',
    'content/a.md:7:1: warning: `/quite/unlike/anything/else/` leads nowhere. Correct it, or add the page or file.',
  ]);
});

test('what a host and a browser would follow is not reported', async () => {
  const links = ['/b', '/b/index.html', '/b/?q=1#café', '/old/#café', '/b/#foot', '#', '#TOP'];
  const others = ['/b/#:~:text=x', '/feed.xml', '/x.pdf#page=2', 'mailto:a@example.org'];
  const site = await buildBare({
    'site/templates/article.html': document(`${body}<footer id="foot"></footer>`),
    'site/static/x.pdf': '',
    'content/a.md': [...links, ...others].map((url) => `[x](${url})`).join(' '),
    'content/b.md': markdown({ aliases: ['/old'] }, '## Café'),
  });
  expect(site.messages).toEqual([]);
});

test('thumbnails, titles and the glossary are checked', async () => {
  const site = await buildBare({
    'site/glossary.yaml': 'one: Fine.\ntwo: See [this](/aa/).',
    'content/a/index.md': markdown({ title: '[x](/aa/)', thumbnail: 'hreo.png' }),
    'content/a/hero.png': png(1, 1),
  });
  expect(site.messages).toEqual([
    'content/a/index.md:2:1: warning: `/aa/` leads nowhere. Did you mean `/a/`?',
    'content/a/index.md:3:1: warning: `hreo.png` leads nowhere. Did you mean `hero.png`?',
    expect.stringMatching(/^site\/glossary.yaml:2:\d+: warning: `\/aa\/` leads nowhere/),
  ]);
});

test('a broken link in a template is reported once, at its own place', async () => {
  const site = await buildBare({
    'site/templates/article.html':
      '<a href="#mian">Skip</a><main id="main"></main>\n<template data-partial="foot"></template>',
    'site/partials/foot.html':
      '<a href="/placeholder" data-field-href="url">Here</a>\n<img src="/assets/lgo.png">',
    'site/assets/logo.png': png(1, 1),
    'content/a.md': 'Text.',
    'content/b.md': 'Text.',
  });
  expect(site.messages).toEqual([
    'site/partials/foot.html:2:1: warning: `/assets/lgo.png` leads nowhere. Did you mean `/assets/logo.png`?',
    'site/templates/article.html:1:1: warning: `/a/` has no `#mian`. Did you mean `#main`?',
  ]);
});

test("a link to a withdrawn page is reported, and that page's own are not", async () => {
  const site = await buildSite({
    'site/urls.json': '{ "version": 1, "urls": { "/gone/": { "kind": "page", "retired": true } } }',
    'content/a.md': '[x](/gone/)',
  });
  expect(site.messages).toEqual([
    'content/a.md:1:1: warning: `/gone/` has been withdrawn. Remove the link.',
  ]);
});

test('a strict build fails on a broken link, and writes nothing', async () => {
  const site = await buildBare({ 'content/a.md': '[x](/nowhere/)' }, { strict: true });
  expect(site.ok).toBe(false);
  expect(site.files()).toEqual({});
});

test('a URL that a template makes from a field is encoded, and checked', async () => {
  const site = await buildBare({
    'site/templates/article.html':
      '<a data-format-href="/by/{writer}/"></a>\n<a data-field-href="link"></a>',
    'content/a.md': markdown({ writer: 'Bob Ray', link: '/nowhere/' }),
  });
  expect(site.page('/a/').values('a', 'href')).toEqual(['/by/Bob%20Ray/', '/nowhere/']);
  expect(site.problems.filter(({ rule }) => rule === 'broken-link')).toMatchObject([
    { file: 'site/templates/article.html', line: 1 },
    { file: 'site/templates/article.html', line: 2 },
  ]);
});

test("a dead link that starts with the site's own address is an info", async () => {
  const links = ['example.org/gone/', 'example.org/a/', 'example.org', 'example.org.uk/gone/'];
  const site = await buildBare(
    { 'content/a.md': links.map((url) => `<https://${url}>`).join('\n') },
    { strict: true },
  );
  expect(site).toMatchObject({
    ok: true,
    problems: [{ severity: 'info', rule: 'broken-full-link', line: 1 }],
  });
});

test.for([
  ['off', true, []],
  ['info', true, ['info']],
  ['warning', false, ['warning']],
  ['error', false, ['error']],
])('`checks` makes a rule %s', async ([level, ok, severities]) => {
  const checks = { 'broken-link': level };
  const site = await buildBare(
    {
      'site/site.json': JSON.stringify({ siteName: 'A', siteUrl: 'https://a.example', checks }),
      'content/a.md': '[A](/gone/)',
    },
    { strict: true },
  );
  expect([site.ok, site.problems.map(({ severity }) => severity)]).toEqual([ok, severities]);
});

test('a missing thumbnail is reported in its frontmatter, and not in the theme too', async () => {
  const site = await buildSite({
    'content/a.md': markdown({ date: '2026-01-01', thumbnail: 'gone.png' }),
  });
  expect(site.problems).toMatchObject([{ rule: 'broken-link', file: 'content/a.md', line: 3 }]);
});
