import { expect, test } from 'vitest';
import { buildSite, settings } from '../../pages/test/bare.js';

const pages = { 'content/about.md': 'Text.', 'content/now.md': 'Text.' };
function menuOf(site, url) {
  const page = site.page(url);
  const hrefs = page.values('.site-menu a', 'href');
  return page.texts('.site-menu a').map((title, index) => `${title} ${hrefs[index]}`);
}

test("the menu file takes the place of the theme's menu, children and all", async () => {
  const site = await buildSite({
    ...pages,
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
    'site/data/menu.yaml': `- {title: Me, url: about/}
- title: More
  children:
    - {title: Today, url: /blog/now/}
    - {title: Code, url: "https://code.example/"}`,
  });
  expect(site.messages).toEqual([]);
  expect(menuOf(site, '/about/')).toEqual([
    'Me /blog/about/',
    'Today /blog/now/',
    'Code https://code.example/',
  ]);
  expect(site.page('/about/').texts('.site-menu [aria-current]')).toEqual(['Me']);
});

test('each language has its words and translations, or a file of its own', async () => {
  const site = await buildSite({
    ...pages,
    'site/site.json': settings({ languages: { en: {}, de: { words: { Me: 'Ich' } }, fr: {} } }),
    'content/about.de.md': 'Text.',
    'site/data/menu.csv': 'Title,URL\nMe,/about/\nNow,/now/\n',
    'site/data/menu.fr.json': '[{"title": "Moi", "url": "/about/"}]',
  });
  expect(site.messages).toEqual([]);
  expect(menuOf(site, '/de/')).toEqual(['Ich /de/about/', 'Now /now/']);
  expect(menuOf(site, '/fr/')).toEqual(['Moi /about/']);
});

test('a faulty item is reported at its line, once, and left out', async () => {
  const site = await buildSite({
    ...pages,
    'site/site.json': settings({ languages: { en: {}, de: {} } }),
    'site/data/menu.yaml':
      '- {title: Me, url: /abuot/}\n- {name: Now, url: /now/}\n- {title: Now, url: /now/}',
  });
  expect(site.messages).toEqual([
    'site/data/menu.yaml:1:1: warning: `/abuot/` leads nowhere, so the menu leaves out `Me`. Correct it, or add the page.',
    'site/data/menu.yaml:2:1: warning: This item of the menu has no `title`. Give it a `title` and a `url`.',
  ]);
  expect(menuOf(site, '/')).toEqual(['Now /now/']);
});

test('a file that is no list of items is reported', async () => {
  const site = await buildSite({ ...pages, 'site/data/menu.yaml': 'About: /about/' });
  expect(site.problems).toMatchObject([{ file: 'site/data/menu.yaml', rule: 'invalid-menu' }]);
});

test('the key `menu` in the settings points to the file', async () => {
  const site = await buildSite({ 'site/site.json': settings({ menu: [] }) });
  expect(site.messages).toEqual([expect.stringContaining('write `site/data/menu.yaml`')]);
});
