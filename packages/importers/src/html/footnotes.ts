import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { attribute, classesOf, elementsIn, isBlank, isElement, replaceElements } from './tree.js';

const noteName = /(?:^|[\W_])(?:fn|ftn|footnote|endnote|noteref)/i;
/** The sign of a note, such as `1`, `[12]` or `†`. */
const sign = /^\s*[[(]?([\w*†‡-]{1,20})[\])]?[.:]?\s*$/;

/** Turns notes and the links to them into `footnote-definition` and `footnote-reference` elements. */
export function restoreFootnotes(tree: Root): void {
  const elements = elementsIn(tree);
  const holders = elements.filter((one) => isElement(one, 'li', 'div', 'p', 'aside', 'table'));
  const byId = new Map(holders.map((one) => [attribute(one, 'id'), one]));
  const order = new Map(elements.map((element, index) => [element, index]));
  const names = new Map<Element, string>();
  const references = new Map<Element, string>();

  for (const link of elements) {
    const id = targetOf(link);
    const note = id ? byId.get(id) : undefined;
    if (!note || !sign.test(toText(link))) continue;
    const isBefore = (order.get(link) ?? 0) < (order.get(note) ?? 0);
    const marks = `${id} ${classesOf(link)} ${classesOf(note)} ${attribute(link, 'role')}`;
    if (!names.has(note) && !(isBefore && noteName.test(marks))) continue;
    if (!names.has(note)) names.set(note, String(names.size + 1));
    references.set(link, names.get(note) as string);
  }
  if (names.size === 0) return;

  const definitions: Element[] = [];
  const emptied = new Set<object>();
  replaceElements(tree, (element, parent) => {
    const reference = references.get(element);
    if (reference) return h('footnote-reference', { name: reference }, reference);
    const parts = element.children.filter((child) => !isBlank(child));
    const isMark = (child: ElementContent): boolean =>
      isElement(child, 'footnote-reference') || /^[\s[\],]*$/.test(toText(child));
    if (element.tagName === 'sup' && parts.length > 0 && parts.every(isMark)) {
      return parts.filter((child) => child.type === 'element');
    }
    const name = names.get(element);
    if (name) definitions[Number(name) - 1] = definitionOf(element, name);
    // The list goes with its last note, and so do the rule and the heading above it.
    const isFrame = (child: ElementContent): boolean =>
      isElement(child, 'hr') || (noteName.test(classesOf(element)) && toText(child).length < 20);
    // Malformed HTML may leave a link back outside its note.
    const isStray = targetOf(element) !== undefined && toText(element).trim().startsWith('↩');
    if (!name && !isStray && !(emptied.has(element) && parts.every(isFrame))) return undefined;
    emptied.add(parent);
    return [];
  });
  const last = tree.children.findLastIndex((child) => !isBlank(child));
  if (isElement(tree.children[last], 'hr')) tree.children.splice(last, 1);
  tree.children.push(...definitions.filter(Boolean));
}

function targetOf(link: Element): string | undefined {
  const href = link.tagName === 'a' ? attribute(link, 'href') : '';
  return href.startsWith('#') ? decodePath(href.slice(1)) : undefined;
}

/** A note without its own sign and its links back. */
function definitionOf(note: Element, name: string): Element {
  const cells = elementsIn(note).filter((one) => isElement(one, 'td'));
  const content = (note.tagName === 'table' && cells.at(-1)) || note;
  replaceElements(content, (element) => {
    const classes = classesOf(element);
    const isLabel = /(?:^|[ -])label(?: |$)/.test(classes) && sign.test(toText(element));
    const isBack =
      targetOf(element) !== undefined &&
      (/back|reverse|return|fnref/i.test(`${classes} ${targetOf(element)}`) ||
        /^(?:[\s↩↑⤴^]|\p{M})*$/u.test(toText(element)));
    return isLabel || isBack ? [] : undefined;
  });
  return h('footnote-definition', { name }, content.children);
}
