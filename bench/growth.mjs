// Usage: pnpm bench:growth
// How a build's time and memory grow with the size of one input. Needs GNU time on the PATH.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stampwork } from './generators.mjs';
import { measure, median } from './measure.mjs';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const post = (body, tags = []) => `---\ndate: 2026-01-01\ntags: [${tags}]\n---\n${body}\n`;
const sentence = 'The *reader* follows a [link](https://example.org/) to `one` plain page. ';

/** Each gives the files of a site, at a multiple of a usual size. */
const inputs = {
  'An article of 5 KB': (scale) => [
    post(times(scale * 10, (n) => `## Part ${n}\n\n${sentence.repeat(7)}\n`).join('\n')),
  ],
  'A list of 50 items': (scale) => [post(times(scale * 50, () => `- ${sentence}`).join('\n'))],
  'A table of 50 rows': (scale) => [
    post(`| a | b |\n| - | - |\n${times(scale * 50, (n) => `| ${n} | ${sentence} |`).join('\n')}`),
  ],
  '5 tags on an article': (scale) => [
    post(
      'Text.',
      times(scale * 5, (n) => `tag${n}`),
    ),
  ],
  'A list page of 25 articles': (scale) => times(scale * 25, () => post('Text.', ['all'])),
};
const scales = [1, 10, 100];

function build(posts, parser) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-growth-'));
  try {
    for (const folder of ['site', 'content']) fs.mkdirSync(`${root}/${folder}`);
    const settings = { siteName: 'Growth', siteUrl: 'https://example.org', pageSize: 10_000 };
    fs.writeFileSync(`${root}/site/site.json`, JSON.stringify(settings));
    for (const [index, text] of posts.entries())
      fs.writeFileSync(`${root}/content/${index}.md`, text);
    const runs = times(3, (run) =>
      measure(root, [
        ...stampwork,
        'build',
        '--no-cache',
        '--parser',
        parser,
        '--out',
        `out${run}`,
      ]),
    );
    const middle = (unit) => median(runs.map((run) => run[unit]));
    return `${middle('seconds').toFixed(2)} s, ${middle('megabytes').toFixed(0)} MB`;
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = ['Input', 'Parser', ...scales.map((scale) => `× ${scale}`)];
printRow(heading);
printRow(heading.map(() => '---'));
for (const [name, make] of Object.entries(inputs)) {
  for (const parser of ['auto', 'remark'])
    printRow([name, `\`${parser}\``, ...scales.map((scale) => build(make(scale), parser))]);
}
