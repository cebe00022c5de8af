import { expect, test } from 'vitest';
import { indexSite, markdown } from './site.js';

const files = {
  'content/from.md': '',
  'content/guide.md': '',
  'content/guide/Set Up.md': markdown({ title: 'Getting started', url: '/start/' }),
  'content/guide/faq.md': '',
  'content/shop/faq.md': markdown({ aliases: ['Old Name'] }),
  'content/shop/Big Pictures/A.png': '',
  'content/assets/logo.svg': '',
  'content/secret.md': markdown({ draft: true }),
};

function resolve(type, value) {
  const site = indexSite(files);
  const target = site.references.resolve({ type, value }, site.entry('from.md'));
  return target.url ?? target.problem.message;
}

test.each([
  ['path', 'guide/set-up.md', '/start/'],
  ['path', '/guide/Set Up.md', '/start/'],
  ['path', 'guide.md', '/guide/'],
  ['path', 'shop/Big Pictures/A.png', '/shop/big-pictures/A.png'],
  ['path', 'assets/logo.svg', '/assets/logo.svg'],
  ['path', '../../from.md', '/from.md'],
  ['name', 'Old Name', '/shop/faq/'],
  ['name', 'getting started', '/start/'],
  ['name', 'Set Up', '/start/'],
  ['name', 'shop/faq', '/shop/faq/'],
  ['name', 'a.png', '/shop/big-pictures/A.png'],
  [
    'name',
    'faq',
    '`faq` could be `content/guide/faq.md` or `content/shop/faq.md`. Give more of its path.',
  ],
  [
    'name',
    'secret',
    '`secret` is not published, so this is left without a link. Publish it, or remove the link.',
  ],
  [
    'name',
    'Geting started',
    'No page or file is named `Geting started`. Did you mean `Getting started`?',
  ],
])('the %s %j', (type, value, expected) => {
  expect(resolve(type, value)).toBe(expected);
});

test('a path is suggested only if it is close', () => {
  const site = indexSite(files);
  const near = (path) => site.references.nearPath(path, site.entry('from.md'));
  expect(['guide/fqa.md', 'a/long/way/off/faq.md'].map(near)).toEqual(['guide/faq.md', undefined]);
});

test('only the first 200 unknown names are compared with every page', () => {
  const { references } = indexSite(files);
  const faults = Array.from(
    { length: 300 },
    () => references.resolve({ type: 'name', value: 'gide' }).problem.message,
  );
  expect(faults.filter((fault) => fault.endsWith('?'))).toHaveLength(200);
});
