import axe from 'axe-core';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { picture, themes, withTheme } from '../sites.js';
import { serveSite, useBrowser } from './visit.js';

const openTab = useBrowser();
const sum = `${'x+'.repeat(40)}1`;

const wide = `# Wide

So $${sum}$, and a note.[^1][^2]

- In a list: $${sum}$

> 1. Quoted: $${sum}$

<div>$$${sum}$$</div>

| ${'Column | '.repeat(12)}
| ${'- | '.repeat(12)}

| Narrow |
| - |

\`\`\`
${sum}
\`\`\`

<svg width="800" height="200" role="img" aria-label="A dot"><circle id="far" cx="780" cy="180" r="20"/></svg>

[^1]: One.
[^2]: Two.
`;

const square = (id, inner) => `<svg id="${id}" width="40" height="40">${inner}</svg>`;
const drawings = `# Drawings

<img id="plot" src="/assets/plot.svg" alt="A plot">

<img id="bare" class="no-backdrop" src="/assets/plot.svg" alt="A logo">

<picture><source media="(prefers-color-scheme: dark)" srcset="/assets/plot.svg"><img id="twin" src="/assets/plot.svg" alt="A plot"></picture>

${square('plain', '<path d="M0 0h20v40H0z"/>')}
${square('black', '<path d="M0 0h20v40H0z" fill="black"/>')}
${square('styled', '<path d="M0 0h20v40H0z" style="fill:#111"/>')}
${square('mixed', '<path d="M0 0h20v40H0z" fill="currentColor"/><path d="M0 0h1" stroke="red"/>')}
${square('icon', '<path d="M0 0h20v40H0z" fill="currentColor"/>')}
`;

const files = {
  'content/wide.md': wide,
  'content/drawings.md': drawings,
  'site/assets/plot.svg': picture(),
};

/** Whether an element is dark or light, a quarter and three quarters of the way across. */
async function shadesOf(locator) {
  const image = sharp(await locator.screenshot()).greyscale();
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const row = Math.floor(info.height / 2) * info.width;
  return [0.25, 0.75]
    .map((part) => (data[row + Math.floor(info.width * part)] < 128 ? 'dark' : 'light'))
    .join(' on ');
}

describe.each(themes)('%s', (theme) => {
  async function open(url, options) {
    const { address } = await serveSite(withTheme(theme, files));
    const page = await openTab({ viewport: { width: 390, height: 800 }, ...options });
    await page.goto(address + url);
    return page;
  }

  test('drawings and transparent pictures can be read in the dark', async () => {
    const page = await open('/drawings/', { colorScheme: 'dark' });
    const expected = {
      plot: 'light on light',
      bare: 'dark on dark',
      twin: 'dark on dark',
      plain: 'light on dark',
      black: 'dark on light',
      styled: 'dark on light',
      mixed: 'dark on light',
      icon: 'light on dark',
    };
    for (const [id, shades] of Object.entries(expected)) {
      expect.soft(await shadesOf(page.locator(`#${id}`)), id).toBe(shades);
    }
  });

  test('on a phone, what is wide shrinks, or scrolls with a shadow at that edge', async () => {
    const page = await open('/wide/');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const [dot, drawing] = [
      await page.locator('#far').boundingBox(),
      await page.locator('.prose svg').boundingBox(),
    ];
    expect(dot.x + dot.width).toBeCloseTo(drawing.x + drawing.width, 0);
    expect(drawing.width / drawing.height).toBeCloseTo(4, 1);

    const boxes = page.locator('.math-scroll, .math-display, .table-scroll, pre');
    const shadows = () =>
      boxes.evaluateAll((all) =>
        all.map((box) => {
          const colours = getComputedStyle(box).boxShadow.match(/\w+\(.*?\)/g) ?? [];
          return ['start', 'end']
            .filter((_, index) => /[^ ]0\)|[1-9]\)/.test(colours[index]))
            .join();
        }),
      );
    await expect.poll(shadows).toEqual(['end', 'end', 'end', 'end', 'end', '', 'end']);
    await boxes.evaluateAll((all) => all.map((box) => box.scrollTo(1e4, 0)));
    await expect.poll(shadows).toEqual(['start', 'start', 'start', 'start', 'start', '', 'start']);

    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
  });

  test("a footnote's marks are easy to tap, also side by side", async () => {
    const page = await open('/wide/');
    const marks = await page.locator('[data-footnote-ref], [data-footnote-backref]').all();
    expect(marks).toHaveLength(4);
    for (const mark of marks) {
      const { width, height } = await mark.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
      await mark.click();
      expect(new URL(page.url()).hash).toBe(await mark.getAttribute('href'));
    }
  });
});
