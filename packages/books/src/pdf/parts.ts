/**
 * Divides a book into parts that are printed one at a time, as Chromium's time grows faster than
 * the length of a document.
 */

import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { BookFile } from '../files.js';
import { elementsIn } from '../tree.js';

/** A section as HTML, with what is needed to link it to other parts. */
export interface SectionHtml {
  html: string;
  ids: string[];
  /** The ids that it links to. */
  targets: string[];
}

/** In characters of HTML. That is some 200 pages. */
const partSize = 800_000;
/** What a section adds to the size of a part, for the page that it starts. */
const sectionSize = 2000;

/** Styles that count the pages, or count across chapters, would start again in each part. */
const countingStyles = /counter-(?:increment|reset|set)\s*:|counter\(\s*pages\b/i;

export function toSectionHtml(section: Element): SectionHtml {
  const properties = [section, ...elementsIn(section)].map((node) => node.properties);
  return {
    html: toHtml(section),
    ids: properties.flatMap(({ id }) => (id ? String(id) : [])),
    targets: properties.flatMap(({ href }) => /^#(.+)/.exec(String(href))?.[1] ?? []),
  };
}

/** The content of each part's `body`. The first part starts with `front`. */
export function divideIntoParts(
  front: readonly SectionHtml[],
  chapters: readonly SectionHtml[],
  theme: readonly BookFile[],
): ElementContent[][] {
  const isDivisible = !theme.some(
    ({ type, bytes }) => type === 'text/css' && countingStyles.test(Buffer.from(bytes).toString()),
  );
  const sizeOf = ({ html }: SectionHtml): number => html.length + sectionSize;
  const parts = [[...front]];
  let size = front.reduce((sum, section) => sum + sizeOf(section), 0);
  for (const chapter of chapters) {
    if (isDivisible && size >= partSize) {
      parts.push([]);
      size = 0;
    }
    parts.at(-1)?.push(chapter);
    size += sizeOf(chapter);
  }
  const allTargets = new Set(parts.flat().flatMap(({ targets }) => targets));
  return parts.map((sections) => [
    ...sections.map(({ html }) => ({ type: 'raw' as const, value: html })),
    createAnchors(sections, allTargets),
  ]);
}

/**
 * Hidden elements that keep the links between parts. Chromium prints a link only if the document
 * has its target, and records where a target stands only if the document links to it.
 */
function createAnchors(sections: readonly SectionHtml[], allTargets: ReadonlySet<string>): Element {
  const ids = new Set(sections.flatMap((section) => section.ids));
  const targets = new Set(sections.flatMap((section) => section.targets));
  const outgoing = [...targets].filter((id) => !ids.has(id));
  const incoming = [...ids].filter((id) => allTargets.has(id) && !targets.has(id));
  return h(
    'div',
    { style: 'display: none' },
    outgoing.map((id) => h('span', { id })),
    incoming.map((id) => h('a', { href: `#${id}` })),
  );
}

/**
 * Blank pages to put before a part, and to drop once it is printed. With them, `:first` styles none
 * of the part's own pages, and `:left` and `:right` style those that they would in the whole book.
 */
export function blankPagesBefore(firstPage: number): Element[] {
  const count = firstPage === 1 ? 0 : 1 + (firstPage % 2);
  const style = 'height: 1px; break-before: auto; break-after: page';
  return Array.from({ length: count }, () => h('div', { style }));
}
