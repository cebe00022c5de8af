import axe from 'axe-core';
import { HtmlValidate } from 'html-validate';
import { describe, expect, test } from 'vitest';
import { article, buildSite, settings } from '../../../core/test/site.js';
import { ownSite, themes, twoLanguages, withTheme } from '../sites.js';
import { serveSite, useBrowser, watchFaults } from './visit.js';

const openTab = useBrowser();
const long = 'Donaudampfschifffahrtsgesellschaftskapitaenspatentpruefungsordnung';

const sites = {
  "the repository's site": {
    files: ownSite(),
    urls: [
      '/',
      '/content/2026/11/16/01-what-markdown-can-do/',
      '/content/2026/11/06/01-templates-stamp/',
      '/content/2026/11/20/01-same-input-same-bytes/',
      '/about/',
      '/guide/',
      '/series/howitworks/',
      '/tags/',
      '/page/2/',
      '/libraries/',
      '/notes/',
      '/notes/no-title/',
      '/categories/',
      '/categories/design/',
      '/authors/the-stampwork-project/',
      '/guide/commands/check/',
      '/search/?q=query',
      '/404.html',
    ],
  },
  'two languages': {
    files: twoLanguages(),
    urls: [
      '/ar/',
      '/ar/content/2026/01/05/01-leaves/',
      '/ar/kinds/green/',
      '/ar/kinds/green/japan/matcha/',
      '/ar/content/',
      '/content/2026/01/',
      '/tags/tea/page/2/',
      '/gone/',
    ],
  },
  'a podcast, and a post in Hebrew': {
    files: {
      'site/site.json': settings({
        lists: { '/show/': { query: 'all-published-posts', title: 'The show' } },
        feeds: { '/show.xml': { query: 'all-published-posts' } },
      }),
      'content/one/index.md': article({ title: 'One', date: '2026-01-01', enclosure: 'one.mp3' }),
      'content/one/one.mp3': 'Sound',
      'content/he.md': article({ title: 'שלום', date: '2026-01-02', lang: 'he' }, 'כוס תה אחת.'),
    },
    urls: ['/show/', '/one/', '/he/'],
  },
  'long words and wide things': {
    files: {
      'site/site.json': settings({ siteName: long }),
      [`content/${long}/a.md`]: article({ title: long, date: '2026-01-01', tags: [long] }),
      [`content/${long}/b.md`]: article(
        { title: long, summary: long, date: '2026-01-02', tags: [long], series: long },
        `[A](a.md) \`${long}\`\n\n## ${long}\n\n| ${long} |\n| - |\n| a |\n\n## Sum\n\n$$${'x+'.repeat(40)}1$$`,
      ),
    },
    urls: ['/', `/${long.toLowerCase()}/b/`, '/tags/', `/tags/${long.toLowerCase()}/`],
  },
};

function unfold(page) {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
  });
}

/** Mosaic shares the styles of bodies, so it is spared the pages that show it nothing new. */
const repeats = /same-bytes|howitworks|\/page\/2|categories|authors|check|matcha|\/gone|\/show/;

const cases = themes.flatMap((theme) =>
  Object.entries(sites).map(([name, { files, urls }]) => {
    const visited = urls.filter((url) => theme === 'default' || !repeats.test(url));
    return [theme, name, withTheme(theme, files), visited];
  }),
);

describe.each(cases)('%s: %s', (_theme, _name, files, urls) => {
  test.each([
    ['light', 1280],
    ['dark', 320],
  ])('has no axe violations or failed requests: %s, %i px', async (colorScheme, width) => {
    const { address } = await serveSite(files, { base: '/blog', drafts: true });
    const page = await openTab({ colorScheme, viewport: { width, height: 800 } });
    const faults = watchFaults(page, address);
    for (const url of urls) {
      await page.goto(address + url);
      if (url.includes('?q=')) await page.locator('#search-results a').first().waitFor();
      await unfold(page);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      expect.soft(found, url).toEqual([]);
    }
    expect(faults).toEqual([]);
  });

  test('fits 320 px, loads its images and works by keyboard, with JavaScript off', async () => {
    const { address } = await serveSite(files, { drafts: true });
    const page = await openTab({ javaScriptEnabled: false, viewport: { width: 320, height: 600 } });
    const faults = watchFaults(page, address);
    for (const url of urls) {
      await page.goto(address + url);
      await page.keyboard.press('Tab');
      const skipLink = page.locator('.skip-link:focus');
      expect((await skipLink.boundingBox()).width, url).toBeGreaterThan(50);
      expect(await skipLink.evaluate((node) => getComputedStyle(node).outlineStyle)).toBe('solid');
      await page.keyboard.press('Enter');
      await page.keyboard.press('Tab');
      expect(await page.locator('main :focus, body > footer :focus').count(), url).toBe(1);

      await unfold(page);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(320);
      const widths = await page
        .locator('img')
        .evaluateAll((all) => all.map((one) => one.naturalWidth));
      expect(widths, url).not.toContain(0);
      const icon = await page.locator('link[rel=icon]').evaluate((node) => node.href);
      expect((await fetch(icon)).status).toBe(200);
    }
    expect(faults).toEqual([]);
  });

  test('is valid HTML on every page', async () => {
    const site = await buildSite(files, { drafts: true });
    const validator = new HtmlValidate({ extends: ['html-validate:standard'] });
    const pages = Object.keys(site.files()).filter((name) => name.endsWith('.html'));
    expect(pages.length).toBeGreaterThanOrEqual(urls.length);
    for (const name of pages) {
      const { results } = await validator.validateString(site.text(name));
      const messages = results.flatMap((result) => result.messages);
      expect
        .soft(
          messages.map(({ ruleId, message }) => `${ruleId}: ${message}`),
          name,
        )
        .toEqual([]);
    }
  });
});

test('the redirect page has no axe violations', async () => {
  const site = await buildSite(twoLanguages());
  // Without the two things that would leave the page before it could be read.
  const html = site.text('/leaves/').replace(/<script>.*<\/script>|<meta http-equiv[^>]*>/g, '');
  for (const colorScheme of ['light', 'dark']) {
    const page = await openTab({ colorScheme });
    await page.setContent(html);
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
  }
});
