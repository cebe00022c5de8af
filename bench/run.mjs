// Usage:
//   pnpm bench [--rounds N] [--quick]         the seeded blog, and then the seeded archive
//   pnpm bench --site DIR --hugo-site DIR     any site, beside its Hugo original
//   pnpm bench --images DIR                   a site of the photos below a folder
// Needs Hugo and GNU time on the PATH. Without `--quick`, which leaves out 100,000 articles and
// `--parser remark`, it also needs 15 GB in the temporary folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { archiveCases, blogCases, previewRows, siteCases } from './cases.mjs';
import { imageCases } from './images.mjs';
import { median } from './measure.mjs';

const options = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    quick: { type: 'boolean' },
    site: { type: 'string' },
    'hugo-site': { type: 'string' },
    images: { type: 'string' },
  },
}).values;
if (!options.site !== !options['hugo-site']) {
  console.error('Give both `--site` and `--hugo-site`, or neither.');
  process.exit(2);
}

/** Runs each case once in every round, and adds its results to it. */
function runRounds(cases) {
  for (let round = 1; round <= Number(options.rounds); round++) {
    for (const one of cases) {
      const result = one.run();
      one.results = [...(one.results ?? []), result];
      console.error(`round ${round}, ${one.title}: ${result.seconds.toFixed(2)} s`);
    }
  }
  return cases;
}

/** A case's medians, and for each of its peers the median and range of the rounds' ratios. */
function rowOf({ title, results, peers = [], note }) {
  const middle = (unit) => median(results.map((result) => result[unit]));
  const ratios = peers.map(([peer, label, unit = 'seconds']) => {
    const each = results.map((result, round) => result[unit] / peer.results[round][unit]);
    const [ratio, least, most] = [median(each), Math.min(...each), Math.max(...each)].map((value) =>
      value.toFixed(2),
    );
    return `${ratio} × ${label} (${least} to ${most})`;
  });
  const measured = `${middle('seconds').toFixed(2)} s, ${middle('megabytes').toFixed(0)} MB`;
  return [title, note ? `${measured}; ${note}` : measured, ratios.join('; ')];
}

async function measureAll(work) {
  if (options.site)
    return runRounds(siteCases(work, options.site, options['hugo-site'])).map(rowOf);
  if (options.images) {
    const { cases, describe } = imageCases(work, options.images);
    await describe(runRounds(cases));
    return cases.map(rowOf);
  }
  const cases = runRounds([...blogCases(work), ...archiveCases(work, options)]);
  return [...cases.map(rowOf), ...(await previewRows(work))];
}

const hugo = execFileSync('hugo', ['version'], { encoding: 'utf8' }).split(' ', 2).join(' ');
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-bench-'));
try {
  const rows = await measureAll(work);
  console.log(
    `Medians of ${options.rounds} rounds on ${machine}, Node ${process.version}, ${hugo}\n`,
  );
  for (const row of [['Case', 'Measured', 'Ratio'], ['---', '---', '---'], ...rows]) {
    console.log(`| ${row.join(' | ')} |`);
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
