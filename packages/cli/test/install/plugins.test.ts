import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { selectAll } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { beforeAll, describe, expect, test } from 'vitest';
import { markdown, settings, writeFiles } from '../../../core/test/site.js';
import { recipes } from '../../../plugins/test/recipes.js';
import { checkout, installIn, pack, run, runTyped, sharedFolder } from './project.js';

const { devDependencies } = JSON.parse(fs.readFileSync(`${checkout}/package.json`, 'utf8'));
const published = [
  ...['@shikijs/rehype', 'rehype-citation', 'rehype-expressive-code', 'rehype-highlight'],
  ...['remark-definition-list', 'remark-gfm', 'remark-lint', 'remark-lint-no-undefined-references'],
  ...['remark-frontmatter', 'remark-math', 'remark-reading-time', 'remark-toc'],
].map((name) => `${name}@${devDependencies[name]}`);
const others = ['rehype-autolink-headings@7', 'rehype-katex@7', 'rehype-slug@6'];

const project = sharedFolder();
beforeAll(async () => void installIn(project, await pack(project), ...published, ...others));

/** A site within the project, with one post. It gives the function that changes it and builds. */
function siteWith(flags, plugins, body, { fields = {}, files = {}, name = 'plugins.mjs' } = {}) {
  const root = fs.mkdtempSync(path.join(project, 'site-'));
  writeFiles(root, {
    'site/site.json': settings(),
    [`site/${name}`]: plugins,
    'content/a.md': markdown({ date: '2026-01-01', ...fields }, body),
    ...files,
  });
  return (changes = {}) => {
    writeFiles(root, changes);
    const bin = path.join(project, 'node_modules/.bin/stampwork');
    const args = ['build', '--root', root, '--json', ...flags];
    const report = JSON.parse(spawnSync(bin, args, { cwd: project, encoding: 'utf8' }).stdout);
    const text = (file) => fs.readFileSync(path.join(root, 'build', file), 'utf8');
    const texts = (selector) =>
      selectAll(selector, fromHtml(text('a/index.html'))).map((node) => toText(node).trim());
    return { ...report, text, texts };
  };
}

const codeAndMaths = '```js\nlet a;\n```\n\n$$\nx^2\n$$\n\n```math\ny\n```';

describe.each([[['--workers', '0']], [['--workers', '1', '--parser', 'remark']]])(
  'with %j',
  (flags) => {
    test('remark-definition-list', () => {
      const { problems, texts } = siteWith(
        flags,
        `import remarkDefinitionList, { defListHastHandlers } from 'remark-definition-list';
      export default { remarkPlugins: [remarkDefinitionList], remarkRehype: { handlers: defListHastHandlers } };`,
        'Tea\n: A drink.',
      )();
      expect(problems).toEqual([]);
      expect(texts('dl > :is(dt, dd)')).toEqual(['Tea', 'A drink.']);
    });

    test('remark-reading-time', () => {
      const build = siteWith(
        flags,
        "import time from 'remark-reading-time'; export default { remarkPlugins: [time] };",
        'word '.repeat(600),
        {
          files: { 'site/templates/article.html': '<p data-field="plugins.readingTime.text"></p>' },
        },
      );
      expect(build().texts('p')).toEqual(['3 min read']);
      const cached = build({
        'site/templates/article.html': '<b data-field="plugins.readingTime.words"></b>',
      });
      expect([cached.rendered, cached.texts('b')]).toEqual([0, ['600']]);
    });

    test('rehype-citation', () => {
      const bib = (year) => ({
        'refs.bib': `@book{tea, author = {Okakura, Kakuzo}, title = {The Book of Tea}, year = {${year}}}`,
      });
      const build = siteWith(
        flags,
        "import cite from 'rehype-citation'; export default { rehypePlugins: [cite] };",
        'See [@tea].',
        { fields: { bibliography: 'refs.bib' }, files: bib(1905) },
      );
      expect(build().texts('[id^=citation]')).toEqual(['(Okakura, 1905)']);
      expect(build().rendered).toBe(0);
      expect(build(bib(1906)).texts('[id^=citation]')).toEqual(['(Okakura, 1906)']);
    });

    test('rehype-expressive-code', () => {
      const { problems, texts, text } = siteWith(
        flags,
        "import code from 'rehype-expressive-code'; export default { rehypePlugins: [code] };",
        codeAndMaths,
      )();
      expect(problems).toEqual([]);
      expect(texts('.expressive-code pre')).toEqual(['let a;']);
      expect(texts('.expressive-code style')).toHaveLength(1);
      expect(texts('math[display=block]')).toEqual(['x2', 'y']);
      expect(text('feed.xml')).toContain('expressive-code');
      expect(text('feed.xml')).not.toMatch(/(?:<|&lt;|&#x3C;)(?:style|script)/);
    });

    test.each([
      ['rehype-highlight', '', '.hljs-keyword'],
      [
        '@shikijs/rehype',
        // On a busy machine, Shiki would give up on a line after half a second.
        "{ theme: 'github-light', langs: ['js'], tokenizeTimeLimit: 0 }",
        '.shiki .line > :first-child',
      ],
    ])('%s', (name, options, keyword) => {
      const { problems, texts } = siteWith(
        flags,
        `import code from '${name}'; export default { rehypePlugins: [[code, ${options}]] };`,
        codeAndMaths,
      )();
      expect(problems).toEqual([]);
      expect(texts(keyword)).toEqual(['let']);
      expect(texts('math[display=block]')).toEqual(['x2', 'y']);
    });

    test('remark-toc', () => {
      const { problems, texts } = siteWith(
        flags,
        "import toc from 'remark-toc'; export default { remarkPlugins: [toc] };",
        '## Contents\n\n## Green tea\n\n## Green tea',
      )();
      expect(problems).toEqual([]);
      expect(texts('.prose li [href^="#green-tea"]')).toEqual(['Green tea', 'Green tea']);
    });

    test('remark-lint', () => {
      const { problems } = siteWith(
        flags,
        `import lint from 'remark-lint'; import references from 'remark-lint-no-undefined-references';
      export default { remarkPlugins: [lint, references] };`,
        'See [[a]] and [undef].\n\n<!--lint ignore no-undefined-references-->\n\nAs [meant].',
      )();
      expect(problems).toMatchObject([
        { rule: 'remark-lint:no-undefined-references', file: 'content/a.md', line: 4, column: 15 },
      ]);
    });

    test("a Next site's list, with names for plugins", () => {
      const { problems, texts, text } = siteWith(
        flags,
        `export default {
          remarkPlugins: ['remark-frontmatter', ['remark-gfm', { singleTilde: false }]],
          rehypePlugins: [['rehype-slug', { prefix: 'on-' }], ['rehype-autolink-headings', { behavior: 'wrap' }]],
        };`,
        '## Green tea\n\n~a~ ~~b~~',
      )();
      expect(problems).toEqual([]);
      expect(texts('del')).toEqual(['b']);
      expect(texts('h2#on-green-tea a[href="#on-green-tea"]')).toEqual(['Green tea']);
      expect(text('a/index.html')).not.toContain('#green-tea');
    });

    test("a site's own remark-gfm and remark-math, with rehype-katex, in TypeScript", () => {
      const { problems, texts } = siteWith(
        flags,
        `import katex from 'rehype-katex'; import gfm from 'remark-gfm'; import math from 'remark-math';
      import type { Plugins } from 'stampwork';
      export default {
        remarkPlugins: [[gfm, { singleTilde: false }], [math, { singleDollarTextMath: false }]],
        rehypePlugins: [katex],
      } satisfies Plugins;`,
        '~a~ ~~b~~ $c$ $$d$$\n\n$$\ne\n$$',
        { name: 'plugins.ts' },
      )();
      expect(problems).toEqual([]);
      expect(texts('del')).toEqual(['b']);
      expect(texts('.katex annotation')).toEqual(['d', 'e']);
      expect(texts('.prose > .katex-display annotation')).toEqual(['e']);
    });
  },
);

test('the plugins file and `file.data` have types', () => {
  const example = `import type { Output, OutputPage, Plugins } from 'stampwork';
    import remarkToc from 'remark-toc';
    import type { VFile } from 'vfile';
    const mine = () => (_tree: unknown, file: VFile) => {
      file.data.dependencies?.push(String(file.data.matter?.source));
      // @ts-expect-error: a number is no path.
      file.data.dependencies?.push(1);
    };
    const plugins: Plugins = { remarkPlugins: [[remarkToc, { maxDepth: 2 }], mine, 'remark-gfm'], remarkRehype: { clobberPrefix: '' } };
    // @ts-expect-error: there is no such option.
    export const wrong: Plugins = { remarkRehype: { handler: {} } };
    const titleOf = (page: OutputPage) => page.title.trim();
    export const outputs: Output[] = [
      { path: '/a.txt', query: 'latest-posts', render: (pages) => pages.map(titleOf).join() },
      { each: 'latest-posts', path: (page) => page.url + 'b.txt', render: async (page) => page.html },
      // @ts-expect-error: a file for each result needs a path for each.
      { each: 'latest-posts', path: '/c.txt', render: () => '' },
    ];
    console.log(plugins.remarkPlugins?.length);`;
  expect(runTyped(project, example)).toBe('3\n');
});

test('the Tailwind recipe', () => {
  const { files, commands } = recipes.Tailwind;
  writeFiles(project, { 'site/site.json': settings(), ...files });
  run(project, 'sh', '-ec', commands);
  const styles = fs.readFileSync(path.join(project, 'build/assets/custom.css'), 'utf8');
  expect(styles).toMatch(/\.text-center \{\s*text-align: center/);
  expect(styles).not.toContain('.text-right');
});
