import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { buildSite } from '../../../core/test/site.js';
import { ownSite } from '../sites.js';
import { serveSite, useBrowser, watchFaults } from './visit.js';

const openTab = useBrowser();
const features = '/content/2026/11/16/01-what-markdown-can-do/';
const promise = '/content/2026/11/09/01-a-url-is-a-promise/';

async function openFeatures(width) {
  const { address } = await serveSite(ownSite());
  const page = await openTab({ javaScriptEnabled: false, viewport: { width, height: 800 } });
  await page.goto(address + features);
  return page;
}

test('the glossary works by keyboard, from one definition to the next', async () => {
  const page = await openFeatures(320);
  const open = page.locator('.term-definition:popover-open');
  await page.locator('.prose > p > .term').press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  expect(await open.locator('dfn').allTextContents()).toEqual(['slot', 'query']);
  for (const definition of await open.all()) {
    const { x, y, width, height } = await definition.boundingBox();
    expect(Math.min(x, y, 320 - x - width, 800 - y - height)).toBeGreaterThanOrEqual(0);
  }

  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  expect(await open.count()).toBe(0);
  expect(await page.locator(':focus').textContent()).toBe('slot');
});

test('the contents are folded on a phone and open on a desktop, and the keyboard reaches both', async () => {
  const page = await openFeatures(390);
  const first = page.locator('.contents a').first();
  expect(await first.isVisible()).toBe(false);
  await page.locator('.contents summary').press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Callouts');

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.reload();
  await page.locator('.site-menu a').last().press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForURL(/#callouts$/);
});

test('paper gets dark text, the folds and the definitions, but no menus', async () => {
  const page = await openFeatures(800);
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  const shown = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => node.checkVisibility());
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(0, 0, 0)');
  expect(await shown('.article-fold p')).toBe(true);
  expect(await shown('.term-definition')).toBe(true);
  expect(await shown('.site-menu')).toBe(false);
});

test('a redirect page keeps the fragment, and still arrives with JavaScript off', async () => {
  const { address } = await serveSite(ownSite(), { base: '/blog' });
  const page = await openTab();
  await page.goto(`${address}/promises/#the-ledger`, { waitUntil: 'commit' });
  await page.waitForURL(`${address}${promise}#the-ledger`);
  expect(await page.locator(':target').textContent()).toBe('The ledger');

  const plain = await openTab({ javaScriptEnabled: false });
  await plain.goto(`${address}/promises/`, { waitUntil: 'commit' });
  await plain.waitForURL(address + promise);
  expect(await plain.locator('h1').textContent()).toBe('A URL is a promise');
});

test('a site with relative URLs can be browsed from disk', async () => {
  const site = await buildSite(ownSite({ urls: 'relative' }));
  const folder = pathToFileURL(path.join(site.root, 'build')).href;
  const page = await openTab();
  const faults = watchFaults(page, folder);
  async function follow(name) {
    await page.getByRole('link', { name, exact: true }).first().click();
    await page.waitForLoadState();
    return page.locator('h1').textContent();
  }

  await page.goto(`${folder}/index.html`);
  expect(await follow('Templates stamp')).toBe('Templates stamp');
  await page.locator('figure img').evaluate((image) => image.decode());
  expect(await page.evaluate(() => getComputedStyle(document.body).display)).toBe('flex');
  expect(await follow('chosen and ordered')).toBe('Queries select');
  expect(await follow('files')).toBe('files');
  expect(await follow('Stampwork')).toBe('Stampwork');
  expect(faults).toEqual([]);

  // Pagefind needs a server.
  await follow('Search');
  await page.getByRole('searchbox').fill('query');
  await expect
    .poll(() => page.getByRole('status').textContent(), { timeout: 30_000 })
    .toBe('Search could not be loaded.');
});
