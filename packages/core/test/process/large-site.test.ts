import { expect, test } from 'vitest';
import { buildSite } from '../site.js';

test('a site large enough to be looked at ahead of need misses no change', async () => {
  const pages = Array.from({ length: 3100 }, (_, index) => [
    `content/p${index}.md`,
    `Page ${index}`,
  ]);
  const site = await buildSite({
    'site/templates/page.html': '<template data-query="article-page"></template>',
    'site/templates/home.html': '',
    ...Object.fromEntries(pages),
  });
  await site.rebuild();
  const again = await site.rebuild({
    'content/p3000.md': 'Edit 3000',
    'build/p7/index.html': 'Spoilt',
    'build/p8/index.html': null,
  });
  expect(again).toMatchObject({ rendered: 1, written: 3, removed: 0 });
  expect(['/p3000/', '/p7/', '/p8/'].map((url) => again.page(url).texts('p'))).toEqual([
    ['Edit 3000'],
    ['Page 7'],
    ['Page 8'],
  ]);
});
