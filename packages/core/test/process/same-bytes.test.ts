import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buildByCommand } from '../bundle.js';
import { createSite, markdown, readFiles, settings, temporaryFolder, writeFiles } from '../site.js';

const everyFeature = fs.readFileSync(
  new URL('../../../markdown/test/every-feature.md', import.meta.url),
);

async function cleanBuild(root, args, env?) {
  const out = path.join(temporaryFolder(), 'out');
  const report = await buildByCommand(root, ['--no-cache', '--out', out, ...args], env);
  return { report, files: readFiles(out) };
}

test("the machine's time zone and locale make no difference", async () => {
  const dates = ['2024-03-01', '2024-03-01 23:30:00 -0800', '1 March 2024', '2024-12-31 23:59'];
  const names = ['Zebra', 'Ängel', 'ISTANBUL', 'ıspanak'];
  const root = createSite({
    'site/site.json': settings({ languages: { en: {}, tlh: {} }, routes: { atom: true } }),
    ...Object.fromEntries(
      dates.flatMap((date, n) => [
        [`content/posts/${names[n]}.md`, markdown({ date, tags: names })],
        [`content/${names[n]}.tlh.md`, markdown({ date })],
        [`content/pages/${names[n]}.md`, `# ${names[n]}`],
      ]),
    ),
  });
  const east = await cleanBuild(root, [], { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' });
  const west = await cleanBuild(root, [], { TZ: 'America/Los_Angeles', LC_ALL: 'sv_SE.UTF-8' });
  expect(east.files).toHaveProperty(['content/2024/12/index.html']);
  expect(east.files).toEqual(west.files);
});

test('workers run the plugins, and neither they nor the parser make a difference', async () => {
  const root = createSite({
    'site/plugins.mjs': `import fs from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      import { isMainThread } from 'node:worker_threads';
      const sign = () => async (tree, file) => {
        const flag = file.cwd + '/worker-ran';
        if (!isMainThread) fs.writeFileSync(flag, '');
        // Else the main thread would finish before a worker had started.
        while (process.env.AWAIT_WORKER && !fs.existsSync(flag)) await setTimeout(20);
        tree.children.push({ type: 'text', value: 'Signed ' + file.stem });
        file.message('Seen.');
      };
      export default { rehypePlugins: [sign] };`,
  });
  for (let n = 0; n < 45; n++) {
    const body = n % 15 ? `## Part\n\n[[p${n - 1}]] é 日本語` : everyFeature;
    writeFiles(root, {
      [`content/p${n}.md`]: n % 15 ? markdown({ date: '2026-01-01' }, body) : body,
    });
  }
  const alone = await cleanBuild(root, ['--workers', '0']);
  expect(alone.files['p44/index.html']).toContain('Signed p44');
  const shared = await cleanBuild(root, ['--workers', '2'], { AWAIT_WORKER: '1' });
  expect(fs.existsSync(path.join(root, 'worker-ran'))).toBe(true);
  expect(shared).toEqual(alone);
  expect(await cleanBuild(root, ['--parser', 'remark'])).toEqual(alone);
});
