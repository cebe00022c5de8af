import { expect, test } from 'vitest';
import { install } from './bundle.js';
import { examples } from './examples.js';
import { buildAt, buildSite, createSite, markdown, settings } from './site.js';

test('the example templates make a site', async () => {
  const files = examples('templates', 'html').flatMap((code) => {
    const [, name, html] = /^<!-- (site\/\S+) -->\n(.*)/s.exec(code) ?? [];
    return name ? [[name, html]] : [];
  });
  const site = await buildSite({
    ...Object.fromEntries(files),
    'site/site.json': settings(JSON.parse(examples('templates', 'json')[0])),
    'site/pages/map.html': '<template data-field="site.children" data-view="tree"></template>',
    'content/posts/a.md': markdown({ date: '2024-03-01', tags: ['x'] }),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('main :is(h1, h2, time, p)')).toEqual([
    'Example',
    'A',
    'March 1, 2024',
    'Tags: x',
  ]);
  expect(site.page('/de/').texts('nav, main p')).toEqual(['Start', 'No posts yet.']);
  expect(site.page('/posts/a/').texts('time + p')).toContain('Text.');
  expect(site.page('/map.html').texts('li li')).toEqual(['A']);
});

test('the example `plugins.mjs` works', async () => {
  const root = createSite({
    'site/plugins.mjs': examples('plugins', 'js')[0],
    'content/a.md': '["Out"](https://other.example/)',
  });
  install(root, 'rehype-external-links', 'remark-smartypants');
  expect((await buildAt(root)).page('/a/').texts('[rel=external]')).toEqual(['“Out”']);
});

test('settings alone can give a Hugo site its URLs', async () => {
  const site = await buildSite({
    'site/site.json': settings({
      permalinks: { page: { posts: '/:year/:month/:slug/' } },
      tags: { separator: '-' },
      routes: { feed: '/index.xml', tagFeed: 'NAME/index.xml', archive: false },
    }),
    'content/posts/a.md':
      '+++\ntitle = "First post"\ndate = 2024-03-01\ntags = ["Web Dev"]\n+++\n{{< note >}} {{% tip %}}',
  });
  expect(site.ok).toBe(true);
  expect(site.page('/2024/03/first-post/').texts('p')).toContain('{{< note >}} {{% tip %}}');
  expect(Object.keys(site.files())).toEqual(
    expect.arrayContaining(['index.xml', 'tags/web-dev/index.html', 'tags/web-dev/index.xml']),
  );
});
