import { expect, test } from 'vitest';
import { indexSite, markdown } from '../../routes/test/site.js';

const colours = ({ entries }) =>
  Object.fromEntries(
    entries.map(({ logicalPath, fields }) => [logicalPath, fields.get('colour')?.value]),
  );

test("a file's own value wins, then the nearest section's", () => {
  const site = indexSite({
    'content/_index.md': markdown({ cascade: { Colour: 'red' } }),
    'content/a.md': '',
    'content/b/_index.md': markdown({ cascade: { params: { colour: 'green' } } }),
    'content/b/c/d.md': '',
    'content/b/e.md': markdown({ colour: 'blue' }),
  });
  expect(colours(site)).toEqual({
    '': 'red',
    a: 'red',
    b: 'green',
    'b/c/d': 'green',
    'b/e': 'blue',
  });
});

test('targets choose the files', () => {
  const cascade = [
    { target: { path: '/a/{b,c}*' }, colour: 'red' },
    { _target: { kind: 'section' }, colour: 'green' },
    { target: { path: '/a/**', lang: 'en' }, colour: 'blue' },
  ];
  const site = indexSite({
    'content/a/_index.md': markdown({ cascade }),
    'content/a/big.md': '',
    'content/a/c/d.md': '',
  });
  expect(colours(site)).toEqual({ a: 'green', 'a/big': 'red', 'a/c/d': 'blue' });
});

test('an empty status does not publish a file in a section of drafts', () => {
  const site = indexSite({
    'content/a/_index.md': markdown({ cascade: { status: 'draft' } }),
    'content/a/empty.md': '---\nstatus:\n---\n',
    'content/a/ready.md': markdown({ status: 'published' }),
  });
  expect(site.query('children', '/a/')).toEqual(['Ready']);
});

test.each([
  [{ status: 'drat' }, 'Unknown status `drat`. Did you mean `draft`?'],
  [{ target: { pth: '/a' } }, 'A cascade cannot target `pth`. Did you mean `path`?'],
  ['draft', '`cascade` holds frontmatter. Indent keys below it.'],
])('a fault in %j is reported once, where it stands', (cascade, message) => {
  const site = indexSite({
    'content/a/_index.md': markdown({ cascade }),
    'content/a/b.md': '',
    'content/a/c.md': '',
  });
  expect(site.messages).toEqual([`content/a/_index.md:2:1: error: ${message}`]);
});
