import { expect, test } from 'vitest';
import { article, createSite, writeFiles } from '../../../core/test/site.js';
import { useBrowser } from '../../../theme/test/browser/visit.js';
import { startDev } from '../dev-server.js';

const openTab = useBrowser();

const file = 'content/2026/01/01/01-one/article.md';
const long = (last) => `${'A paragraph.\n\n'.repeat(200)}${last}`;

test('a page reloads in place, shows an error, and recovers', async () => {
  const root = createSite({ [file]: article({ title: 'One' }, long('First.')) });
  const dev = await startDev(root);
  const page = await openTab();
  await page.goto(new URL('/content/2026/01/01/01-one/', dev.url).href);
  await page.evaluate(() => scrollTo({ top: 1500, behavior: 'instant' }));
  const scrolled = () => expect.poll(() => page.evaluate(() => scrollY), { timeout: 10_000 });

  writeFiles(root, { [file]: article({ title: 'One' }, long('Second.')) });
  await page.getByText('Second.').waitFor();
  await scrolled().toBe(1500);

  writeFiles(root, {
    [file]: `---\nstatus: published\ntitle: Tea: a story\n---\n${long('Third.')}`,
  });
  const panel = page.locator('#stampwork-problems');
  await panel.waitFor();
  expect(await panel.textContent()).toContain(`${file}:3:8: error: YAML cannot read this value`);

  await scrolled().toBe(1500);

  writeFiles(root, { [file]: article({ title: 'One' }, long('Fourth.')) });
  await page.getByText('Fourth.').waitFor();
  expect(await panel.count()).toBe(0);
  await scrolled().toBe(1500);
});
