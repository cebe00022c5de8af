// Usage: pnpm bench [--rounds N] [--quick]
// Needs Hugo and GNU time on the PATH, and 15 GB in the temporary folder. `--quick` leaves out
// 100,000 articles and `--parser remark`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { article, createGenerators, stampwork } from './generators.mjs';
import { measurePreview, median } from './measure.mjs';

const { rounds, quick } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, quick: { type: 'boolean' } },
}).values;

const hugoVersion = execFileSync('hugo', ['version'], { encoding: 'utf8' }).split(' ', 2).join(' ');
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-bench-'));
const run = createGenerators(work);

const builds = {
  hugo: () => run.hugo(10_000),
  eleventy: () => run.eleventy(10_000),
  cold: () => run.stampwork(10_000),
  edited: () => run.edited(10_000),
  smallEleventy: () => run.eleventy(1000),
  small: () => run.stampwork(1000),
  related: () => run.variant('related', 10_000),
  themed: () => run.variant('themed', 10_000),
  ...(!quick && {
    themedRemark: () => run.variant('themed', 10_000, '--parser', 'remark'),
    large: () => run.stampwork(100_000),
    largeRelated: () => run.variant('related', 100_000),
  }),
};

async function previews() {
  const url = `/${article}/`;
  const edits = {
    body: (text, marker) => `${text}\n${marker}\n`,
    frontmatter: (text, marker) => text.replace('summary: "', `summary: "${marker} `),
  };
  const [ours, theirs] = [run.corpus('stampwork', 10_000), run.corpus('hugo', 10_000)];
  return [
    await measurePreview(ours, [...stampwork, 'dev'], {
      file: `${ours}/${article}/article.md`,
      url,
      edits,
    }),
    await measurePreview(theirs, ['hugo', 'server'], {
      file: `${theirs}/content/${article}/index.md`,
      url,
      edits,
    }),
  ];
}

try {
  const results = [];
  for (let round = 1; round <= Number(rounds); round++) {
    const measured = Object.entries(builds).map(([name, build]) => {
      const result = build();
      console.error(
        `round ${round}, ${name}: ${result.seconds.toFixed(2)} s, ${result.megabytes.toFixed(0)} MB`,
      );
      return [name, result];
    });
    results.push(Object.fromEntries(measured));
  }
  report(results, await previews());
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}

function report(results, [dev, hugoServer]) {
  const middle = (name, unit = 'seconds') => median(results.map((round) => round[name][unit]));
  const figure = (name) =>
    `${middle(name).toFixed(2)} s, ${middle(name, 'megabytes').toFixed(0)} MB`;
  const ratio = (name, peer, label, unit = 'seconds') =>
    `${median(results.map((round) => round[name][unit] / round[peer][unit])).toFixed(2)} × ${label}`;
  const build = (title, name, ...ratios) =>
    name in builds
      ? [[title, figure(name), ratios.map((one) => ratio(name, ...one)).join('; ')]]
      : [];
  const saves = (title, times) =>
    Object.entries(times).map(([kind, seconds]) => [
      `${title}, from a ${kind} save to a fresh page`,
      `${(seconds * 1000).toFixed(0)} ms`,
      `${((seconds / middle('hugo')) * 100).toFixed(1)}% of Hugo's build`,
    ]);

  const hugo = ['hugo', 'Hugo'];
  const rows = [
    ...build('Hugo, 10,000 articles', 'hugo'),
    ...build('Eleventy, 10,000', 'eleventy'),
    ...build('Eleventy, 1,000', 'smallEleventy'),
    ...build(
      '10,000, no cache',
      'cold',
      hugo,
      ['eleventy', 'Eleventy'],
      ['hugo', "Hugo's memory", 'megabytes'],
    ),
    ...build('10,000, after one body edit', 'edited', hugo),
    ...build('1,000, no cache', 'small', ['smallEleventy', 'Eleventy']),
    ...build('100,000, no cache', 'large', ['cold', '10,000']),
    ...build('10,000, related and backlinks', 'related', hugo),
    ...build('100,000, related and backlinks', 'largeRelated', ['related', '10,000']),
    ...build('10,000, default theme and all routes', 'themed', hugo),
    ...build('The same with `--parser remark`', 'themedRemark', hugo),
    ...saves('`stampwork dev`', dev),
    ...saves('`hugo server`', hugoServer),
  ];
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  console.log(
    `Medians of ${rounds} rounds on ${machine}, Node ${process.version}, ${hugoVersion}\n`,
  );
  for (const row of [['Case', 'Measured', 'Ratio'], ['---', '---', '---'], ...rows])
    console.log(`| ${row.join(' | ')} |`);
}
