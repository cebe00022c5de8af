import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buildByCommand, install } from '../../../core/test/bundle.js';
import { buildAt, buildSite, createSite, markdown, writeFiles } from '../../../core/test/site.js';

const bare = { 'site/templates/article.html': '<template data-query="article-page"></template>' };
const withPlugins = (source, files = {}) => ({
  ...bare,
  'site/plugins.mjs': source,
  'content/a.md': 'Text.',
  ...files,
});

test('third-party plugins work, one of them with its own syntax', async () => {
  const root = createSite(
    withPlugins(
      `import rehypeExternalLinks from 'rehype-external-links';
      import remarkDirective from 'remark-directive';
      import remarkSmartypants from 'remark-smartypants';
      const asides = () => (tree) => {
        for (const node of tree.children)
          if (node.type === 'containerDirective') node.data = { hName: node.name };
      };
      export default {
        remarkPlugins: [remarkDirective, asides, remarkSmartypants],
        rehypePlugins: [[rehypeExternalLinks, { rel: ['external'] }]],
      };`,
      { 'content/a.md': ':::aside\n"Yes" -- [out](https://other.example/) [[a]]\n:::' },
    ),
  );
  install(root, 'rehype-external-links', 'remark-directive', 'remark-smartypants');
  const { problems, profile } = await buildByCommand(root, ['--profile']);
  expect(problems).toEqual([]);
  expect(fs.readFileSync(path.join(root, 'build/a/index.html'), 'utf8')).toBe(
    '<aside><p>“Yes” — <a href="https://other.example/" rel="external">out</a> <a href="/a/">a</a></p></aside>\n',
  );
  expect(Object.keys(profile.parsers)).toEqual([expect.stringMatching(/^remark-parse/)]);
});

test('`pagePlugins` get the whole page and its URL, and no feed', async () => {
  const site = await buildSite(
    withPlugins(
      `const sign = () => (tree, file) => {
        tree.children.find((node) => node.tagName === 'html').properties.id = file.data.url;
        if (file.data.url === '/a/') file.message('Look.');
      };
      export default { pagePlugins: [sign] };`,
    ),
  );
  expect(site.messages).toEqual(['site/plugins.mjs:1:1: warning: On `/a/`: Look.']);
  for (const url of ['/', '/a/', '/404.html'])
    expect(site.page(url).values('html', 'id')).toEqual([url]);
  expect(site.text('/feed.xml')).not.toContain('<html');
});

test.for([
  ['export default {', /^site\/plugins.mjs:1:1: error: This file cannot be loaded: /],
  ['export const remarkPlugins = [];', /error: This file has no usable default export\./],
  ['export default { remarkPlugin: [] };', /`remarkPlugin`\. Did you mean `remarkPlugins`\?$/],
  ['export default { pagePlugins: {} };', /error: `pagePlugins` is not a list\./],
  ['export default { remarkPlugins: ["remark-gfm"] };', /^site\/plugins.mjs:1:1: error: /],
  [
    'function early() { throw new Error("No"); } export default { rehypePlugins: [early] };',
    /^site\/plugins.mjs:1:1: error: The plugin `early` failed: No\./,
  ],
  [
    'const late = () => () => { throw new Error("No"); }; export default { remarkPlugins: [late] };',
    /^content\/a.md:1:1: error: The plugin `late` failed: No\./,
  ],
  [
    'export default { pagePlugins: [() => (_, file) => { if (file.data.url === "/a/") throw "No"; }] };',
    /^site\/plugins.mjs:1:1: error: One of the `pagePlugins` failed on `\/a\/`: No\./,
  ],
  [
    'export default { pagePlugins: [() => { throw new Error("No"); }] };',
    /^site\/plugins.mjs:1:1: error: .*No\./,
  ],
])('`%s` gives one error, and no output', async ([source, message]) => {
  const site = await buildSite(withPlugins(source));
  expect(site.messages).toEqual([expect.stringMatching(message)]);
  expect(site.files()).toEqual({});
});

test("a plugin's warning comes from the cache too", async () => {
  const site = await buildSite(
    withPlugins(
      'export default { remarkPlugins: [() => (tree, file) => void file.message("Hm.", tree.children[1])] };',
      { 'content/a.md': 'One.\n\nTwo.' },
    ),
  );
  expect(await site.rebuild()).toMatchObject({
    rendered: 0,
    messages: ['content/a.md:3:1: warning: Hm.'],
  });
});

test('a new version of an installed plugin renders the bodies again', async () => {
  const release = (version) => ({
    'node_modules/sign/package.json': JSON.stringify({
      name: 'sign',
      version,
      type: 'module',
      exports: './a.js',
    }),
    'node_modules/sign/a.js': `export default () => (tree) => void tree.children.push({ type: 'text', value: '${version}' });`,
  });
  const root = createSite(
    withPlugins(
      "import sign from 'sign'; export default { rehypePlugins: [sign] };",
      release('1.0.0'),
    ),
  );
  await buildByCommand(root);
  writeFiles(root, release('1.0.1'));
  await buildByCommand(root);
  expect(fs.readFileSync(path.join(root, 'build/a/index.html'), 'utf8')).toBe(
    '<p>Text.</p>1.0.1\n',
  );
});

test("the manual's recipe cleans guest posts, and no others", async () => {
  const manual = fs.readFileSync(new URL('../../../../docs/markdown.md', import.meta.url), 'utf8');
  const [, recipe] = /### Guest posts.*?```js\n(.*?)```/s.exec(manual);
  const text = `<script>x()</script>\n\n<b onclick="x()">B</b> [j](javascript:x()) [[a]] {{Term|t}} $x$[^1]

> [!NOTE]
> Kept.

[^1]: Note.`;
  const root = createSite(
    withPlugins(recipe, {
      'site/glossary.yaml': 't: A term.',
      'content/a.md': text,
      'content/guests/b.md': markdown({ date: '2026-01-01' }, text),
    }),
  );
  install(root, 'rehype-sanitize');
  const site = await buildAt(root);
  const code = 'script, [onclick], [href^=javascript]';
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').texts(code)).toHaveLength(3);
  expect(site.page('/guests/b/').texts(code)).toEqual([]);
  expect(site.text('/feed.xml')).not.toContain('x()');
  for (const kept of [
    '[href="/a/"]',
    '.term',
    '[popover]',
    'math',
    '.callout',
    '#user-content-fn-1',
  ])
    expect(site.page('/guests/b/').texts(kept), kept).toHaveLength(1);
});
