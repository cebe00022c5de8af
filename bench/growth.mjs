// Usage: pnpm bench:growth [WORDS], where WORDS picks the inputs whose names hold them.
// How a build's time and memory grow with the size of one input. Needs GNU time on the PATH.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stampwork } from './generators.mjs';
import { measure, median } from './measure.mjs';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const post = (body, tags = []) => `---\ndate: 2026-01-01\ntags: [${tags}]\n---\n${body}\n`;
const rows = (count) =>
  `title,date,body\n${times(count, (n) => `Page ${n},2026-01-01,Text.`).join('\n')}`;
const sentence = 'The *reader* follows a [link](https://example.org/) to `one` plain page. ';

/** Each gives the files in `content/`, at a multiple of a usual size: Markdown in a list, or by name. */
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
  '1,000 pages as files': (scale) => times(scale * 1000, () => post('Text.')),
  '1,000 pages as rows of one CSV': (scale) => ({ '_pages.csv': rows(scale * 1000) }),
};
const scales = [1, 10, 100];

function build(files, parser, rounds) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-growth-'));
  try {
    for (const folder of ['site', 'content']) fs.mkdirSync(`${root}/${folder}`);
    const settings = { siteName: 'Growth', siteUrl: 'https://example.org', pageSize: 10_000 };
    fs.writeFileSync(`${root}/site/site.json`, JSON.stringify(settings));
    for (const [name, text] of Object.entries(files))
      fs.writeFileSync(`${root}/content/${name}${Array.isArray(files) ? '.md' : ''}`, text);
    const runs = times(rounds, (run) =>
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
  if (!name.includes(process.argv[2] ?? '')) continue;
  // Many pages take minutes, and next to none of that is parsing.
  const [parsers, rounds] = name.includes('pages as') ? [['auto'], 1] : [['auto', 'remark'], 3];
  for (const parser of parsers) {
    const results = scales.map((scale) => build(make(scale), parser, rounds));
    printRow([name, `\`${parser}\``, ...results]);
  }
}
