import { expect, test } from 'vitest';
import { indexSite, markdown } from './site.js';

const files = {
  'content/from.md': '',
  'content/guide.md': '',
  'content/guide/Set Up.md': markdown({ title: 'Getting started', url: '/start/' }),
  'content/guide/faq.md': '',
  'content/shop/faq.md': '',
  'content/shop/Big Pictures/A.png': '',
  'content/assets/logo.svg': '',
  'content/secret.md': markdown({ draft: true }),
};

function resolve(method, name) {
  const site = indexSite(files);
  const target = site.references[method](name, site.entry('from.md'));
  return target?.url ?? target?.fault ?? target;
}

test.each([
  ['byPath', 'guide/set-up.md', '/start/'],
  ['byPath', '/guide/Set Up.md', '/start/'],
  ['byPath', 'guide.md', '/guide/'],
  ['byPath', 'shop/Big Pictures/A.png', '/shop/big-pictures/A.png'],
  ['byPath', 'assets/logo.svg', '/assets/logo.svg'],
  ['byPath', '../../from.md', undefined],
  ['byName', 'getting started', '/start/'],
  ['byName', 'Set Up', '/start/'],
  ['byName', 'shop/faq', '/shop/faq/'],
  ['byName', 'a.png', '/shop/big-pictures/A.png'],
  [
    'byName',
    'faq',
    '`faq` could be `content/guide/faq.md` or `content/shop/faq.md`. Give more of its path.',
  ],
  [
    'byName',
    'secret',
    '`secret` is not published, so this is left without a link. Publish it, or remove the link.',
  ],
  [
    'byName',
    'Geting started',
    'No page or file is named `Geting started`. Did you mean `Getting started`?',
  ],
  ['nearPath', 'guide/fqa.md', 'guide/faq.md'],
  ['nearPath', 'a/long/way/off/faq.md', undefined],
])('%s(%j)', (method, name, expected) => {
  expect(resolve(method, name)).toBe(expected);
});

test('only the first 200 unknown names are compared with every page', () => {
  const { references } = indexSite(files);
  const faults = Array.from({ length: 300 }, () => references.byName('gide').fault);
  expect(faults.filter((fault) => fault.endsWith('?'))).toHaveLength(200);
});
