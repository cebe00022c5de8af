import path from 'node:path';
import { createPagePlugins } from '@stampwork/plugins';
import { select } from 'hast-util-select';
import { expect, test } from 'vitest';

const site = { root: path.resolve('/site'), file: 'site/plugins.ts' };
const page = (url = '/a/') => ({
  html: '<p>Text</p>',
  url,
  matter: { mood: 'calm' },
  fields: { title: 'Tea' },
});

test('a page plugin changes the whole document, knows the page, and says what it read', async () => {
  const sign = () => (tree, file) => {
    const { url, matter, fields, dependencies } = file.data;
    select('body p', tree).children[0].value = `${url} ${matter.mood} ${fields.title}`;
    dependencies.push('signature.txt');
    file.message('Signed.', { source: 'sign', ruleId: 'done' });
  };
  expect(await (await createPagePlugins([sign], site))(page())).toEqual({
    html: '<html><head></head><body><p>/a/ calm Tea</p></body></html>',
    problems: [
      { severity: 'warning', rule: 'sign:done', file: site.file, message: 'On `/a/`: Signed.' },
    ],
    dependencies: [path.join(site.root, 'signature.txt')],
  });
});

test('one fault is the same problem on every page', async () => {
  const run = await createPagePlugins([() => (_, file) => file.fail('No')], site);
  const { problems } = await run(page('/a/'));
  expect(problems).toMatchObject([{ severity: 'error', rule: 'plugin-failed' }]);
  expect((await run(page('/b/'))).problems).toEqual(problems);
});
