import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { cli, spawned } from '../../../cli/test/command.js';
import { createSite } from '../../../core/test/site.js';

test.each([
  ['Piped {{title}}\r\n', '---\ntitle: "A"\nstatus: draft\n---\n\n# A\n\nPiped {{title}}\n'],
  ['# Own\n', '---\ntitle: "A"\nstatus: draft\n---\n\n# Own\n'],
  ['---\ntags: [x]\n---\nText\n', '---\ntags: [x]\ntitle: A\nstatus: draft\n---\nText\n'],
  ['', '---\ntitle: "A"\nstatus: draft\n---\n\n# A\n\n'],
])('standard input of %j', (input, text) => {
  const root = createSite({});
  const { out, err } = spawned(root, ['new', 'A'], input);
  expect([err, fs.readFileSync(path.join(root, out.trim()), 'utf8')]).toEqual(['', text]);
});

test('an idle standard input is given up', async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [cli, 'new', 'A'], {
    cwd: createSite({}),
  });
  expect(stdout).toMatch(/01-a.article\.md\n$/);
  expect(stderr).toContain('--stdin');
});
