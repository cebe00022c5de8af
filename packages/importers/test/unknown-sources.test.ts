import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { imported } from './imported.js';

const post = '---\ntitle: Tea\n---\nText.\n';

test.each([
  ['Hexo', 'public', { '_config.yml': 'title: Tea', 'source/_posts/tea.md': post }],
  ['Eleventy', '_site', { '.eleventy.js': '', '_posts/2020-01-02-tea.md': post }],
  ['Eleventy', '_site', { 'package.json': '{"devDependencies": {"@11ty/eleventy": "3"}}' }],
  ['Astro', 'dist', { 'astro.config.mjs': '', 'src/content/tea.md': post }],
  ['Pelican', 'output', { 'pelicanconf.py': '', 'content/tea.md': 'Title: Tea' }],
])('a source of %s is named, with its %s', async (name, output, files) => {
  await expect(imported(files)).rejects.toThrow(new RegExp(`with ${name},.*--built .*/${output}`));
});

test.each([
  ['Ghost', 'a.json', '{"db":[{"meta":{"exported_on":1,"version":"5"},"data":{}}]}'],
  ['Blogger', 'a.xml', '<feed><id>tag:blogger.com,1999:blog-1.archive</id></feed>'],
  ['Blogger', 'a.zip', zipSync({ 'Takeout/Blogger/Blogs/Tea/feed.atom': strToU8('<feed/>') })],
  ['Medium', 'a.zip', zipSync({ 'posts/draft_Tea-0123456789ab.html': strToU8('<p>Tea</p>') })],
])('an export from %s, as %s, is named', async (name, source, content) => {
  await expect(imported({ [source]: content }, { source })).rejects.toThrow(`export from ${name},`);
});

test("Octopress and a site with another generator's leftovers are Jekyll's", async () => {
  const sources = [
    { '_config.yml': 'source: source', 'source/_posts/2020-01-02-tea.md': post },
    { '_config.yml': '', 'gatsby-config.js': '', '_posts/2020-01-02-tea.md': post },
  ];
  for (const files of sources) {
    expect((await imported(files)).report).toMatchObject({ from: 'jekyll', articles: 1 });
  }
});

test('an import that leaves most Markdown behind fails, unless its reader was named', async () => {
  const posts = Array.from({ length: 10 }, (_, index) => [`writing/${index}.md`, post]);
  const files = { 'hugo.toml': '', 'content/a.md': post, ...Object.fromEntries(posts) };
  await expect(imported(files)).rejects.toThrow('That leaves 10 Markdown files behind');
  const { report } = await imported(files, { from: 'hugo' });
  expect(report.problems).toContainEqual(
    expect.objectContaining({ severity: 'warning', file: 'writing' }),
  );
});
