import { expect, test } from 'vitest';
import { buildBare, markdown } from '../../pages/test/bare.js';

test('100 terms that name one another in cycles are each defined once on a page', async () => {
  const numbers = Array.from({ length: 100 }, (_, n) => n);
  const term = (n) => `{{Term|t${n % 100}}}`;
  const site = await buildBare({
    'site/glossary.yaml': numbers
      .map((n) => `t${n}: See ${term(n + 1)} and ${term(n * 7)}.`)
      .join('\n'),
    'content/a.md': markdown({ date: '2026-01-01' }, `${term(0)} ${term(0)}`),
    'content/b.md': markdown({ date: '2026-01-02' }, term(50)),
  });
  expect(site.messages).toEqual([]);
  expect(site.rendered).toBe(102);
  for (const url of ['/a/', '/b/', '/']) {
    const page = site.page(url);
    const ids = page.values('[popover]', 'id');
    expect(ids.toSorted()).toEqual(numbers.map((n) => `term-t${n}`).sort());
    expect(new Set(page.values('button', 'popoverTarget'))).toEqual(new Set(ids));
  }
});

test('a page holds only the definitions that it needs, with ids of their own', async () => {
  const site = await buildBare({
    'site/glossary.yaml': 'cache: A <b id="x">*store*</b>.\nother: Unused.',
    'content/a.md': '<b id="x">A</b> {{Term|Cache}}',
    'content/b.md': 'Text.',
  });
  expect(site.page('/a/').values('[id]', 'id')).toEqual(['x', 'term-cache', 'term-cache--x']);
  expect(site.page('/a/').texts('[popover] :is(dfn, em)')).toEqual(['cache', 'store']);
  expect(site.page('/b/').texts('[popover]')).toEqual([]);
});
