// What the benchmark times. A case has a `title`, a `run`, and the `peers` that it is compared with.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  runAfterEdit,
  runAfterNewPost,
  runEleventy,
  runHugo,
  runStampwork,
  stampwork,
} from './generators.mjs';
import { measurePreview } from './measure.mjs';

/** The first article of the seeded archive. */
const article = 'content/1990/01/01/01-post-0';

/** Writes a seeded corpus, unless it is there, and gives its folder. */
function seeded(work, script, layout, size) {
  const folder = path.join(work, `${script}-${layout}-${size}`);
  const file = fileURLToPath(new URL(`${script}.mjs`, import.meta.url));
  if (!fs.existsSync(folder)) execFileSync(process.execPath, [file, layout, size, folder]);
  return folder;
}

function besideHugo(name, ours, theirs, tag) {
  const hugo = { title: `Hugo, ${name}`, run: () => runHugo(theirs) };
  const peers = [[hugo, 'Hugo']];
  return [
    hugo,
    { title: `${name}, no cache`, run: () => runStampwork(ours), peers },
    { title: `${name}, after a new post`, run: () => runAfterNewPost(ours, tag), peers },
  ];
}

export function blogCases(work) {
  return [400, 1500].flatMap((size) =>
    besideHugo(
      `blog of ${size.toLocaleString('en')} posts`,
      seeded(work, 'blog-corpus', 'stampwork', size),
      seeded(work, 'blog-corpus', 'hugo', size),
      'topic0',
    ),
  );
}

/** Both sites are copied first, so that neither is changed. */
export function siteCases(work, ...folders) {
  const [ours, theirs] = folders.map((folder, index) => {
    const copy = path.join(work, `site-${index}`);
    fs.cpSync(folder, copy, { recursive: true, filter: (from) => path.basename(from) !== '.git' });
    return copy;
  });
  return besideHugo(path.basename(path.resolve(folders[0])), ours, theirs);
}

export function archiveCases(work, { quick }) {
  const corpus = (layout, size = 10_000) => seeded(work, 'corpus', layout, size);
  const ours = corpus('stampwork');

  // The same content, with the default theme and settings.
  const themed = path.join(work, 'themed');
  fs.cpSync(new URL('sites/stampwork-blog', import.meta.url), themed, { recursive: true });
  fs.symlinkSync(`${ours}/content`, `${themed}/content`);

  const [hugo, cold, newPost] = besideHugo('archive of 10,000', ours, corpus('hugo'), 'topic0');
  const eleventy = { title: 'Eleventy, the same', run: () => runEleventy(corpus('eleventy')) };
  const { peers } = newPost;
  cold.peers = [...peers, [hugo, "Hugo's memory", 'megabytes'], [eleventy, 'Eleventy']];
  const edit = () => runAfterEdit(ours, `${article}/article.md`);
  const cases = [
    hugo,
    eleventy,
    cold,
    { title: 'archive of 10,000, after a body edit', run: edit, peers },
    newPost,
    { title: 'the same, default theme, no cache', run: () => runStampwork(themed), peers },
  ];
  if (quick) return cases;
  return [
    ...cases,
    {
      title: 'the same with `--parser remark`',
      run: () => runStampwork(themed, '--parser', 'remark'),
      peers,
    },
    {
      title: 'archive of 100,000, no cache',
      run: () => runStampwork(corpus('stampwork', 100_000)),
      peers: [[cold, '10,000']],
    },
  ];
}

/** The time from a save to a fresh page, in both previews of the seeded archive. */
export async function previewRows(work) {
  const url = `/${article}/`;
  const edits = {
    body: (text, marker) => `${text}\n${marker}\n`,
    frontmatter: (text, marker) => text.replace('summary: "', `summary: "${marker} `),
  };
  const preview = (layout, command, file) => {
    const folder = seeded(work, 'corpus', layout, 10_000);
    return measurePreview(folder, command, { file: `${folder}/${file}`, url, edits });
  };
  const ours = await preview('stampwork', [...stampwork, 'dev'], `${article}/article.md`);
  const theirs = await preview('hugo', ['hugo', 'server'], `content/${article}/index.md`);
  return Object.keys(edits).map((kind) => [
    `\`dev\` at 10,000, from a ${kind} save to a fresh page`,
    `${(ours[kind] * 1000).toFixed(0)} ms`,
    `${(ours[kind] / theirs[kind]).toFixed(2)} × \`hugo server\``,
  ]);
}
