// Usage: pnpm bench:rebuild [--rounds N] [--posts N] [--cli FILE]
// Times the stamp stage after a change, as a share of that stage in a build with no cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { stampwork } from './generators.mjs';
import { median } from './measure.mjs';

const { rounds, posts, cli } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    posts: { type: 'string', default: '3000' },
    cli: { type: 'string', default: stampwork[1] },
  },
}).values;

/** A short post, a day after the one before it, with two tags and a link to another post. */
function post(number, more = '') {
  const date = new Date(Date.UTC(2015, 0, 1 + number)).toISOString().slice(0, 10);
  const tags = `[topic${number % 40}, kind${number % 7}]`;
  const body = `Short text, see [another](p${(number * 7 + 1) % posts}.md).\n\n## Part\n\nMore words.`;
  return `---\ntitle: Post ${number}\ndate: ${date}\ntags: ${tags}\n${more}---\n${body}\n`;
}

function runRound(root) {
  const write = (number, more) =>
    fs.writeFileSync(path.join(root, `content/posts/p${number}.md`), post(number, more));
  function build() {
    const start = performance.now();
    const args = [cli, 'build', '--root', root, '--profile', '--json'];
    const { profile } = JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 30 }));
    return { stamp: profile.stages.stamp, ran: profile.stamped, whole: performance.now() - start };
  }

  for (const folder of ['content/posts', 'site'])
    fs.mkdirSync(path.join(root, folder), { recursive: true });
  fs.writeFileSync(
    path.join(root, 'site/site.json'),
    '{"siteName": "A", "siteUrl": "https://example.org"}',
  );
  for (let number = 0; number < posts; number++) write(number);
  execFileSync('sync');
  const results = { 'No cache': build(), 'No change': build() };
  write(Math.floor(posts / 2), 'mood: calm\n');
  results['A key that nothing reads'] = build();
  write(Number(posts));
  results['A new post'] = build();
  return results;
}

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-bench-'));
try {
  const all = Array.from({ length: rounds }, (_, round) => runRound(path.join(work, `${round}`)));
  console.log('| After | Pages stamped | Stamp stage | Share | Whole process |');
  console.log('| --- | --- | --- | --- | --- |');
  for (const name of Object.keys(all[0])) {
    const middle = (unit) => median(all.map((round) => round[name][unit])).toFixed(0);
    const shares = all.map((round) => round[name].stamp / round['No cache'].stamp);
    const [share, least, most] = [median(shares), Math.min(...shares), Math.max(...shares)].map(
      (one) => one.toFixed(2),
    );
    const cells = [name, middle('ran'), `${middle('stamp')} ms`, `${share} (${least} to ${most})`];
    console.log(`| ${cells.join(' | ')} | ${middle('whole')} ms |`);
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
