// Two properties of whole builds: what an author marks as private is in no output, and every other
// word reaches its page or a message. For more cases: PROPERTY_SEED=2 PROPERTY_RUNS=200 vitest …
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from './site.js';

const options = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 2),
  // Shrinking would take hundreds of builds, and each failure names its page.
  endOnFailure: true,
};

// In these patterns `§` becomes a word that no other place has, `¤` too but with no comment beside
// it, and `¶` becomes one of the spans.
const secret = 'qzsecret';

const spans = [
  ...['§', '§ §', '§\n§', '§, §.', '*§*', '**§ _§_**', '~~§~~', '==§==', '"§"', '(§)', '茶§。'],
  ...['`¤`', '``¤ ` ¤``', '`%%¤%%`', '<kbd>¤</kbd>', '<b>§</b>', '<abbr title="§">§</abbr>'],
  ...['[§](https://a.example/ "§")', '![§](https://a.example/a.png)', '[[Nowhere|§]]'],
  ...['https://a.example/¤ §', '$\\text{§}$', '§ <!-- § -->', '§<br>§', '§<sup>§</sup>'],
  ...['§ 1999 §', '§ 50% §', '§ $5 §', '\\%%¤\\%% §', '{{Term|tea|§}}'],
];

const blocks = [
  ...['¶', '¶ ¶', '¶\n¶', '## §', '## § {#id}', '§\n---', '> ¶\n¶', '> > ¶', '- ¶\n- ¶'],
  ...['1. §\n\n    ¶', '- [x] §\n  - §', '> [!TIP] §\n> §', '> [!NOTE]- §\n> §', '§ ^block'],
  ...['| § | § |\n| - | - |\n| § | `¤` |', '§[^#]\n\n[^#]: §\n\n    ¶', '[§][#]\n\n[#]: /#x "§"'],
  ...['```\n¤ %% ¤\n```', '~~~txt title="§"\n%%¤%%\n~~~', '```\n¤\n```\n@@Caption: §', '@@Fold: §'],
  ...['<div>\n    §\n</div>', '<details><summary>§</summary>\n\n§\n\n</details>', '***\n\n    %%¤'],
  ...['<pre>\n%%¤\n\n¤</pre>', '$$\n\\text{§}\n$$', '![§](https://a.example/a.png "§")'],
  ...['§\n\n<!--more-->', '<table><tr><td>§</td></tr></table>'],
];

/** Markdown that is easily typed by mistake, and could cost words. */
const slips = [
  ...[
    '¤ <¤> ¤',
    '¤ <¤ ¤',
    '¤ <¤ ¤> ¤',
    '¤ </¤> ¤',
    '¤ <title> ¤',
    '<div ¤\n¤',
    '<a href="¤>¤</a> ¤',
  ],
  ...[
    '| ¤ |\n| - |\n| ¤ | ¤ |',
    '| ¤ |\n| - |\n| `¤|¤` |',
    '[^¤]: ¤',
    '[¤]: ¤',
    '¤[^¤]',
    '[¤](¤ ¤)',
  ],
  ...['```¤ ¤\n```', '```js ¤ ¤\n¤\n```', '$$ ¤\n¤\n$$', '$¤ % ¤$', '$$\n¤ 5% ¤\n$$', '¤ $¤ ¤ $¤'],
  ...['¤ <!-- ¤', '<!-- ¤\n\n¤', '<?¤ ¤?> ¤', '<!¤ ¤>', '<![CDATA[¤]]>', '<iframe src="/" />\n\n¤'],
  ...['<script>¤', '<select>¤<p>¤</p></select>', '<table>¤<tr>¤</table>', '<template>¤', '<svg>¤'],
  ...['@@Caption: ¤', '@@Fold ¤', '{{¤|¤}}', '{{Term|¤|¤|¤}}', '{{< ¤ ¤ >}}', '## ¤ {¤ ¤}'],
  ...['[[¤|¤|¤]]', '[[¤#¤]]', '![[¤.png|¤|¤]]', '> [!¤] ¤', '> [!TIP|¤] ¤', '¤ ^¤ ¤', '```\n¤'],
  ...[
    '¤[^#]\n\n[^#]: ¤\n\n[^#]: ¤',
    '[¤][#]\n\n[#]: /a "¤"\n[#]: /b "¤"',
    '![¤ [¤](/) <b>¤</b>](/a)',
  ],
];

/** Comments within a line. `S` is the secret. */
const notes = [' %%S%%', '%%S%%', '%% S %%', ' %% S, S. %%', ' %%%S%%%', ' %%*S* [[S]] `S`%%'];

const blockNotes = [
  ...[
    '%%S%%',
    '%% S\nS %%',
    '%%\nS\n%%',
    '%%\n\n# S\n\n- S\n\n%%',
    '%% S\n\nS %%',
    '§ %%S\n\nS%% §',
  ],
  ...['%%\n```mermaid\n%% S\n```\nS\n%%', '> %%\n> S\n> %%', '%%\nS %%S%% S\n%%', '§ %%\nS\n%%'],
  ...['%%\nS[^S]\n\n[^S]: S\n%%', '%% ![[S.png]] %%', '%% [S](<S two.pdf>) %%'],
];

/** Each way to withhold a page: its frontmatter, or its folder. */
const withheld = [
  ...['draft', 'review', 'archived'].map((status) => ({ fields: { status } })),
  ...[{ draft: true }, { published: false }, { publish: false }, { headless: true }].map(
    (fields) => ({ fields }),
  ),
  { fields: { build: { render: 'never' } } },
  { fields: { publishAt: '2999-01-01' } },
  { fields: { publishDate: '2999-01-01' } },
  { fields: { expiryDate: '2001-01-01' } },
  { folder: '_drafts/' },
  { folder: 'closed/' },
];

/** Shows every field that the tests write, beside all that the default theme shows. */
const fieldsView =
  '<!doctype html><html lang="en"><title data-field="title"></title><main><h1 data-field="title"></h1>' +
  ['summary', 'mood', 'cover.alt', 'handed', 'site.data.shelf.name']
    .map((name) => `<p data-field="${name}"></p>`)
    .join('') +
  '</main></html>';

const site = {
  'site/site.json': settings({
    search: true,
    redirects: ['html', '_redirects', 'htaccess', 'nginx'],
    permalinks: { page: { titled: '/titled/:title/' } },
    feeds: {
      '/atom.xml': { query: 'all-published-posts', format: 'atom' },
      '/feed.json': { query: 'all-published-posts', format: 'json' },
    },
    books: { '/all.epub': { query: 'all-published-posts', title: 'All' } },
  }),
  'site/templates/fields.html': fieldsView,
  'content/closed/_index.md': markdown({ title: secret, cascade: { draft: true } }),
};

/** Makes text from patterns, with fast-check's choices. */
function createWriter(generate) {
  const pick = (list) => list[generate(() => fc.noBias(fc.nat(list.length - 1)))];
  let count = 0;
  const word = () => `w${count++}w`;
  const hide = (pattern) => pattern.replace(/(?<![A-Z])S(?![A-Za-z])/g, secret);

  function fill(pattern, commentsFrom = notes) {
    const label = `n${count++}`;
    return pattern
      .replaceAll('¶', () => pick(spans))
      .replace(/(?<=\[\^?)#(?=\])/g, label)
      .replace(/[§¤]/g, (sign) => word() + (sign === '§' ? hide(pick(['', ...commentsFrom])) : ''));
  }

  function body() {
    const next = () => (pick([0, 1, 2]) ? fill(pick(blocks)) : fill(hide(pick(blockNotes))));
    return Array.from({ length: pick([1, 3, 6]) }, next).join('\n\n');
  }

  return { pick, fill, body };
}

function randomSite({ pick, fill, body }) {
  const files = { ...site, 'site/glossary.yaml': `tea: ${JSON.stringify(fill('§ §'))}\n` };
  const date = '2024-03-01';
  const fields = () => ({
    ...pick([{ title: fill('§ §') }, { title: fill('§') }, {}]),
    [pick(['summary', 'description'])]: fill('§ *§*'),
    tags: pick([[fill('§'), `%%${secret}%%`], fill('§, §')]),
    ...Object.fromEntries(['series', 'author', 'keywords', 'mood'].map((key) => [key, fill('§')])),
    cover: { alt: fill('§') },
    aliases: [fill('/§', ['%%S%%'])],
    date,
  });

  for (let index = 0; index < 20; index++) {
    const text = body();
    files[`content/posts/${index}/index.md`] = markdown({ ...fields(), title: fill('§') }, text);
    for (const name of [`${secret}.png`, `${secret} two.pdf`]) {
      if (text.includes(name)) files[`content/posts/${index}/${name}`] = secret;
    }
  }
  for (let index = 0; index < 3; index++) {
    files[`content/titled/${index}.md`] = markdown(fields(), `${fill('# §')}\n\n${fill('§')}`);
    files[`content/fields/${index}.md`] = markdown({ ...fields(), layout: 'fields' });
  }
  files['content/fields/_index.md'] = markdown({ cascade: { handed: fill('§') } });
  files['content/fields/photo/index.md'] = markdown({ mood: `%%${secret}.jpg%%` });
  files[`content/fields/photo/${secret}.jpg`] = secret;
  files['site/data/shelf.json'] = JSON.stringify({ name: fill('§') });
  files['content/rows/_pages.json'] = JSON.stringify(
    [0, 1].map(() => ({ ...fields(), title: fill('§ §'), body: fill('¶') })),
  );

  for (const [index, { fields: own, folder = '' }] of withheld.entries()) {
    const name = `content/${folder}${secret}-${index}`;
    const matter = { title: secret, tags: [secret], aliases: [`/${secret}${index}`], date, ...own };
    const isBundle = pick([true, false]);
    files[isBundle ? `${name}/index.md` : `${name}.md`] = markdown(matter, secret);
    if (isBundle) files[`${name}/${secret}.txt`] = secret;
  }
  return files;
}

/** Each output by name, with archives and compressed files opened. */
function unpack(files) {
  return Object.entries(files).flatMap(([name, text]) => {
    const bytes = Buffer.from(text, 'latin1');
    if (text.startsWith('\x1f\x8b')) return [[name, gunzipSync(bytes).toString('latin1')]];
    if (!text.startsWith('PK\x03\x04')) return [[name, text]];
    const members = Object.entries(unzipSync(bytes)).map(([inner, content]) => [
      `${name}/${inner}`,
      Buffer.from(content).toString('latin1'),
    ]);
    return unpack(Object.fromEntries(members));
  });
}

function expectNoSecret(built, files) {
  expect(built.messages.filter((message) => message.includes(': error: '))).toEqual([]);
  const outputs = unpack(built.files());
  const leaks = outputs
    .filter((output) => output.join().toLowerCase().includes(secret))
    .map(([name]) => files[`content/${name.replace(/html$/, 'md')}`] ?? name)
    .map((leak) => JSON.stringify(leak));
  expect(leaks).toEqual([]);
  return outputs;
}

/** The posts that have a word which is not on their page, and of which no message tells. */
function silentLosses(built, files, isTold) {
  return Object.entries(files).flatMap(([file, source]) => {
    const url = /^content(\/posts\/\d+\/)index\.md$/.exec(file)?.[1];
    if (!url) return [];
    // A formula has an element for each letter.
    const page = built.text(url) + built.page(url).texts('math').join();
    const problems = built.problems.filter((problem) => problem.file === file);
    const lost = source
      .slice(source.indexOf('\n---\n'))
      .match(/w\d+w/g)
      ?.filter((word) => !page.includes(word) && !isTold(word, source, problems));
    return lost?.length ? [JSON.stringify({ lost, source })] : [];
  });
}

const forSites = (check) =>
  fc.assert(
    fc.asyncProperty(fc.gen(), (generate) => check(createWriter(generate))),
    options,
  );

test('nothing private is in any output, and all else is on its page', async () => {
  await forSites(async (writer) => {
    const files = randomSite(writer);
    const built = await buildSite(files);
    const outputs = expectNoSecret(built, files);
    const doubts = built.problems.filter(({ rule }) => rule === 'unclosed-comment');
    expect(doubts.map(({ file, line }) => JSON.stringify([line, files[file]]))).toEqual([]);
    expect(silentLosses(built, files, () => false)).toEqual([]);

    // Each kind of output was made, and is read closely enough to find a word in it.
    const [word] = /(?<=title: ")w\d+w/.exec(files['content/posts/0/index.md']);
    const found = outputs.filter(([, text]) => text.includes(word)).map(([name]) => name);
    for (const kind of ['.html', 'atom.xml', 'feed.json', '.pf_fragment', '.xhtml']) {
      expect(found.join()).toContain(kind);
    }
    expect(built.page('/fields/0/').texts('p').join(' ')).toMatch(/^(?:w\d+w ?){6}$/);
  });
});

test('a comment that lacks its closing mark is withheld too, with a warning', async () => {
  await forSites(async ({ pick, fill, body }) => {
    const files = { ...site, 'site/glossary.yaml': 'tea: Leaves.\n' };
    const unclosed = [
      ...[`%%${secret}`, `%% ${secret}`, `%%\n${secret}`, `%%\n\n${secret}\n\n${secret}`],
      ...[`¤ %%${secret}`, `¤%% ${secret}`, `§ %% ${secret} §`, `- § %%${secret}\n- ${secret}`],
    ];
    const names = Array.from({ length: 30 }, (_, index) => `content/posts/${index}/index.md`);
    for (const name of names) {
      const text = [body(), fill(pick(unclosed)), body()].join('\n\n');
      files[name] = markdown({ summary: fill(pick(unclosed)), date: '2024-03-01' }, text);
    }
    const built = await buildSite(files);
    expectNoSecret(built, files);
    const warned = built.problems.filter(
      ({ rule, severity, line }) =>
        rule === 'unclosed-comment' && severity === 'warning' && line > 4,
    );
    const silent = names.filter((name) => !warned.some(({ file }) => file === name));
    expect(silent.map((name) => files[name])).toEqual([]);
  });
});

test('a word that a slip keeps from its page is reported', async () => {
  await forSites(async ({ pick, fill }) => {
    const files = { 'site/glossary.yaml': 'tea: Leaves.\n' };
    for (let index = 0; index < 60; index++) {
      const parts = [pick(blocks), pick(slips), pick(blocks)].map((part) =>
        fill(part, []).replaceAll('%%', ''),
      );
      const text = parts.join(pick(['\n\n', '\n\n', '\n', ' ']));
      files[`content/posts/${index}/index.md`] = markdown({ title: 'Post' }, text);
    }
    // A message tells of a word if it is at the word's line, or at a slip above that takes it in.
    const isTold = (word, source, problems) => {
      const line = source.slice(0, source.indexOf(word)).split('\n').length;
      return problems.some(
        ({ rule, message, line: at }) =>
          message.includes(word) || (at <= line && rule !== 'broken-link'),
      );
    };
    let built = await buildSite(files);
    // An error stops the build, and so tells of its whole file.
    for (const { severity, file } of built.problems) if (severity === 'error') delete files[file];
    built = await buildSite(files);
    expect(silentLosses(built, files, isTold)).toEqual([]);
  });
});
