import fs from 'node:fs';
import path from 'node:path';
import { readMatter } from '@stampwork/content';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { article, createSite, readFiles, settings } from '../../core/test/site.js';
import { fill } from '../src/new/archetype.js';
import { slugOf } from '../src/new/place.js';
import { toSource } from '../src/source/source.js';

async function create(root, ...args) {
  const { out, err } = await stampwork(root, 'new', ...args);
  expect(err).toBe('');
  return [
    path.relative(root, out.trim()).replaceAll('\\', '/'),
    fs.readFileSync(out.trim(), 'utf8'),
  ];
}

test("a draft gets the day's next ordinal", async () => {
  const root = createSite({ 'content/2026/1/9/3-old/article.md': article({ title: 'Old' }) });
  expect(
    await create(
      root,
      'Cache: a "story"',
      '--date',
      '9 January 2026',
      '--tags',
      'C++, no',
      '--series',
      'Basics',
    ),
  ).toEqual([
    'content/2026/01/09/04-cache-a-story/article.md',
    '---\ntitle: "Cache: a \\"story\\""\nstatus: draft\ntags: ["C++", "no"]\nseries: Basics\n---\n\n# Cache: a "story"\n\n',
  ]);
  expect((await stampwork(root, 'check', '--drafts')).code).toBe(0);
});

test("today is in the site's zone", async () => {
  vi.setSystemTime('2026-03-01T20:00:00Z');
  onTestFinished(() => vi.useRealTimers());
  const root = createSite({ 'site/site.json': settings({ timeZone: 'Pacific/Auckland' }) });
  expect((await create(root, 'A'))[0]).toBe('content/2026/03/02/01-a/article.md');
});

test.each([
  ['?!', 'untitled'],
  ['../../Etc.', 'etc'],
  ['日本語 Café', '日本語-café'],
  ["It's here", 'its-here'],
  ['NUL', 'nul-page'],
  ['word '.repeat(100), Array(12).fill('word').join('-')],
])('the slug of %s', (title, slug) => expect(slugOf(title)).toBe(slug));

test.each([
  '---\ntitle: {{title}}\n---\n',
  "---\ntitle: '{{ title }}'\n---\n",
  '+++\ntitle = "{{title}}"\n+++\n',
  '{"title": "{{title}}"}\n',
])('any title survives %j', (text) => {
  const titles = fc.oneof(fc.string({ minLength: 1 }), fc.string({ minLength: 1, unit: 'binary' }));
  const property = fc.property(titles, (title) => {
    const { bytes } = fill(toSource('a.md', Buffer.from(text)), { title });
    expect(readMatter(bytes, 'a.md').fields[0][1]).toBe(title);
  });
  fc.assert(property, { seed: 1, examples: [['{{title}}'], ['$&'], ['true']] });
});

test('an archetype is chosen by kind, section and default, in the site and then the theme', async () => {
  const root = createSite({
    'site/site.json': settings({ theme: 'own', author: 'The editors' }),
    'site/archetypes/default.md': 'Site default\n',
    'own/archetypes/default.md': 'Theme default\n',
    'own/archetypes/guide.md':
      '---\ndraft: true\nby: {{author}}\n---\n{{slug}} {{date}} {{Other}}\n',
    'site/archetypes/trip/index.md': '---\ntitle: "Trip: {{title}}"\nstatus: published\n---\n',
    'site/archetypes/trip/assets/map.svg': '{{title}}',
  });
  expect(await create(root, 'About', '--path', 'about')).toEqual([
    'content/about.md',
    '---\ntitle: About\nstatus: draft\n---\nSite default\n',
  ]);
  expect(await create(root, 'Set up', '--path', 'guide/', '--date', '2026-01-02')).toEqual([
    'content/guide/set-up.md',
    '---\ndraft: true\nby: The editors\ntitle: Set up\ndate: 2026-01-02\n---\nset-up 2026-01-02 {{Other}}\n',
  ]);
  const [file, text] = await create(
    root,
    'Alps',
    '--path',
    'content/guide/alps.md',
    '--kind',
    'trip',
  );
  expect(file).toBe('content/guide/alps/index.md');
  expect(text).toMatch(/^---\ntitle: "Trip: Alps"\nstatus: draft\ndate: [\d-]{10}\n---\n$/);
  expect(readFiles(root)['content/guide/alps/assets/map.svg']).toBe('{{title}}');
});

test.each([
  [['--kind', 'defualt'], 'Did you mean `default`?'],
  [['--path', 'about.md'], '`content/about/index.md` exists already.'],
  [['--path', 'about/more.md'], 'not a page'],
  [['--path', '../out.md'], 'No page is looked for at `../out.md`.'],
])('%j is refused', async (args, message) => {
  const root = createSite({ 'content/about/index.md': '# About\n' });
  const before = readFiles(root);
  expect(await stampwork(root, 'new', 'A', ...args)).toMatchObject({
    code: 1,
    err: expect.stringContaining(message),
  });
  expect(readFiles(root)).toEqual(before);
});
