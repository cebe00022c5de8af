import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import { buildSite, settings } from '../../core/test/site.js';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const read = (file) => fs.readFileSync(path.join(checkout, file), 'utf8');
const pages = fs.readdirSync(path.join(checkout, 'docs')).filter((name) => name.endsWith('.md'));

test("the README's article, query and template make the page beside them", async () => {
  const files = [...read('README.md').matchAll(/^`(\S+)`\n\n```\w+\n(.*?)^```/gms)];
  const site = await buildSite(Object.fromEntries(files.map(([, name, text]) => [name, text])));
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('main :is(h1, .summary-title, time, .summary-text)')).toEqual([
    'From the kitchen',
    'Tea, properly',
    'Warm the pot first.',
    'January 9, 2026',
  ]);
});

const jsonExamples = [
  'articles',
  'deploying',
  'lint',
  'queries',
  'settings',
  'theme',
  'urls',
].flatMap((page) => examples(page, 'json').map((text, index) => [page, index + 1, text]));

test.each(jsonExamples)('%s.md: JSON example %i is accepted', async (page, _number, text) => {
  const value = JSON.parse(text);
  let files = { 'site/site.json': settings(value) };
  if (page === 'lint') files = { 'site/prose-lint.json': text };
  else if (value.version)
    files = { 'site/urls.json': text, 'content/post.md': '---\naliases: [/first/]\n---\n' };
  else if (value.featured || value.backlinks || value['by-year'])
    files = { 'site/queries.json': text };
  const site = await buildSite({ 'content/ar/a.md': 'Text.', ...files });
  expect(site.messages).toEqual([]);
});

test.each(['README.md', ...pages.map((name) => `docs/${name}`)])(
  'the links in %s lead somewhere',
  (file) => {
    const prose = (name) => read(name).replace(/^(`{3,}).*?^\1$/gms, '');
    const links = prose(file)
      .replace(/(`+).*?\1/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
    const broken = [...links].filter(([, target, id]) => {
      const name = target ? path.join(path.dirname(file), target) : file;
      if (!fs.existsSync(path.join(checkout, name))) return true;
      return id && ![...prose(name).matchAll(/^#+ (.*)/gm)].some(([, title]) => slug(title) === id);
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
