import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../importers/test/folder.js';
import { stampwork } from './command.js';

test('an import whose site does not build is written, says so and exits 1', async () => {
  const files = { 'hugo.toml': 'title = "Tea"', 'content/a.md': '---\ntitle: A\n---\nText.' };
  const sound = await stampwork(folderWith(), 'import', folderWith(files));
  expect(sound).toMatchObject({
    code: 0,
    out: expect.stringContaining('--built OLD_BUILD_FOLDER'),
  });

  const root = folderWith();
  const { code, out } = await stampwork(
    root,
    'import',
    folderWith({ ...files, 'data/a.json': '{}', 'data/a.yaml': 'b: c' }),
  );
  expect(code).toBe(1);
  expect(out).toContain('will not build until you mend 1 error');
  expect(existsSync(join(root, 'content/a.md'))).toBe(true);
});
