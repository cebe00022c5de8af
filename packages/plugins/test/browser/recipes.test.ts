import { expect, test } from 'vitest';
import { serveSite, useBrowser, watchFaults } from '../../../theme/test/browser/visit.js';
import { recipes } from '../recipes.js';

const openPage = useBrowser();

test('the copy button copies the code', async () => {
  const { address } = await serveSite({
    ...recipes['A copy button on code'].files,
    'content/a.md': '```js\nlet a = 1 < 2;\n```',
  });
  const page = await openPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  const faults = watchFaults(page, address);
  await page.goto(`${address}/a/`);
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('let a = 1 < 2;\n');
  expect(faults).toEqual([]);
});
