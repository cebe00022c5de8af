import { expect, test } from 'vitest';
import { buildSite, markdown, settings } from '../../core/test/site.js';

const cy = { name: 'Cy', url: 'https://cy.example/' };

function buildPost(fields, more = {}) {
  return buildSite({
    'site/site.json': settings({ author: 'Owner', routes: { jsonFeed: true }, ...more }),
    'content/a.md': markdown({ date: '2026-01-01', ...fields }),
  });
}

test.each([
  [{ author: ['Ann', 'Bo'] }, [{ name: 'Ann' }, { name: 'Bo' }]],
  [{ author: { name: 'Ann' } }, [{ name: 'Ann' }]],
  [{ author: '[Cy](https://cy.example/)' }, [cy]],
  [{ author: 'Smith, *Ann*' }, [{ name: 'Smith, Ann' }]],
  [{ authors: [cy, 'Bo'] }, [cy, { name: 'Bo' }]],
  [{ author: { name: 'Ann', url: 'javascript:void(0)' } }, [{ name: 'Ann' }]],
  [{ author: [] }, [{ name: 'Owner' }]],
])('%j credits its own authors, by name', async (fields, authors) => {
  const site = await buildPost(fields);
  expect(site.messages).toEqual([]);
  expect(JSON.parse(site.text('/feed.json')).items[0].authors).toEqual(authors);
});

test('the taxonomy `authors` takes the same forms', async () => {
  const site = await buildPost(
    { author: { name: 'Smith, Ann' }, authors: [{ name: 'Bo' }, '**Cy**'] },
    { taxonomies: { authors: { keys: ['author', 'authors'] } } },
  );
  expect(site.messages).toEqual([]);
  expect(JSON.parse(site.text('/feed.json')).items[0].authors).toEqual([
    { name: 'Smith, Ann', url: 'https://example.org/authors/smith-ann/' },
    { name: 'Bo', url: 'https://example.org/authors/bo/' },
    { name: 'Cy', url: 'https://example.org/authors/cy/' },
  ]);
});
