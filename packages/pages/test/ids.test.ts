import { parseRssFeed } from 'feedsmith';
import { expect, test } from 'vitest';
import { body, buildBare, document, markdown } from './bare.js';

const text = '## Intro\n\n[up](#intro) note[^1]\n\n[^1]: A note.';

test('bodies that share a page have their own ids, and links stay within each', async () => {
  const site = await buildBare({
    'content/a.md': markdown({ date: '2026-01-02' }, text),
    'content/b.md': markdown({ date: '2026-01-01' }, text),
  });
  const home = site.page('/');
  const ids = home.values('[id]', 'id');
  expect(home.values('h2:not(.sr-only)', 'id')).toEqual(['entry-1-intro', 'entry-2-intro']);
  expect(new Set(ids).size).toBe(ids.length);
  for (const one of ['article:first-of-type', 'article:last-of-type']) {
    const targets = home.values(`${one} a`, 'href').map((href) => href.slice(1));
    const labels = home.values(`${one} [aria-describedby]`, 'ariaDescribedBy').flat();
    expect([targets.length, labels.length]).toEqual([4, 1]);
    expect(home.values(`${one} [id]`, 'id')).toEqual(
      expect.arrayContaining([...targets, ...labels]),
    );
  }
});

test('a body keeps its ids on its own page, where it first stands', async () => {
  const site = await buildBare({
    'site/templates/article.html': document(body + body),
    'content/a.md': '## Intro',
  });
  expect(site.page('/a/').values('h2', 'id')).toEqual(['intro', 'entry-2-intro']);
});

test('a fragment that the body lacks goes to its own page, as all do in a feed', async () => {
  const site = await buildBare({
    'site/templates/article.html': document(`${body}<div id="comments"></div>`),
    'content/a.md': markdown(
      { date: '2026-01-01' },
      '<b id="part">x</b> [a](#part) [b](#comments)',
    ),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/').values('a', 'href')).toEqual(['#entry-1-part', '/a/#comments']);
  expect(parseRssFeed(site.text('/feed.xml')).items[0].content.encoded).toContain(
    '<a href="https://example.org/a/#part">a</a>',
  );
});

test('references within SVG follow their ids, and raw self-closing tags stay closed', async () => {
  const site = await buildBare({
    'site/plugins.mjs': `const value = '<svg><path id="p"/><use href="#p" fill="url(#p)"/></svg>';
      export default { rehypePlugins: [() => (tree) => void tree.children.push({ type: 'raw', value })] };`,
    'content/a.md': markdown({ date: '2026-01-01' }, '<svg><g id="p"></g></svg>'),
  });
  expect(site.text('/')).toContain('<use href="#entry-1-p" fill="url(#entry-1-p)"></use></svg>');
});
