import { expect, test } from 'vitest';
import { buildSite, page, readContent, settings } from './content.js';

const entryWith = async (frontmatter, files = {}) => {
  const site = await readContent({ 'content/a.md': page(frontmatter), ...files });
  return { ...site, page: site.entry('a.md') };
};

test.each([
  ['x: Tea %%secret%%', 'Tea'],
  ['x: [a, "%%secret%%", "b %%secret%%"]', ['a', 'b']],
  ['x: { a: { b: "c%%secret%%" }, "%%secret%%": secret }', { a: { b: 'c' } }],
  ['x: |\n  a\n\n      %%secret%%\n  b', 'a\n\nb'],
  ['x: Use `%%a%%`', 'Use `%%a%%`'],
  ['x: 100\\%% sure', '100%% sure'],
  ['x: a %%b%%\nmarkdown: { comments: false }', 'a %%b%%'],
])('%j gives the value %j', async (frontmatter, value) => {
  const { page, messages } = await entryWith(frontmatter);
  expect([page.fields.get('x').value, messages]).toEqual([value, []]);
});

test.each([
  ['x: Tea %%secret', 'Tea'],
  ['x: [tea, "%%secret", secret, "secret%%"]', ['tea']],
  ['x: 50%% or 60%%', '50'],
])('%j gives %j, with a warning at its line', async (frontmatter, value) => {
  const { page, messages } = await entryWith(frontmatter);
  expect(page.fields.get('x').value).toEqual(value);
  expect(messages).toEqual([expect.stringMatching(/^content\/a.md:2:1: warning: A `%%` in `x`/)]);
});

test('a comment cannot empty a status, and so publish a page', async () => {
  const { page, rules } = await entryWith('status: "%%draft%%"');
  expect([page.live, rules]).toEqual([false, ['invalid-value']]);
});

test('no URL is made from a comment', async () => {
  const site = await readContent({
    'site/site.json': settings({ permalinks: { page: { p: '/:title/' } } }),
    'content/p/a.md': page('title: Tea %%secret%%'),
    'content/b.md': page('slug: c%%secret%%'),
    'content/r/_pages.csv': 'title\nRye %%secret%%\n',
  });
  expect(site.urls).toEqual(expect.arrayContaining(['/tea/', '/c/', '/r/rye/']));
});

test('the comments of a data file are cut', async () => {
  const site = await readContent({
    'site/data/a.yaml': '- name: Tea %%secret%%\n  cups: 2\n- name: Rye %%secret\n',
  });
  expect(site.data.values.a).toEqual([{ name: 'Tea', cups: '2' }, { name: 'Rye' }]);
  expect(site.messages).toEqual([expect.stringMatching(/^site\/data\/a.yaml:3:1: warning/)]);
});

test('a file is withheld however a comment names it', async () => {
  const names = ['face.pdf', 'a_b.pdf', 'c&d.pdf', 'map.pdf', 'notes', 'old.pdf', 'late.pdf'];
  const body = `%%face.pdf%% %%[a](a\\_b.pdf) <a href="c&amp;d.pdf"> [b][m]%% %%[c](notes)%%

[m]: map.pdf

${'Long text.\n\n'.repeat(7000)}%%late.pdf%% [kept](kept.pdf)`;
  const site = await buildSite({
    'content/a/index.md': page('x: "%%old.pdf%%"', body),
    ...Object.fromEntries([...names, 'kept.pdf'].map((name) => [`content/a/${name}`, ''])),
  });
  const published = Object.keys(site.files()).filter((file) => file.startsWith('a/'));
  expect(published).toEqual(['a/index.html', 'a/kept.pdf']);
});
