import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { png } from '../../../pages/test/bare.js';
import { bundleUrl } from '../bundle.js';
import { createSite, markdown, readFiles, settings, temporaryFolder, writeFiles } from '../site.js';

const seed = Number(process.env.EDITS_SEED ?? 1);
const numRuns = Number(process.env.EDITS_RUNS ?? 5);

const slot = (query, view = 'link') =>
  `<template data-query="${query}" data-view="${view}" data-images="responsive"></template>`;
const queries = [
  'related',
  'backlinks',
  'translations',
  'ancestors',
  'series-items',
  'picked',
  'rated',
  'older',
];

/** Files that an edit replaces, as functions of a small number. */
const versions = {
  'site/site.json': (n) =>
    settings({
      languages: { en: {}, de: { words: { 'Read more': `Mehr ${n}` } } },
      siteUrl: `https://example.org/${n % 2 ? 'blog/' : ''}`,
      ...{ pageSize: 1 + n, highlight: n !== 1, uglyUrls: n === 2, search: n === 3 },
      routes: { archive: false, tagYear: false, seriesYear: false, sectionFeed: n !== 1 },
      taxonomies: { categories: { sort: n % 2 ? 'date-asc' : 'date-desc' }, authors: {} },
      lists: { [n === 2 ? '/' : '/picked/']: { query: 'picked', title: `Picked ${n}` } },
      feeds: { '/picked.xml': { query: 'picked', format: ['rss', 'atom', 'json', 'rss'][n] } },
      ...{ image: '/shared.png', versionAssets: n !== 3, markdown: { smartQuotes: n === 1 } },
    }),
  'site/queries.json': (n) =>
    JSON.stringify({
      picked: { tag: `t${n}`, limit: 2 },
      years: { groupBy: n === 1 ? 'fields.mood' : 'year', not: { tag: 't3' } },
      months: { source: 'page-items', groupBy: 'month' },
      older: { source: 'previous', fields: { mood: 'calm' } },
      rated: { source: 'data/rated', sort: 'fields.stars-desc' },
    }),
  'site/data/rated.csv': (n) => `title,url,stars\nOne,/guide/,2\nTwo ${n},/,${n}\n`,
  'site/data/menu.json': (n) => (n === 3 ? null : JSON.stringify([{ title: `M${n}`, url: '/' }])),
  'site/assets/custom.css': (n) => `p { order: ${n} }`,
  'content/rows/_pages.csv': (n) =>
    `slug,title,categories,body\na,A,c0,"See [[p${n}]]."\nb${n % 2},B ${n},c${n},Row.\n`,
  'content/categories/c0/_index.md': (n) =>
    n === 3 ? null : markdown({ title: `C ${n}`, ...(n === 2 && { url: '/c/' }) }, `About ${n}.`),
  'content/episode.mp3': (n) => 'sound'.repeat(n + 1),
  'site/templates/article.html': (n) =>
    `${n}<!-- meta:head -->${slot('article-page', 'card')}${slot('article-page', 'article')}${slot('latest-posts', 'card')}${queries.map((name) => slot(name))}
    <template data-partial="foot"></template>`,
  'site/templates/summary-index.html': (n) =>
    `${slot('page-items', n % 2 ? 'article' : 'card')}${slot('years', 'group')}${slot('months', 'group')}
    <p data-format="{currentPage?}/{pageCount?} {site.counts.all-tags:# tag|# tags}"></p>
    <template data-field="firstPage" data-view="link"></template>`,
  'site/views/group.html': () =>
    '<h2 data-format="{title?} {count}"></h2><template data-field="items" data-view="link"></template>',
  'site/views/card.html': (n) =>
    `${n}<h2 data-field="fallbackTitle"></h2><i data-field="readingTime"></i><i data-field="wordCount"></i><i data-field="authorLinks"></i><img data-field-src="thumbnail">
    <p data-field="excerpt"></p><template data-field="categories" data-view="link"></template>
    <template data-field="headings" data-view="link"></template>`,
  'site/views/link.html': () =>
    '<a data-field-href="url" data-current-class="here"><i data-field="title"></i><i data-field="count"></i><i data-field="subtitle"></i></a>',
  'site/partials/foot.html': (n) =>
    `<link rel="stylesheet" href="/assets/custom.css"><footer>${n}</footer><a data-field-href="outputs.card"></a>
    <nav><template data-field="site.navigation" data-view="link"></template>${slot('previous')}${slot('next')}${slot('pagination')}</nav>`,
  'site/snippets/Box.html': (n) => (n === 3 ? null : `<b class="v${n}" data-field="1"></b>`),
  'site/glossary.yaml': (n) => `${n === 3 ? 'other' : 'cache'}: Version ${n}, see [[p${n}]].`,
  'site/plugins.mjs': (n) => `import sign from './lib/sign.mjs';
    const each = 'all-published-posts';
    export default {
      rehypePlugins: [[sign, { mark: ${n} }]],
      pagePlugins: ${n} === 2 ? [() => (tree, { data }) => void tree.children.push({ type: 'comment', value: data.fields.title + data.matter.mood })] : [],
      outputs: [
        { path: '/all.json', query: ${n} === 1 ? 'picked' : each, render: JSON.stringify },
        { name: 'card', each, path: (page) => page.url + 'card${n % 2}.txt', render: (page) => page.title + page.mood },
      ],
    };`,
  'site/lib/sign.mjs': (n) => `import word from './word.cjs';
    export default ({ mark }) => (tree) => void tree.children.push({ type: 'text', value: word + mark + ${n} });`,
  'site/lib/word.cjs': (n) => `module.exports = 'w${n}';`,
  'content/shared.png': (n) => png(10 + n, 10),
  'content/guide/_index.md': (n) =>
    n === 3 ? null : markdown({ title: `Guide ${n}`, cascade: { keywords: [`k${n}`] } }),
};

const homes = [
  (id) => `content/2026/01/0${id + 1}/01-p${id}/article.md`,
  (id) => `content/guide/p${id}.md`,
  (id) => `content/guide/deep/p${id}/index.md`,
  (id) => `content/p${id}.md`,
];

/** Ten posts: five names, in two languages. */
function postFiles({ home, tag, status, text, exists, key, day }, index) {
  const id = index % 5;
  const file = homes[home](id).replace('.md', index < 5 ? '.md' : '.de.md');
  const fields = {
    title: tag === 3 ? '' : `P${id}`,
    categories: [`c${tag}`],
    authors: [`a${(id + tag) % 2}`],
    enclosure: '/episode.mp3',
    thumbnail: '/shared.png',
    status,
    date: `202${6 - (day ?? 0)}-01-0${id + 1}`,
    ...[{}, { mood: 'calm' }, { subtitle: `S${id}` }, { image: '/shared.png', author: 'A' }][
      key ?? 0
    ],
    tags: [`t${tag}`],
    series: `s${id % 2}`,
  };
  const body = `${text === 2 ? '# Top' : 'word '.repeat(text * 200)}\n\n## Part ${text}${tag === 2 ? ' {#own}' : ''}\n\n[[p${text}#Part 0]] ${text % 2 ? '![[shared.png]]' : ''} {{Box|b}} {{Term|cache}}
\n\`\`\`js\nlet a = ${text};\n\`\`\`\n\n@@Fold\n\n[up](../)`;
  return exists ? [[file, markdown(fields, body)]] : [];
}

function filesOf({ posts, numbers }) {
  const rest = Object.entries(versions).map(([file, make]) => [file, make(numbers[file] ?? 0)]);
  return Object.fromEntries([...posts.flatMap(postFiles), ...rest]);
}

const attachments = ['content/shared.png', 'content/episode.mp3', 'site/assets/custom.css'];
const small = fc.nat(3);
const edit = fc.oneof(
  // These leave the index as it is, so most pages are kept without being stamped.
  { weight: 2, arbitrary: fc.record({ post: fc.nat(9), change: fc.record({ text: small }) }) },
  fc.record({ file: fc.constantFrom(...attachments), number: small }),
  {
    weight: 2,
    arbitrary: fc.record({ file: fc.constantFrom(...Object.keys(versions)), number: small }),
  },
  fc.record({
    post: fc.nat(9),
    change: fc.oneof(
      ...Object.entries({
        exists: fc.boolean(),
        key: small,
        day: small,
        home: small,
        tag: small,
        text: small,
        status: fc.constantFrom('published', 'unlisted', 'draft', 'archived'),
      }).map(([key, value]) => fc.record({ [key]: value })),
    ),
  }),
);

/** One process for many builds and a preview, so that it must load changed plugins anew. */
function startBuilder() {
  const folder = temporaryFolder();
  writeFiles(folder, {
    'builder.mjs': `import fs from 'node:fs';
      import { build } from '${bundleUrl}';
      import { createPreview } from '${new URL('../../dist/index.js', import.meta.url)}';
      const previews = {};
      async function preview({ root, changed, urls }) {
        previews[root] ??= createPreview({ root });
        await previews[root].refresh(changed);
        const texts = [];
        for (const url of urls) {
          const { content: { content, source } } = await previews[root].answer(url);
          texts.push(Buffer.from(content ?? fs.readFileSync(source)).toString('latin1'));
        }
        return texts;
      }
      process.on('message', async (asked) => process.send(await (asked.urls ? preview : build)(asked)));`,
  });
  const child = fork(path.join(folder, 'builder.mjs'), { execArgv: [] });
  onTestFinished(() => void child.kill());

  async function ask(message) {
    child.send(message);
    return (await once(child, 'message'))[0];
  }

  async function build(options) {
    const { ok, problems, urls } = await ask(options);
    return { ok, problems, urls, files: readFiles(path.join(options.root, 'build')) };
  }
  return { build, preview: ask };
}

/** A file of a build as the preview gives it, which names no smaller copies of images. */
function asPreviewed(url, files) {
  const file = decodeURIComponent(url)
    .slice(1)
    .replace(/(?<=^|\/)$/, 'index.html');
  return files[file].replace(/ srcset="[^"]*" sizes="[^"]*"/g, '');
}

test('after any run of edits, a cached build and the preview equal a clean build', {
  timeout: numRuns * 60_000,
}, async () => {
  const { build, preview } = startBuilder();
  const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), {
    minLength: 6,
    maxLength: 8,
  });

  async function holds(drawn) {
    const posts = Array.from({ length: 10 }, (_, n) => ({
      ...{ home: n % 4, tag: n % 2, text: (n + 1) % 4 },
      ...{ status: 'published', exists: n !== 4 && n < 8 },
    }));
    const model = { posts, numbers: {} };
    let files = filesOf(model);
    const root = createSite(files);
    await build({ root });
    await preview({ root, urls: ['/'] });

    for (const edits of drawn) {
      for (const { file, number, post, change } of edits) {
        if (file) model.numbers[file] = number;
        else Object.assign(posts[post], change);
      }
      const next = filesOf(model);
      const changed = Object.keys({ ...files, ...next }).filter(
        (name) => String(files[name]) !== String(next[name]),
      );
      writeFiles(root, Object.fromEntries(changed.map((name) => [name, next[name] ?? null])));
      files = next;
      const cached = await build({ root });
      expect(cached.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const cleanRoot = createSite(files);
      expect(cached).toEqual(await build({ root: cleanRoot, cache: false }));

      const hasDrafts = posts.some(({ status }) => status === 'draft');
      const { urls, files: built } = hasDrafts
        ? await build({ root: cleanRoot, cache: false, drafts: true })
        : cached;
      expect(await preview({ root, changed, urls })).toEqual(
        urls.map((url) => asPreviewed(url, built)),
      );
    }
  }

  await fc.assert(fc.asyncProperty(rounds, holds), { seed, numRuns, endOnFailure: true });
});
