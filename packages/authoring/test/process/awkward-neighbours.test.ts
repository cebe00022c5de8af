import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stampwork } from '../../../cli/test/command.js';
import { buildAt, createSite, markdown, readFiles, settings } from '../../../core/test/site.js';

/** Files that get in each other's way: like names, bundles beside files, translations and notes. */
const neighbourhoods = [
  ['about.md', 'about/index.md', 'about.de.md', 'about/index.de.md', 'about/cv.pdf'],
  ['My Post.md', 'my-post.md', 'my-post.de.md', 'loose.pdf'],
  ['post/index.md', 'post/article.md', 'post/article-notes.md', 'post/index.fr.md', 'post/x.pdf'],
  [
    'guide.md',
    'guide/_index.md',
    'guide/a.md',
    'guide/b/index.md',
    'guide/b/notes.md',
    'guide/x.pdf',
  ],
  ['2026/01/02/01-tea/article.md', '2026/01/02/01-tea/index-notes.md', '2026/01/02/01-tea/x.pdf'],
  ['_drafts/idea.md', '_drafts/x.pdf', '2024-03-01-old.md'],
];
const names = neighbourhoods.flat();

const places = [
  ...names.filter((name) => name.endsWith('.md')),
  ...['me.md', 'me', 'me/index.md', 'me/_index.md', 'guide', 'guide/me.md', 'post', '_drafts'],
  ...['2026/01/02', '2026/03/04/01-new', 'new/deep/me.md'],
].map((name) => `content/${name}`);

const matter = fc.constantFrom(
  ...Array(4).fill({}),
  ...Array(2).fill({ draft: true }),
  { status: 'unlisted' },
  { publish: false },
  { publishAt: '2099-01-01' },
  { expiryDate: '2021-01-01' },
  { url: '/t/:title/' },
  { cascade: { draft: true } },
  { cascade: { publishAt: '2099-01-01' } },
);
const link = fc.constantFrom(
  '',
  '',
  '[x](x.pdf)',
  '[x](/loose.pdf)',
  '[a](/about.md)',
  '[[my-post]]',
  '%% [x](x.pdf) %%',
);
const file = fc.option(fc.record({ matter, link }), { freq: 3 });

const command = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...places, '/me/', '/about/').map((to) => ['mv', to]) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      ['edit', '--title', 'New'],
      ['edit', '--tags', 'a,b'],
      ['edit', '--status', 'published'],
    ),
  },
);

/** Each file has a word of its own, by which it is known wherever it goes. */
const wordsIn = (files) =>
  new Set(
    Object.values(files)
      .join()
      .match(/Word\d+x/g),
  );

function siteOf(choices) {
  const files = {};
  const pathsTaken = new Set();
  for (const [index, name] of names.entries()) {
    const { matter: fields, link: text } = choices[index] ?? {};
    if (!fields) continue;
    // Of two files with one URL, the later is a draft: otherwise the site would not build.
    const path = name
      .toLowerCase()
      .replace(' ', '-')
      .replace(/\/_?index/, '');
    const status = pathsTaken.has(path) ? 'draft' : name.endsWith('tea/article.md') && 'published';
    pathsTaken.add(path);
    const word = `Word${index}x`;
    files[`content/${name}`] = name.endsWith('.md')
      ? markdown({ title: `T${index}`, ...fields, ...(status && { status }) }, `${word} ${text}`)
      : word;
  }
  return files;
}

test('mv and edit lose no text, publish nothing private, and keep every URL', {
  timeout: 600_000,
}, async () => {
  const done = { mv: 0, edit: 0 };
  const property = fc.asyncProperty(
    fc.tuple(...names.map(() => file)),
    fc.array(fc.tuple(fc.nat(), command), { minLength: 4, maxLength: 4 }),
    async (choices, steps) => {
      const root = createSite({
        'site/site.json': settings({ languages: { en: {}, de: {} } }),
        ...siteOf(choices),
      });
      const sources = () => readFiles(`${root}/content`);
      const build = () => buildAt(root, { cache: false });
      const first = await build();
      fc.pre(first.ok);
      let output = first.files();

      for (const [choice, [verb, ...args]] of steps) {
        const before = sources();
        const pages = Object.keys(before).filter((name) => name.endsWith('.md'));
        const from = pages[choice % pages.length];
        const { code } = await stampwork(root, verb, `content/${from}`, ...args);
        if (code !== 0) {
          expect(sources()).toEqual(before);
          continue;
        }
        done[verb]++;
        expect(wordsIn(sources())).toEqual(wordsIn(before));
        // A section with no file gets one, which has no word, for its old URL.
        const withWords = (files) => Object.values(files).filter((text) => /Word\d+x/.test(text));
        expect(withWords(sources())).toHaveLength(withWords(before).length);

        const site = await build();
        expect(site.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
        const [was, now] = [output, site.files()];
        // Publishing a page publishes its own text, and may publish attachments.
        const meant = Object.entries(before).filter(
          ([name]) => args[0] === '--status' && (name === from || name.endsWith('.pdf')),
        );
        const others = (files) =>
          [...wordsIn(files)].filter((word) => !wordsIn(meant).has(word)).sort();
        expect(others(now)).toEqual(others(was));

        // Each file's page, and each redirect, still answers.
        const isKept = (html) => /<h1[^>]*>(?:T\d+|New)<|http-equiv="refresh"/.test(html);
        const kept = Object.keys(was).filter(
          (path) => isKept(was[path]) && !/\/page\/\d/.test(path),
        );
        expect(kept.length).toBeGreaterThan(0);
        expect(kept.filter((path) => !now[path])).toEqual([]);
        output = now;
      }
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 40, endOnFailure: true });
  expect(done.mv).toBeGreaterThan(30);
  expect(done.edit).toBeGreaterThan(10);
});
