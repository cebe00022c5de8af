import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { article, createSite, markdown, readFiles, settings } from '../../core/test/site.js';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const [old, fresh] = ['content/2026/01/02/01-old', 'content/2026/02/03/01-new'];

/** Moves, and gives the content once it has passed the check. */
async function move(root, from, to) {
  expect(await stampwork(root, 'mv', from, to)).toMatchObject({ code: 0, err: '' });
  expect(await stampwork(root, 'check', '--no-cache')).toMatchObject({ code: 0, err: '' });
  return readFiles(`${root}/content`);
}

test('every kind of link is mended, and no code', async () => {
  const code = `\`[a](/${old}/)\` \`[[01-old]]\` \\[[01-old]] [[Old title]] <!-- <a href="/${old}/"> -->

    [a](/${old}/)

\`\`\`
<a href="/${old}/">
\`\`\`

[far](https://elsewhere.example/blog/${old}/) [no base](https://example.org/${old}/)`;
  const links = (at, path = at.slice(8)) =>
    markdown(
      { title: 'Links', summary: `See [it](/${at}/)`, thumbnail: `/${at}/a.svg` },
      `Tea is $3, [é](/${at}/#part "Title") $5. [base](/blog/${at}/?x=1) [up](../${at}/)
<https://example.org/blog/${at}/> https://example.org/blog/${at}/ [file](./${path}/article.md#part)
[![a](${path}/a.svg)](</${at}/a.svg>) [[${path}#Part|label]] ![[${path}/a.svg]] [[${at.slice(-6)}]] [ref]

[ref]:
  /${at}/ 'Title'

> <img alt="/${old}/"
>   srcset="/${at}/a.svg 1x, /${at}/a.svg 2x"> <a href='/${at}/'>a</a>

| a |
| - |
| [[${path}\\|b]] |

${code}`,
    ).replaceAll('\n', '\r\n');
  const root = createSite({
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
    [`${old}/article.md`]: article({ title: 'Old title' }, '## Part\n\n![a](a.svg)'),
    [`${old}/a.svg`]: svg,
    'content/links.md': links(old),
  });
  await stampwork(root, 'urls', 'record');
  await move(root, old, fresh);
  expect(fs.readFileSync(`${root}/content/links.md`, 'utf8')).toBe(links(fresh));
  expect(readFiles(`${root}/${fresh}`)).toEqual({
    'a.svg': svg,
    'article.md': `---\nstatus: "published"\ntitle: "Old title"\naliases: [/${old}/]\n---\n## Part\n\n![a](a.svg)\n`,
  });
  expect(fs.readdirSync(`${root}/content/2026`)).toEqual(['02']);
});

test('its own links and relative aliases keep their meaning', async () => {
  const root = createSite({
    'content/posts/a.md':
      '+++\naliases = ["first", "/abs"] # keep\n+++\n[b](b.md) [b](../b/) ![p](p.svg) [me](a.md) [top](#top)\n',
    'content/posts/b.md': '[a](a.md)\n',
    'content/posts/p.svg': svg,
  });
  expect(await move(root, '/posts/a/', 'content/notes/Café (1).md')).toEqual({
    'notes/Café (1).md': Buffer.from(
      '+++\naliases = ["/posts/first", "/abs", "/posts/a/"] # keep\n+++\n[b](../posts/b.md) [b](../../posts/b/) ![p](../posts/p.svg) [me](Café%20%281%29.md) [top](#top)\n',
    ).toString('latin1'),
    'posts/b.md': Buffer.from('[a](../notes/Café%20%281%29.md)\n').toString('latin1'),
    'posts/p.svg': svg,
  });
});

test('translations go along, from a suffix or a folder of their own', async () => {
  const root = createSite({
    'site/site.json': settings({ languages: { en: {}, de: {}, fr: { contentDir: 'content/fr' } } }),
    'content/a.md': 'A\n',
    'content/a.de.md': 'A\n',
    'content/fr/a.md': 'A\n',
    'content/c.de.md': '[a](a.md) [a](/de/a/)\n',
  });
  expect(await move(root, '/a/', '/b/')).toEqual({
    'b.md': '---\naliases: [/a/]\n---\nA\n',
    'b.de.md': '---\naliases: [/de/a/]\n---\nA\n',
    'fr/b.md': '---\naliases: [/fr/a/]\n---\nA\n',
    'c.de.md': '[a](b.md) [a](/de/b/)\n',
  });
});

test('a section takes its pages along', async () => {
  const root = createSite({
    'content/guide/_index.md': 'G\n',
    'content/guide/a.md': '![p](p.svg) [up](../)\n',
    'content/guide/p.svg': svg,
    'content/c.md': '[g](/guide/) [a](/guide/a/) ![p](/guide/p.svg)\n',
  });
  expect(await move(root, 'content/guide', 'content/manual')).toEqual({
    'manual/_index.md': '---\naliases: [/guide/]\n---\nG\n',
    'manual/a.md': '---\naliases: [/guide/a/]\n---\n![p](p.svg) [up](../)\n',
    'manual/p.svg': svg,
    'c.md': '[g](/manual/) [a](/manual/a/) ![p](/manual/p.svg)\n',
  });
});

test('a section with no file gets one, for its old URL', async () => {
  const root = createSite({
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'content/talks/a.md': 'A',
    'content/talks/a.de.md': 'A',
    'content/b.md': '[All](/talks/)',
  });
  await stampwork(root, 'urls', 'record');
  expect(await move(root, 'content/talks', 'content/slides')).toMatchObject({
    'slides/_index.md': '---\naliases: [/talks/]\n---\n',
    'slides/_index.de.md': '---\naliases: [/de/talks/]\n---\n',
    'b.md': '[All](/slides/)',
  });
});

test("a page can become a section's own", async () => {
  const root = createSite({
    'content/intro.md': 'I\n',
    'content/guide/a.md': '[i](../intro.md)\n',
  });
  expect(await move(root, 'content/intro.md', 'content/guide/_index.md')).toEqual({
    'guide/_index.md': '---\naliases: [/intro/]\n---\nI\n',
    'guide/a.md': '[i](_index.md)\n',
  });
});

test('an article keeps its date outside the dated folders, and can move back', async () => {
  const root = createSite({ [`${old}/article.md`]: article({}), [`${old}/a.svg`]: svg });
  expect(await move(root, old, 'content/posts/old.md')).toEqual({
    'posts/old/a.svg': svg,
    'posts/old/index.md': `---\nstatus: "published"\ndate: 2026-01-02\naliases: [/${old}/]\n---\nText.\n`,
  });
  expect(
    (await move(root, '/posts/old/', 'content/2026/01/02'))['2026/01/02/01-old/article.md'],
  ).toContain('aliases: [/posts/old/]');
});

test('a draft by cascade stays a draft, and its links are mended', async () => {
  const root = createSite({
    'content/ideas/_index.md': '---\ncascade:\n  draft: true\n---\n',
    'content/ideas/a.md': 'A\n',
    'content/ideas/b.md': '[a](a.md)\n',
  });
  expect(await move(root, 'content/ideas/a.md', 'content')).toMatchObject({
    'a.md': '---\nstatus: draft\naliases: [/ideas/a/]\n---\nA\n',
    'ideas/b.md': '[a](../a.md)\n',
  });
});

test('a URL that no path gives is set in the frontmatter; one that stays needs no alias', async () => {
  const root = createSite({ [`${old}/article.md`]: article({}) });
  const text = `---\nstatus: "published"\nurl: /hello/\naliases: [/${old}/]\n---\nText.\n`;
  expect(await move(root, old, 'https://example.org/hello')).toEqual({
    '2026/01/02/01-old/article.md': text,
  });
  expect(await move(root, '/hello/', fresh)).toEqual({ '2026/02/03/01-new/article.md': text });
});

test('a move that ends a clash adds no alias', async () => {
  const root = createSite({
    'content/a.md': markdown({ url: '/b/' }),
    'content/b.md': 'B\n',
    'content/d.md': '[a](a.md) [b](b.md)',
  });
  expect(await move(root, 'content/b.md', 'content/c.md')).toMatchObject({
    'c.md': 'B\n',
    'd.md': '[a](a.md) [b](c.md)',
  });
});

const crowded = {
  [`${old}/article.md`]: article({}),
  'content/2026/03/04/01-other/article.md': article({}),
  'content/taken.md': markdown({ aliases: ['/claimed/'] }, `[a](/${old}/)`),
};

test.each([
  ['content/2026/03/04/01-other', 'exists already'],
  ['content/taken.md', 'exists already'],
  ['content/2026/03/04/01-same', 'the same date and ordinal'],
  ['content/2026/02/30/01-new', 'is not a date'],
  ['content/claimed.md', 'claim `/claimed/`'],
  ['content/2026/03/04/01-other/a.md', 'one page and its files'],
  [`${old}/inner`, 'inside the folder that is being moved'],
  ['content/.hidden', 'no page is looked for'],
  ['../outside', 'is outside `content/`'],
  ['site/a.md', 'is outside `content/`'],
  ['https://elsewhere.example/a/', 'is not on this site'],
  [old, 'already'],
])('a move to %s changes nothing', async (to, message) => {
  const root = createSite(crowded);
  const before = readFiles(root);
  expect(await stampwork(root, 'mv', old, to)).toMatchObject({
    code: 1,
    err: expect.stringContaining(message),
  });
  expect(readFiles(root)).toEqual(before);
});

test('a dry run, or a disk that fills half way, changes nothing', async () => {
  const root = createSite(crowded);
  const state = () => [readFiles(root), fs.readdirSync(root, { recursive: true }).sort()];
  const before = state();
  expect((await stampwork(root, 'mv', old, fresh, '--dry-run', '--json')).json()).toEqual({
    files: [{ from: `${old}/article.md`, to: `${fresh}/article.md` }],
    urls: [{ from: `/${old}/`, to: `/${fresh}/` }],
    mended: [{ file: 'content/taken.md', links: 1 }],
    problems: [],
  });

  const { writeFileSync } = fs;
  const write = vi.spyOn(fs, 'writeFileSync');
  onTestFinished(() => write.mockRestore());
  write.mockImplementationOnce(writeFileSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('ENOSPC: no space left on device'), { syscall: 'write' });
  });
  expect(await stampwork(root, 'mv', old, fresh)).toMatchObject({
    code: 1,
    err: expect.stringContaining('ENOSPC'),
  });
  expect(state()).toEqual(before);
});
