import { expect, test } from 'vitest';
import { install } from '../../../core/test/bundle.js';
import { examples } from '../../../core/test/examples.js';
import { buildAt, createSite, markdown } from '../../../core/test/site.js';

const example = (word) => examples('plugins', 'js').find((code) => code.includes(word));

test('the example of a body plugin', async () => {
  const site = await buildAt(
    createSite({
      'site/plugins.mjs': example('remarkListing'),
      'site/templates/article.html': `${examples('plugins', 'html')[0]}<template data-query="article-page"></template>`,
      'content/a/index.md': markdown({ code: 'a.txt' }),
      'content/a/a.txt': 'one\n',
    }),
  );
  expect(site.page('/a/').texts('span, pre')).toEqual(['1', 'one']);
  const edited = await site.rebuild({ 'content/a/a.txt': 'one\ntwo\n' });
  expect(edited.page('/a/').texts('span')).toEqual(['2']);
});

test('the example of a page plugin', async () => {
  const root = createSite({
    'site/plugins.mjs': example('markLongReads'),
    'content/long.md': 'word '.repeat(3000),
    'content/short.md': 'word',
  });
  install(root, 'hast-util-select');
  const site = await buildAt(root);
  expect(site.text('/long/')).toMatch(/<body[^>]* data-long/);
  expect(site.text('/short/')).not.toContain('data-long');
});
