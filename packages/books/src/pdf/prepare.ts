/** The changes to a section that only a PDF needs. */

import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { rankOf } from '../content/headings.js';
import type { Section } from '../sections.js';
import { rewrite } from '../tree.js';
import { keepNumbersWhole } from './wide-content.js';

/** A section with its headings ready to be bookmarks, its numbers whole, and its URLs listed. */
export function prepareSection({ element, depth }: Section, linksTitle: string): Element {
  return keepNumbersWhole(addLinkNotes(prepareBookmarks(element, depth), linksTitle));
}

/** Numbers the links that lead out of the book, and lists their URLs at the end of the section. */
function addLinkNotes(section: Element, title: string): Element {
  const numbers = new Map<string, number>();
  const marked = rewrite(section, (node) => {
    const url = node.tagName === 'a' ? String(node.properties.href ?? '#') : '#';
    if (url.startsWith('#') || node.children.length === 0) return undefined;
    if (shortFormOf(toText(node)) === shortFormOf(url)) return undefined;
    const number = numbers.get(url) ?? numbers.size + 1;
    numbers.set(url, number);
    // It is hidden from screen readers, which have the link itself, and so from bookmarks too.
    return [node, h('span.link-number', { ariaHidden: 'true' }, `[${number}]`)];
  });
  if (numbers.size === 0) return section;
  const items = [...numbers.keys()].map((href) => h('li', h('a', { href }, readable(href))));
  const notes = h('div.link-notes', h('p.link-notes-title', title), h('ol', { dir: 'ltr' }, items));
  return { ...marked, children: [...marked.children, notes] };
}

/** A URL without scheme, `www.` or final slash, to tell whether a link's text is its URL. */
function shortFormOf(url: string): string {
  return decodePath(url.trim()).replace(/^(?:https?:\/\/|mailto:|tel:)?(?:www\.)?|\/$/gi, '');
}

/** A URL with its non-ASCII letters decoded. */
function readable(url: string): string {
  return url.replace(/(?:%[89a-f][\da-f])+/gi, (encoded) => {
    const text = decodePath(encoded);
    return /^[\p{L}\p{N}]+$/u.test(text) ? text : encoded;
  });
}

/**
 * Prepares a section's headings, from which Chromium makes the bookmarks. Bookmarks nest by level, so
 * the headings of a nested chapter get deeper levels. White space is collapsed here because `pdf.css`
 * preserves it in headings: otherwise a bookmark would lose the space at each line break.
 */
function prepareBookmarks(section: Element, depth: number): Element {
  return rewrite(section, (node) => {
    const rank = rankOf(node);
    if (!rank) return undefined;
    const properties = { ...node.properties, ariaLevel: Math.min(rank + depth, 6) };
    const children = node.children.map(collapseSpace);
    const [first] = children;
    if (first?.type === 'text') children[0] = { ...first, value: first.value.trimStart() };
    return { ...node, properties, children };
  });
}

function collapseSpace(node: ElementContent): ElementContent {
  if (node.type === 'element') return { ...node, children: node.children.map(collapseSpace) };
  return node.type === 'text' ? { ...node, value: node.value.replace(/[ \t\n]+/g, ' ') } : node;
}
