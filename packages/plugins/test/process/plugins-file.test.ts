import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buildByCommand, bundleUrl, node } from '../../../core/test/bundle.js';
import { buildSite, createSite, markdown, writeFiles } from '../../../core/test/site.js';

const bare = { 'site/templates/article.html': '<template data-query="article-page"></template>' };
const read = (root, url) => fs.readFileSync(path.join(root, 'build', url, 'index.html'), 'utf8');

test.for([
  ['plugins.mjs', 'word.mjs', './word.mjs', {}],
  ['plugins.js', 'word.js', './word.js', { type: 'module' }],
  ['plugins.js', 'word.js', './word.js', { type: 'commonjs' }],
  ['plugins.ts', 'word.ts', './word.js', {}],
  ['plugins.ts', 'word.ts', './word', { type: 'module' }],
  ['plugins.ts', 'word.mjs', './word.mjs', {}],
])(
  '%s follows edits to %s, imported as %s, with %j',
  async ([name, other, specifier, manifest]) => {
    const root = createSite({
      ...bare,
      'package.json': JSON.stringify(manifest),
      'content/a.md': '',
      [`site/${name}`]: `import { value } from '${specifier}';
      const add = () => (tree) => void tree.children.push({ type: 'text', value });
      export default { rehypePlugins: [add] };`,
    });
    // In one process, as in a preview.
    const script = `import fs from 'node:fs'; import { build } from '${bundleUrl}';
    const root = process.argv[1];
    for (const word of ['one', 'two', 'three']) {
      fs.writeFileSync(root + '/site/${other}', \`export const value = '\${word}';\`);
      const site = await build({ root, write: false });
      console.log(site.problems[0]?.message ?? (await site.read('/a/')).trim());
    }`;
    expect(await node(['--input-type=module', '--eval', script, root])).toBe('one\ntwo\nthree\n');
  },
);

test.for([
  [
    { 'site/plugins.mjs': '', 'site/plugins.ts': '' },
    /^site\/plugins.ts:1:1: error: `site\/plugins.mjs` lists/,
  ],
  [
    { 'site/plugins.ts': 'export const remarkPlugins = [];' },
    /^site\/plugins.ts:.* no usable default export/,
  ],
  [
    { 'site/plugins.mjs': "export default { remarkPlugins: ['remark-absent'] };" },
    /cannot be loaded: .*remark-absent.* install what it imports/,
  ],
  [{ 'site/plugins.mts': '' }, /^site\/plugins.mts:.* Call it `plugins.mjs`/],
  [{ 'site/plugins.ts': 'export default {' }, /^site\/plugins.ts:.* cannot be loaded/],
  [
    { 'site/plugins.js': 'export default { remarkRehype: [] };' },
    /`remarkRehype` is not an object/,
  ],
  [
    { 'site/plugins.mjs': 'export default { remarkPlugins: [function remarkRehype() {}] };' },
    /runs `remark-rehype` itself/,
  ],
])('%j is one error', async ([files, message]) => {
  const site = await buildSite({ 'content/a.md': '', ...files });
  expect(site.messages).toEqual([expect.stringMatching(message)]);
  expect(site.problems[0].rule).toBe('bad-plugins-file');
});

test('a body follows its cascaded frontmatter, and the files and folders that it declares', async () => {
  const site = await buildSite({
    ...bare,
    'site/plugins.mjs': `import fs from 'node:fs';
      export default { rehypePlugins: [() => (tree, { cwd, data }) => {
        if (!data.matter.Shelf) return;
        const folder = 'shelves/' + data.matter.Shelf;
        const files = fs.readdirSync(cwd + '/' + folder).map((name) => folder + '/' + name);
        data.dependencies.push(folder, ...files);
        tree.children = files.map((name) => ({ type: 'text', value: fs.readFileSync(cwd + '/' + name, 'utf8') }));
      }] };`,
    'content/books/_index.md': markdown({ cascade: { Shelf: 1 } }),
    'content/books/a.md': '',
    'content/other.md': '',
    'shelves/1/a': 'A',
    'shelves/2/z': 'Z',
  });
  const after = async (files) => {
    const { text, rendered } = await site.rebuild(files);
    return [text('/books/a/').trim(), rendered];
  };
  expect(await after({})).toEqual(['A', 0]);
  // The section has the key too.
  expect(await after({ 'shelves/1/a': 'B' })).toEqual(['B', 2]);
  expect(await after({ 'shelves/1/c': 'C' })).toEqual(['BC', 2]);
  expect(await after({ 'shelves/2/z': 'Y' })).toEqual(['BC', 0]);
  expect(await after({ 'content/books/_index.md': markdown({ cascade: { Shelf: 2 } }) })).toEqual([
    'Y',
    2,
  ]);
});

test('a plugin that is listed by name gets its options, and its version counts', async () => {
  const plugin = (version) => ({
    'node_modules/rehype-sign/package.json': JSON.stringify({
      version,
      type: 'module',
      exports: { import: './sign.js' },
    }),
    'node_modules/rehype-sign/sign.js':
      "export default (value) => (tree) => void tree.children.push({ type: 'text', value });",
  });
  const root = createSite({
    ...bare,
    ...plugin('1.0.0'),
    'site/plugins.mjs': "export default { rehypePlugins: [['rehype-sign', 'Yours']] };",
    'content/a.md': '',
  });
  await buildByCommand(root);
  expect(read(root, 'a').trim()).toBe('Yours');
  expect((await buildByCommand(root)).rendered).toBe(0);
  writeFiles(root, plugin('1.0.1'));
  expect((await buildByCommand(root)).rendered).toBe(1);
});

test("a plugin's failure is not cached", async () => {
  const site = await buildSite({
    'site/plugins.mjs': `import fs from 'node:fs';
      export default { remarkPlugins: [() => (_, file) => void fs.statSync(file.cwd + '/ready')] };`,
    'content/a.md': '',
  });
  expect(site.problems).toMatchObject([{ rule: 'plugin-failed', file: 'content/a.md' }]);
  expect((await site.rebuild({ ready: '' })).ok).toBe(true);
});

/** Three posts, and a plugin that holds up the main thread until a worker has run `onWorker`. */
function siteForWorker(onWorker) {
  return createSite({
    'site/templates/article.html': '<p data-field="plugins.seen"></p>',
    'site/plugins.ts': `import fs from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      import { isMainThread } from 'node:worker_threads';
      export default { remarkPlugins: [() => async (_: unknown, { cwd, data }: any) => {
        const [started, edition] = ['started', 'edition'].map((name) => cwd + '/' + name);
        while (isMainThread && !fs.existsSync(started)) await setTimeout(10);
        data.dependencies.push(edition);
        data.seen = data.matter.title + fs.readFileSync(edition, 'utf8');
        if (isMainThread) return;
        fs.writeFileSync(started, '');
        ${onWorker};
      }] };`,
    edition: '1',
    ...Object.fromEntries(
      ['a', 'b', 'c'].map((title) => [`content/${title}.md`, markdown({ title })]),
    ),
  });
}

const seen = (root) => ['a', 'b', 'c'].map((name) => /<p>(.*)<\/p>/.exec(read(root, name))[1]);

test('frontmatter, data and dependencies cross threads', async () => {
  const root = siteForWorker("data.seen += '!'");
  await buildByCommand(root, ['--workers', '1']);
  expect(seen(root).join()).toMatch(/^(?=.*!)a1!?,b1!?,c1!?$/);
  writeFiles(root, { edition: '2' });
  await buildByCommand(root, ['--workers', '0']);
  expect(seen(root)).toEqual(['a2', 'b2', 'c2']);
});

test('the main thread renders what a worker died on', async () => {
  const root = siteForWorker('process.exit(1)');
  expect((await buildByCommand(root, ['--workers', '1'])).problems).toEqual([]);
  expect(seen(root)).toEqual(['a1', 'b1', 'c1']);
});
