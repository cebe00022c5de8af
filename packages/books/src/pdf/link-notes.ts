import { decodePath } from '@stampwork/urls';
import type { Element } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { rewrite } from '../tree.js';

/** Numbers the links that lead out of the book, and lists their URLs at the end of the section. */
export function addLinkNotes(section: Element, title: string): Element {
  const numbers = new Map<string, number>();
  const marked = rewrite(section, (node) => {
    const url = node.tagName === 'a' ? String(node.properties.href ?? '#') : '#';
    if (url.startsWith('#') || node.children.length === 0) return undefined;
    if (essenceOf(toText(node)) === essenceOf(url)) return undefined;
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

/** What a URL shares with a text that spells it out. */
function essenceOf(url: string): string {
  return decodePath(url.trim()).replace(/^(?:https?:\/\/|mailto:|tel:)?(?:www\.)?|\/$/gi, '');
}

/** A URL with its letters of other scripts as they are typed. */
function readable(url: string): string {
  return url.replace(/(?:%[89a-f][\da-f])+/gi, (encoded) => {
    const text = decodePath(encoded);
    return /^[\p{L}\p{N}]+$/u.test(text) ? text : encoded;
  });
}
