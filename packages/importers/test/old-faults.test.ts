import { expect, test } from 'vitest';
import { describeImport } from '../src/index.js';
import { item, wordpressExport } from './exports.js';
import { imported } from './imported.js';

const hugo = (body, files = {}) =>
  imported({
    'hugo.toml': 'baseURL = "https://example.org/"\ntitle = "Tea"',
    'content/tea.md': `---\ntitle: Tea\n---\n${body}\n`,
    ...files,
  });
const warningsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'warning');

test('links that were dead on the old site are accepted, and listed', async () => {
  const site = await hugo('[Gone](/gone/), ![gone](/img/gone.png) and [soon](/soon/).', {
    'content/soon.md': '---\ntitle: Soon\ndraft: true\n---\n',
  });
  expect(warningsOf(site)).toEqual([]);
  expect(JSON.parse(site.file('site/accepted.json')).warnings).toHaveLength(3);
  expect(site.report.files).toContain('site/accepted.json');
  expect(describeImport(site.report, 'new', false)).toMatch(
    /Faults that the old site had too\..*\n {2}content\/tea.md:4: `\/gone\/` leads nowhere/,
  );
});

test.each([
  [
    'a file that the old site may have resized',
    '![](/pot_hu0123456789.png)',
    { 'assets/pot.png': '' },
  ],
  ['a list that a theme may have made', '[All](/archives/)', {}],
  ['an anchor that a theme may have had', '[Say](#comments)', {}],
  [
    'a link that a shortcode made',
    '{{< pot >}}',
    { 'layouts/shortcodes/pot.html': '<a href="/pots/">Pot</a>' },
  ],
])('%s is not accepted without the built pages', async (_, body, files) => {
  const site = await hugo(body, files);
  expect(warningsOf(site)).toHaveLength(1);
  expect(describeImport(site.report, 'new', false)).toContain('Warnings that fail a strict check.');
  expect(site.report.files).not.toContain('site/accepted.json');
});

test('an export does not tell what its site answered, so its dead links are not accepted', async () => {
  const xml = wordpressExport([item('tea', '<a href="/shop/">Shop</a>')]);
  const site = await imported({ 'a.xml': xml }, { source: 'a.xml' });
  expect(site.report.files).not.toContain('site/accepted.json');
});
