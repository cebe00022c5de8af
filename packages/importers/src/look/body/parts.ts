/** The views for headings, images, tables and footnotes, from those in old bodies. */

import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { attribute, classesOf, elementsIn, isElement, isHeading } from '../../html/tree.js';
import {
  commonest,
  copyWith,
  type Found,
  filled,
  merge,
  outermost,
  partsOf,
  type Sample,
  slot,
  withFormats,
} from './markup.js';

const space = { type: 'text', value: ' ' } as const;

const viewOf = (samples: Sample[]): Element | undefined =>
  samples.length > 0 ? merge(commonest(samples)) : undefined;

/** Headings are plain unless the old ones had an anchor, a link or a wrapper. */
export function headingView(found: readonly Found[]): Element {
  const samples = found
    .filter(({ element }) => isHeading(element) && toText(element).trim() !== '')
    .map((one) => ({ markup: headingMarkup(one), page: one.page }));
  return viewOf(samples) ?? h('h2', slot('content'));
}

function headingMarkup(found: Found): Element {
  const { element } = found;
  const top = outermost(found, (parent, child) => {
    const others = partsOf(parent).filter((one) => one !== child);
    return parent.tagName === 'div' && others.every(isAnchor);
  });
  const all = [element, top, ...elementsIn(top)];
  const id = all.map((one) => attribute(one, 'id') || attribute(one, 'name')).find(Boolean);
  const isOwnLink = (href: string): boolean => decodePath(href).endsWith(`#${id}`);

  function withSlot(parent: Element): Element {
    const words = partsOf(parent).filter((one) => !isAnchor(one));
    const [first, second] = words;
    const isWrapper =
      first?.type === 'element' &&
      !second &&
      (first.tagName === 'span' || isOwnLink(attribute(first, 'href')));
    const children = parent.children.flatMap((child, index): ElementContent[] => {
      if (child === first) return [isWrapper ? withSlot(first) : slot('content')];
      if (!isAnchor(child)) return [];
      const anchor = copyWith(child as Element, () => undefined);
      const isBefore = !first || index < parent.children.indexOf(first);
      const beside = parent.children[index + (isBefore ? 1 : -1)];
      const isSpaced = beside?.type === 'text' && (isBefore ? /^\s/ : /\s$/).test(beside.value);
      if (!isSpaced) return [anchor];
      return isBefore ? [anchor, space] : [space, anchor];
    });
    return filled(parent, children);
  }

  const words = partsOf(element).filter((one) => !isAnchor(one));
  const text = toText(h(null, words)).trim();
  const markup = copyWith(top, (one) =>
    one === element ? { ...withSlot(one), tagName: 'h2' } : undefined,
  );
  return withFormats(markup, (name, value) => {
    if (name === 'href') return isOwnLink(value) ? '#{id}' : value;
    const isLabel = /^(?:title|ariaLabel)$/.test(name) && text !== '' && !/[{}]/.test(value);
    return isLabel && value.endsWith(text) ? `${value.slice(0, -text.length)}{content}` : value;
  });
}

/** Whether a node is a sign or an icon that links to a heading, or an empty target beside it. */
function isAnchor(node: ElementContent | undefined): boolean {
  if (node?.type !== 'element' || !isElement(node, 'a', 'span')) return false;
  const all = [node, ...elementsIn(node)];
  if (all.some((one) => isElement(one, 'img'))) return false;
  const isLink = all.some((one) => attribute(one, 'href').includes('#'));
  const hidden = all.find((one) => /sr-only|visually-?hidden|screen-reader/.test(classesOf(one)));
  const text = toText(node).replace(hidden ? toText(hidden) : '', '');
  return isLink ? !/[\p{L}\p{N}]/u.test(text) : text.trim() === '';
}

/** Attributes of one picture, which the body's own `<img>` brings. */
const ofOnePicture = /^(?:src|srcSet|sizes|alt|title|width|height|style|align|data[A-Z].*)$/;

/** Gives nothing if the old images had the standard markup. */
export function imageView(found: readonly Found[]): Element | undefined {
  const samples = found.flatMap((one) => {
    const markup = one.element.tagName === 'img' && imageMarkup(one);
    return markup ? { markup, page: one.page } : [];
  });
  const usual = commonest(samples);
  // What the pictures of one page had was that page's choice, and not the design's.
  if (new Set(usual.map(({ page }) => page)).size < 2) return undefined;
  const view = merge(usual);
  // A paragraph around an image is the body's own.
  const [inner] = view.tagName === 'p' && !classesOf(view) ? view.children : [view];
  return inner?.type === 'element' && (inner.tagName !== 'img' || classesOf(inner))
    ? inner
    : undefined;
}

/** Gives nothing for an image within a line of text. */
function imageMarkup(found: Found): Element | undefined {
  const { element, path } = found;
  const top = outermost(found, (parent, child) => {
    const others = partsOf(parent).filter((one) => one !== child);
    const isFrame = isElement(parent, 'a', 'center', 'div', 'figure', 'p', 'picture', 'span');
    return isFrame && others.every((one) => isCaption(one) || isElement(one, 'source', 'noscript'));
  });
  const around = path[path.indexOf(top) - 1] as Element;
  const isInLine = partsOf(around).some(({ type }) => type === 'text');
  if (isInLine && !isElement(top, 'center', 'div', 'figure', 'p')) return undefined;

  const own = Object.entries(element.properties).filter(([name]) => !ofOnePicture.test(name));
  const image = { ...h('img'), properties: Object.fromEntries(own) };
  const file = (address: string): string =>
    address.replace(/^.*\/|(?:-\d+x\d+)?\.\w+(?:\?.*)?$/g, '');
  function replace(one: Element): Element | undefined {
    if (one === element || one.tagName === 'picture') return image;
    if (isCaption(one) && !path.includes(one)) return filled(one, [], { dataField: 'caption' });
    if (one.tagName !== 'a') return undefined;
    const inner = copyWith(
      partsOf(one).find((child) => path.includes(child as Element)) as Element,
      replace,
    );
    // Any other link is the author's, and stays in the body.
    if (file(attribute(one, 'href')) !== file(attribute(element, 'src'))) return inner;
    return filled(one, [inner], { href: undefined, dataFieldHref: 'url' });
  }
  return withFormats(copyWith(top, replace), (name, value) =>
    name !== 'id' && value === attribute(element, 'alt') && value ? '{alt?}' : value,
  );
}

export function isCaption(node: ElementContent): boolean {
  return isElement(node, 'figcaption') || /caption/i.test(classesOf(node));
}

/** Gives nothing if no old body had a table. */
export function tableView(found: readonly Found[]): Element | undefined {
  const tables = found.filter(
    ({ element }) =>
      element.tagName === 'table' && !elementsIn(element).some((one) => isElement(one, 'pre')),
  );
  return viewOf(
    tables.map((one) => {
      const top = outermost(
        one,
        (parent) => isElement(parent, 'div', 'figure') && partsOf(parent).length === 1,
      );
      const table = h('table', { class: classesOf(one.element) }, slot('content'));
      const markup = copyWith(top, (inner) => (inner === one.element ? table : undefined));
      return { markup, page: one.page };
    }),
  );
}

/** Gives nothing if no old body had a list of notes. */
export function footnotesView(found: readonly Found[]): Element | undefined {
  const isNotes = (one: Element): boolean =>
    /foot-?notes|endnotes/i.test(`${classesOf(one)} ${one.properties.id} ${one.properties.role}`);
  const lists = found.filter(
    ({ element, path }) => element.tagName === 'ol' && path.slice(-2).some(isNotes),
  );
  return viewOf(
    lists.map((one) => {
      const top = outermost(one, isNotes);
      const markup = copyWith(top, (inner) => {
        if (inner === one.element) return filled(inner, [slot('content')]);
        if (!isHeading(inner)) return undefined;
        return filled(inner, [slot('title')], { dataFieldId: 'id' });
      });
      return { markup, page: one.page };
    }),
  );
}
