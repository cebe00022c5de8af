import { createQueries } from '@stampwork/queries';
import { expect, test } from 'vitest';
import { indexSite, markdown, settings } from '../../routes/test/site.js';

// To sort a long list again for each of its pages would take quadratic time.
test.each([
  ['series-items', ['/parts/p1/', '/parts/p2/']],
  ['children', ['/parts/', '/parts/page/2/']],
  ['descendants', ['/parts/', '/parts/page/2/']],
])('pages that find the same `%s` share one sorted result', (source, urls) => {
  const parts = Array.from({ length: 12 }, (_, index) => [
    `content/parts/p${index + 1}.md`,
    markdown({ date: '2026-01-01', series: 'Long' }),
  ]);
  const site = indexSite({
    ...Object.fromEntries(parts),
    'site/site.json': settings({ pageSize: 5 }),
    'site/queries.json': JSON.stringify({ last: { source, sort: 'title-desc', limit: 2 } }),
  });
  const { named } = createQueries({
    settings: site.settings,
    languageSite: site.languageSites[0],
    facts: { headingsOf: () => [], linksTo: () => [] },
    translationsOf: () => [],
  });
  const [first, second] = urls.map((url) => named.get('last').run(site.routes.find(url)));
  expect(first.map(({ title }) => title.text)).toEqual(['P12', 'P11']);
  expect(second).toBe(first);
});
