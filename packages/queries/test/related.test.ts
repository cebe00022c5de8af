import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexSite, markdown, settings } from '../../routes/test/site.js';
import { createOverlapIndex } from '../src/overlap.js';

const files = {
  'content/a.md': markdown({
    date: '2020-01-01',
    keywords: ['Cache'],
    tags: ['t'],
    featured: true,
  }),
  'content/b.md': markdown({ date: '2021-01-01', keywords: ['cache'] }),
  'content/c.md': markdown({ date: '2022-01-01', tags: ['t'] }),
  'content/d.md': markdown({ date: '2023-01-01', keywords: ['cache'], tags: ['t'] }),
  'content/e.md': markdown({ date: '2024-01-01', tags: ['t'] }),
  'content/f.md': markdown({ date: '2023-01-01' }),
  'content/g.md': markdown({ date: '2019-01-01', tags: ['t'], draft: true }),
};

test.each([
  [{}, ['B', 'C', 'A']],
  [{ toLower: true }, ['A', 'B', 'C']],
  [{ includeNewer: true }, ['B', 'E', 'C', 'A']],
  [{ threshold: 81 }, ['B']],
  [{ threshold: 10 }, ['B', 'C', 'A', 'F']],
  [{ indices: [{ name: 'tags', weight: 1, cardinalityThreshold: 66 }] }, []],
  [{ indices: [{ name: 'tags', weight: 1, cardinalityThreshold: 67 }] }, ['C', 'A']],
  [{ indices: [{ name: 'date', weight: 1, pattern: '01' }] }, ['F', 'C', 'B', 'A']],
])('with %j', (related, titles) => {
  expect(
    indexSite({ ...files, 'site/site.json': settings({ related }) }).query('related', '/d/'),
  ).toEqual(titles);
});

test('filters apply before the limit', () => {
  const queries = { q: { source: 'related', limit: 1, fields: { featured: true } } };
  expect(
    indexSite({ ...files, 'site/queries.json': JSON.stringify(queries) }).query('q', '/d/'),
  ).toEqual(['A']);
});

test('fragments match the ids of headings', () => {
  const related = { indices: [{ name: 'refs', type: 'fragments', weight: 1, applyFilter: true }] };
  const headingsOf = ({ name }) => [
    { depth: 2, id: 'ad'.includes(name) ? 'shared' : name, text: '' },
  ];
  const site = indexSite(
    { ...files, 'site/site.json': settings({ related }) },
    { facts: { headingsOf } },
  );
  expect(site.query('related', '/d/')).toEqual(['A']);
});

test('the overlap index agrees with brute force', () => {
  const all = Array.from({ length: 14 }, (_, value) => value);
  const values = fc.oneof(fc.subarray(all), fc.subarray(all.slice(-3)));
  const search = fc.record({
    values,
    from: fc.nat(30),
    limit: fc.constantFrom(0, 1, 5, Infinity),
    threshold: fc.integer({ min: -20, max: 60 }),
    skip: fc.integer({ min: 2, max: 9 }),
  });
  fc.assert(
    fc.property(
      fc.array(values, { minLength: 40, maxLength: 100, size: 'max' }),
      fc.array(fc.constantFrom(-40, -10, 0, 10, 80, 100), { minLength: 14, maxLength: 14 }),
      fc.array(search, { minLength: 10, maxLength: 10 }),
      (documents, weights, searches) => {
        const find = createOverlapIndex(documents, weights);
        for (const { values, from, limit, threshold, skip } of searches) {
          const passes = (weight, count) => weight / count >= threshold;
          const accepts = (document) => document % skip !== 0;
          const expected = documents
            .map((own, document) => {
              const shared = own.filter((value) => values.includes(value));
              return {
                document,
                count: shared.length,
                weight: shared.reduce((sum, value) => sum + weights[value], 0),
              };
            })
            .filter(
              ({ document, count, weight }) =>
                count > 0 && document >= from && accepts(document) && passes(weight, count),
            )
            .sort((a, b) => b.weight - a.weight)
            .slice(0, limit);
          expect(find({ values, from, limit, passes, accepts })).toEqual(
            expected.map(({ document }) => document),
          );
        }
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test('a value that every document has does not make a search read them all', () => {
  const documents = Array.from({ length: 5000 }, (_, index) => [index % 50, 50]);
  const find = createOverlapIndex(documents, Array(51).fill(80));
  let read = 0;
  for (const values of documents)
    find({ values, from: 0, limit: 5, passes: () => true, accepts: () => ++read > 0 });
  // Five for each of a search's two values.
  expect(read).toBeLessThanOrEqual(5000 * 10);
});

test('many common values do not make a search read more as the site grows', () => {
  function readBySearch(size) {
    const values = Array.from({ length: 20 }, (_, value) => value);
    const documents = Array.from({ length: size }, (_, n) => values.filter((v) => v !== n % 20));
    const find = createOverlapIndex(documents, Array(20).fill(80));
    let read = 0;
    find({ values, from: 0, limit: 5, passes: () => true, accepts: () => ++read > 0 });
    return read;
  }
  expect(readBySearch(2000)).toBe(readBySearch(500));
});
