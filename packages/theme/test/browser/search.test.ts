import { expect, test } from 'vitest';
import { markdown, settings } from '../../../core/test/site.js';
import { ownSite, themes, twoLanguages, withTheme } from '../sites.js';
import { serveSite, useBrowser, watchFaults } from './visit.js';

const openTab = useBrowser();

function statusOf(page) {
  return expect.poll(() => page.getByRole('status').textContent(), { timeout: 30_000 });
}

test('search finds an article under a base path, by keyboard', async () => {
  const { address } = await serveSite(ownSite(), { base: '/blog' });
  const page = await openTab();
  const faults = watchFaults(page, address);
  await page.goto(`${address}/search/`);
  await page.getByRole('searchbox').fill('zzzz');
  await statusOf(page).toBe('Nothing was found.');

  await page.getByRole('searchbox').fill('bookmarks');
  await page.keyboard.press('Enter');
  await statusOf(page).toBe('Results: 1');
  expect(page.url()).toBe(`${address}/search/?q=bookmarks`);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(`${address}/content/2026/11/09/01-a-url-is-a-promise/`);
  expect(await page.locator('script[src]').count()).toBe(0);
  expect(faults).toEqual([]);
});

test("search takes `?q=`, and answers in the page's language", async () => {
  const { address } = await serveSite(twoLanguages());
  const page = await openTab();
  await page.goto(`${address}/ar/search/?q=مسحوق`);
  await statusOf(page).toBe('النتائج: 1');
  const link = page.locator('#search-results a');
  expect(await link.getAttribute('href')).toBe('/ar/kinds/green/japan/matcha/');
});

test('results come ten at a time, and HTML in them stays text', async () => {
  const files = { 'site/site.json': settings({ search: true }) };
  for (let index = 0; index < 12; index++) {
    files[`content/notes/${index}.md`] = markdown({ title: '`<b>Tea</b>`' }, 'Oolong `<i>x</i>`');
  }
  const { address } = await serveSite(files);
  const page = await openTab();
  await page.goto(`${address}/search/?q=oolong`);
  await statusOf(page).toBe('Results: 12');
  const links = page.locator('#search-results a');
  expect(await links.allTextContents()).toEqual(Array(10).fill('<b>Tea</b>'));
  expect(await page.locator('#search-results :is(b, i)').count()).toBe(0);

  await page.getByRole('button', { name: 'More results' }).press('Enter');
  await links.nth(10).and(page.locator(':focus')).waitFor();
  expect(await links.count()).toBe(12);
  expect(await page.locator('#search-more').isVisible()).toBe(false);
});

test.each(themes)('%s: going back from a result finds the same place', async (theme) => {
  const files = { 'site/site.json': settings({ search: true }) };
  for (let index = 0; index < 25; index++) files[`content/notes/${index}.md`] = 'Oolong';
  const { address } = await serveSite(withTheme(theme, files));
  const page = await openTab({ viewport: { width: 390, height: 600 } });
  await page.goto(`${address}/search/?q=oolong`);
  await page.getByRole('button', { name: 'More results' }).click();
  const link = page.locator('#search-results a').nth(17);
  await link.scrollIntoViewIfNeeded();
  const before = await link.boundingBox();
  await link.click();
  await page.waitForURL(/notes/);

  await page.goBack();
  await link.and(page.locator(':focus')).waitFor();
  expect(await link.boundingBox()).toEqual(before);
  expect(await page.locator('#search-results a').count()).toBe(20);

  await page.getByRole('searchbox').fill('oolon');
  await expect.poll(() => page.locator('#search-results a').count(), { timeout: 30_000 }).toBe(10);
});

test('with JavaScript off, the page offers other ways in', async () => {
  const { address } = await serveSite(twoLanguages());
  const page = await openTab({ javaScriptEnabled: false });
  await page.goto(`${address}/search/`);
  expect(await page.locator('main').innerText()).toContain('Search needs JavaScript.');
  expect(await page.locator('main :is(a, input):visible').allTextContents()).toEqual([
    'Home',
    'All articles',
    'Tags',
  ]);
});
