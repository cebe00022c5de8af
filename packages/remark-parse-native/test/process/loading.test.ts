import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** What a script prints in a new process, in which no native addon can be loaded. */
function runWithoutAddons(script) {
  const args = ['--no-addons', '--input-type=module', '--eval', script];
  const cwd = new URL('../..', import.meta.url);
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
}

test('loads satteri at the first parse, and does without it', () => {
  const printed = runWithoutAddons(`
    import remarkParse from 'remark-parse';
    import { unified } from 'unified';
    import { VFile } from 'vfile';
    import remarkParseNative from './dist/index.js';

    let loads = 0;
    const { dlopen } = process;
    process.dlopen = (...args) => (loads++, dlopen(...args));
    const processor = unified().use(remarkParse).use(remarkParseNative).freeze();
    const before = loads;
    const file = new VFile('Text');
    const { type } = processor.parse(file).children[0];
    console.log(JSON.stringify([before, loads > 0, type, file.data.parser]));`);
  const reason = 'satteri does not load on this platform';
  expect(printed).toEqual([0, true, 'paragraph', { name: 'remark-parse', reason }]);
});
