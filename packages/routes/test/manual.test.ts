import { expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import { png } from '../../pages/test/bare.js';
import { buildSite, settings } from './site.js';

const withPage = (page) => (text, index) => [page, index + 1, JSON.parse(text)];
const cases = ['lists', 'feeds'].flatMap((page) => examples(page, 'json').map(withPage(page)));

test.each(cases)('%s.md: the settings of example %i make a sound site', async (_page, _n, own) => {
  const frontmatter = [...examples('lists', 'yaml'), ...examples('feeds', 'yaml')].join('');
  const site = await buildSite({
    'site/site.json': settings(own),
    'site/queries.json': '{"recipes": {}, "episodes": {}}',
    'site/assets/artwork.png': png(1400, 1400),
    'content/a/index.md': `---\ndate: 2026-01-01\n${frontmatter}---\nText.`,
    'content/a/episode.mp3': 'Sound',
  });
  expect(site.messages).toEqual([]);
  for (const url of Object.keys({ ...own.lists, ...own.feeds })) {
    expect(site.text(url)).toContain('/a/');
  }
});
