import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildAt, readFiles } from '../../core/test/site.js';
import { checkClaims } from '../src/claims.js';
import { folderWith } from './folder.js';
import { now } from './imported.js';

const settings = JSON.stringify({ siteName: 'Tea', siteUrl: 'https://tea.example/' });
const page = (fields, body = 'Text.') => `---\ntitle: Tea\n${fields}\n---\n${body}\n`;

async function check(files, claims, urls = []) {
  const root = folderWith({ 'site/site.json': settings, ...files });
  return { root, ...(await checkClaims(new Map(Object.entries(claims)), urls, { root, now })) };
}

test.each([
  ['nothing', page('', 'SECRET')],
  ['`draft: false`', page('draft: false', 'SECRET')],
  ['`status: unlisted`', page('status: unlisted', 'SECRET')],
  ['TOML', '+++\ntitle = "Tea"\n[extra]\na = 1\n+++\nSECRET'],
  ['no frontmatter', 'SECRET'],
])('a withheld page that has %s becomes a draft', async (_, text) => {
  const files = { 'content/a.md': text, 'content/b.md': page('') };
  const survey = await check(files, { 'content/a.md': { withheld: true } });
  expect(survey).toMatchObject({ pages: 1, withheld: 1, problems: [{ file: 'content/a.md' }] });
  expect((await buildAt(survey.root, { now })).ok).toBe(true);
  expect(Object.values(readFiles(join(survey.root, 'build'))).join()).not.toContain('SECRET');
});

test('a withheld file is left behind if a build would publish it, and stays if not', async () => {
  const [open, closed] = ['content/a/plan.txt', 'content/b/plan.txt'];
  const { root } = await check(
    {
      'content/a/index.md': page(''),
      'content/b/index.md': page('draft: true'),
      [open]: 'SECRET',
      [closed]: 'SECRET',
    },
    { [open]: { withheld: true }, [closed]: { withheld: true } },
  );
  expect([open, closed].map((file) => existsSync(join(root, file)))).toEqual([false, true]);
});

test('a page that was public and is now withheld does not count as withheld before', async () => {
  const urls = [{ url: '/a/', kind: 'page' }];
  const survey = await check({ 'content/a.md': page('publish: false') }, {}, urls);
  expect(survey).toMatchObject({ withheld: 0, urls: { kept: 0, lost: urls } });
  expect(survey.problems).toMatchObject([{ severity: 'warning', file: 'content/a.md' }]);
});

test('a list at the URL of an article does not keep it', async () => {
  const urls = [{ url: '/a/', kind: 'article' }];
  expect((await check({ 'content/a/b.md': page('') }, {}, urls)).urls.lost).toEqual(urls);
});

test('what was said to be kept has to be on the page', async () => {
  const body = 'It’s *very* [hot](https://a.example/th%C3%A9). <!-- https://b.example/ -->';
  const kept = ["It's very hot", 'https://a.example/thé', 'https://b.example/'];
  const { problems } = await check(
    { 'content/a.md': page('', body) },
    { 'content/a.md': { kept } },
  );
  expect(problems).toMatchObject([{ message: expect.stringContaining('`https://b.example/`') }]);
});

test('an error that only a whole build shows is reported', async () => {
  const { problems } = await check(
    {
      'content/a.md': page(''),
      'site/templates/page.html': '<template data-query="nope"></template>',
    },
    {},
  );
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('nope') }]);
});
