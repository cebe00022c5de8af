import type { Element, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { ChapterContent } from '../theme.js';
import { elementsIn, rewrite } from '../tree.js';

export function rankOf({ tagName }: Element): number | undefined {
  return /^h[1-6]$/.test(tagName) ? Number(tagName[1]) : undefined;
}

/** The text of a heading on one line, without the numbers of its footnotes. */
export function labelOf(heading: Element): string {
  const plain = rewrite(heading, ({ tagName, properties }) => {
    if (tagName === 'br') return { type: 'text', value: ' ' };
    if (tagName === 'img') return { type: 'text', value: String(properties.alt ?? '') };
    return properties.role === 'doc-noteref' ? [] : undefined;
  });
  return toText(plain).replace(/\s+/g, ' ').trim();
}

/**
 * Fits a body's headings below its chapter's title. An `h1` that repeats the title is taken out and
 * used as the title. The other levels are renumbered from 2, without gaps.
 */
export function fitHeadings(body: Root, title: string): ChapterContent {
  const headings = elementsIn(body).filter(rankOf);
  const repeated = headings.find(
    (node) => rankOf(node) === 1 && lettersOf(labelOf(node)) === lettersOf(title),
  );
  const ranks = [...new Set(headings.filter((node) => node !== repeated).map(rankOf))].sort();
  const fitted = rewrite(body, (node) => {
    const rank = rankOf(node);
    if (!rank) return undefined;
    if (rank === 1 && node.properties === repeated?.properties) return [];
    return { ...node, tagName: `h${Math.min(ranks.indexOf(rank) + 2, 6)}` };
  });
  if (!repeated) return { body: fitted };
  return {
    body: fitted,
    title: h(null, h('span', { id: repeated.properties.id }, repeated.children)),
  };
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
