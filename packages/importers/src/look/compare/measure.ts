/** Measures how alike two pages look, by the words and pictures that a browser shows of them. */

import type { Tab } from '@stampwork/books';
import { groupBy } from '../../group-by.js';

export const screens = {
  desktop: { width: 1280, height: 900, mobile: false },
  phone: { width: 390, height: 800, mobile: true },
};

export type Screen = keyof typeof screens;

/** A word, a sign, a character of Chinese or Japanese, or a picture, with its box on the page. */
type Mark = [text: string, style: string, x: number, y: number, width: number, height: number];

/** Runs in a page, and gives its marks in the order of the document. */
const readMarks = String.raw`(async () => {
  document.documentElement.getBoundingClientRect();
  await document.fonts.ready;
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
  const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
  const words = new RegExp('[[\\p{L}\\p{M}\\p{N}]--[' + unspaced + ']]+|\\S', 'gv');
  const range = new Range();
  const marks = [];

  function add(text, style, box) {
    if (!box || box.width === 0 || box.right + scrollX <= 0) return;
    marks.push([text, style, box.x + scrollX, box.y + scrollY, box.width, box.height]);
  }

  function visit(element, behind) {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.opacity === '0') return;
    const box = element.getBoundingClientRect();
    const isClipped = style.overflow !== 'visible' && Math.min(box.width, box.height) <= 1;
    if (isClipped && element !== document.body && element !== document.documentElement) return;
    const ground = style.backgroundColor === 'rgba(0, 0, 0, 0)' ? behind : style.backgroundColor;
    const shows = style.visibility === 'visible' && (style.display === 'contents' || element.checkVisibility());
    if (shows && /^(img|video|iframe)$/.test(element.localName)) return add('', element.localName, box);
    const { fontFamily, fontSize, fontWeight, fontStyle, color, textDecorationLine, textTransform } = style;
    const look = [fontFamily, fontSize, fontWeight, fontStyle, color, ground, textDecorationLine, textTransform].join();
    for (const node of element.childNodes) {
      if (node instanceof Element) visit(node, ground);
      if (!shows || !(node instanceof Text)) continue;
      for (const { 0: word, index } of node.data.matchAll(words)) {
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        add(word, look, range.getClientRects()[0]);
      }
    }
  }

  visit(document.documentElement, 'rgb(255, 255, 255)');
  return JSON.stringify(marks);
})()`;

async function showOn(tab: Tab, screen: Screen): Promise<void> {
  await tab.send('Emulation.setDeviceMetricsOverride', {
    ...screens[screen],
    deviceScaleFactor: 1,
  });
  const features = [{ name: 'prefers-color-scheme', value: 'light' }];
  await tab.send('Emulation.setEmulatedMedia', { features });
}

export async function marksOn(tab: Tab, screen: Screen): Promise<Mark[]> {
  await showOn(tab, screen);
  return JSON.parse(await tab.run<string>(readMarks));
}

/** In pixels. */
const tolerance = 2;

/**
 * The share of the marks on both pages that have a twin on the other, from 0 to 100. Twins have the
 * same text, style, size and distance from the left, and lie equally far below the mark before them.
 * So what pushes the rest of a page down costs once, and not for every word that follows.
 */
export function scoreOf(old: readonly Mark[], fresh: readonly Mark[]): number {
  const place = (marks: readonly Mark[]): { key: string; box: number[] }[] =>
    marks.map(([text, style, x, y, width, height], index) => ({
      key: `${text} ${style}`,
      box: [x, y - (marks[index - 1]?.[3] ?? 0), width, height],
    }));
  const unpaired = groupBy(place(fresh), ({ key }) => key);
  let pairs = 0;
  for (const { key, box } of place(old)) {
    const candidates = unpaired.get(key) ?? [];
    const index = candidates.findIndex((one) =>
      one.box.every((value, at) => Math.abs(value - (box[at] as number)) <= tolerance),
    );
    if (index !== -1) pairs += candidates.splice(index, 1).length;
  }
  return (200 * pairs) / (old.length + fresh.length);
}

/** A picture shows no more of a page than so many screens. */
const screensShown = 4;

/** The top of a page as a JPEG, in a `data:` URL. */
export async function pictureOf(tab: Tab, screen: Screen): Promise<string> {
  await marksOn(tab, screen);
  const [width, height] = await tab.run<[number, number]>(
    '[innerWidth, Math.max(innerHeight, document.documentElement.scrollHeight)]',
  );
  const clip = {
    x: 0,
    y: 0,
    width,
    height: Math.min(height, screens[screen].height * screensShown),
    scale: 1,
  };
  const options = { format: 'jpeg', quality: 70, clip, captureBeyondViewport: true };
  const { data } = await tab.send<{ data: string }>('Page.captureScreenshot', options);
  return `data:image/jpeg;base64,${data}`;
}
