/** Fits tables and formulas to the width of the page. */

import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { names, rewrite } from '../tree.js';

/**
 * A number with its sign, currency and separators, such as `-$1,234.5`, `1 234,5 %` or
 * `2026-01-31`.
 */
const number =
  /([-+−±(]?\p{Sc}?[-−]?\p{Nd}(?:(?:[.,:/'’٫٬–\u00a0\u202f-]|e[-+−]?|[ \u2009](?=\p{Nd}{3}))?\p{Nd})*(?:\s?[%‰\p{Sc}](?!\p{Nd}))?\)?)/iu;
/** A longer run of digits is an id or a list, which would make its table too small to read. */
const longestNumber = 32;
const leftAlone = names('math pre table');

/** Keeps each number in a table on one line, however narrow its column gets. */
export function keepNumbersWhole(section: Element): Element {
  return rewrite(section, (node) => (node.tagName === 'table' ? wrapNumbers(node) : undefined));
}

function wrapNumbers(parent: Element): Element {
  const children = parent.children.flatMap((node): ElementContent | ElementContent[] => {
    // A table within this one is done already.
    if (node.type === 'element') return leftAlone.has(node.tagName) ? node : wrapNumbers(node);
    if (node.type !== 'text') return node;
    return node.value.split(number).map((value, index) => {
      const isNumber = index % 2 === 1 && value.length > 1 && value.length <= longestNumber;
      return isNumber
        ? h('span', { style: 'white-space: nowrap' }, value)
        : { type: 'text', value };
    });
  });
  return { ...parent, children };
}

/** A table that had to shrink. */
export interface ShrunkTable {
  /** The id of its section. */
  section: string;
  /** The size of its text. */
  points: number;
}

/**
 * A script that shrinks each table and formula that is wider than the page, and gives the
 * `ShrunkTable`s. A table that would get too small to read breaks its long words first. On the
 * screen, `pdf.css` makes the text as wide as on the paper.
 */
export const fitWideContent = `document.fonts.ready.then(() => {
  const smallestScale = 0.7;
  const longestWholeWord = 4.5; // In ems.
  const pixels = (node, property) => parseFloat(getComputedStyle(node)[property]);
  const innerWidth = (node) =>
    node.clientWidth - pixels(node, 'paddingLeft') - pixels(node, 'paddingRight');
  const scaleOf = (node) => {
    let parent = node.parentElement;
    while (getComputedStyle(parent).display === 'inline') parent = parent.parentElement;
    const room = innerWidth(parent) * parent.currentCSSZoom;
    const needed = Math.max(node.scrollWidth * node.currentCSSZoom, node.getBoundingClientRect().width);
    return room > 0 && needed > room + 1 ? room / needed : 1;
  };
  // All are measured before any is changed, as each change makes the next measure lay out again.
  const tooWide = (selector) =>
    [...document.querySelectorAll(selector)]
      .map((node) => [node, scaleOf(node)])
      .filter(([, scale]) => scale < 1);

  const crowded = tooWide('table').filter(([, scale]) => scale < smallestScale).map(([table]) => table);
  const cells = crowded
    .flatMap((table) => [...table.querySelectorAll('th, td')])
    .map((cell) => [cell, innerWidth(cell) / pixels(cell, 'fontSize')]);
  for (const table of crowded) table.classList.add('crowded');
  for (const [cell, ems] of cells) cell.style.minWidth = Math.min(ems + 0.1, longestWholeWord) + 'em';

  // Borders do not shrink below a pixel, so one round may not be enough.
  for (let round = 0; round < 4; round++) {
    for (const [node, scale] of tooWide('table, math')) {
      node.style.zoom = (node.style.zoom || 1) * scale * 0.98;
    }
  }
  return [...document.querySelectorAll('table[style*=zoom]')].map((table) => ({
    section: table.closest('body > *').id,
    points: pixels(table, 'fontSize') * table.currentCSSZoom * 0.75,
  }));
})`;
