/** Replaces what needs a browser, a network or a click with what a page of a book can show. */

import type { Problem } from '@stampwork/problems';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import { classesOf, elementsIn, isElement, names, placeOf, rename, rewrite } from '../tree.js';
import { declarationsIn, serializeStyle } from '../xhtml/attributes.js';

type Translate = (phrase: string) => string;
type Replacement = ElementContent | ElementContent[] | undefined;

/** Elements that show a reader nothing. */
const invisibleElements =
  names(`area base col colgroup datalist link map meta noembed noframes param style
  template title track`);

const replacements: Record<string, (node: Element, translate: Translate) => Replacement> = {
  // A heading's link to itself serves only to copy its address.
  a: (node) => (classesOf(node).includes('heading-link') ? node.children : undefined),
  audio: linkTo('Audio'),
  button: replaceButton,
  details: (node) => rename(node, 'div', 'fold'),
  embed: linkTo('Embedded content'),
  iframe: linkTo('Embedded content'),
  input: replaceInput,
  object: linkTo('Embedded content'),
  picture: (node) => elementsIn(node).filter(({ tagName }) => tagName === 'img'),
  script: replaceScript,
  summary: (node) => rename(node, 'div', 'fold-title'),
  video: linkTo('Video'),
};

export function toStatic(tree: Root, translate: Translate): Root {
  return rewrite(tree, (node) => {
    if (invisibleElements.has(node.tagName) || isHidden(node)) return [];
    if (hasStyle(node, 'visibility', 'hidden')) {
      // A cell stays, or those after it would move to other columns.
      return /^t[dh]$/.test(node.tagName) ? { ...node, children: [] } : (toPageBreak(node) ?? []);
    }
    if (isEmptyInline(node)) return toPageBreak(node);
    return Object.hasOwn(replacements, node.tagName)
      ? replacements[node.tagName]?.(node, translate)
      : undefined;
  });
}

function isHidden(node: Element): boolean {
  const { hidden } = node.properties;
  return (
    (Boolean(hidden) && hidden !== 'until-found') ||
    hasStyle(node, 'display', 'none') ||
    // KaTeX writes each formula twice, and this half is garbled without its stylesheet.
    classesOf(node).includes('katex-html')
  );
}

function hasStyle({ properties: { style } }: Element, property: string, value: string): boolean {
  return declarationsIn(style).some((one) => one[0] === property && one[1].toLowerCase() === value);
}

function isEmptyInline(node: Element): boolean {
  return isElement(node, 'br', 'span') && node.children.length === 0;
}

/** An empty block with the page break that an element asks for, as only a block can have one. */
function toPageBreak({ properties: { id, style } }: Element): Element | undefined {
  const breaks = declarationsIn(style).filter(
    ([name, value]) =>
      /^(?:page-)?break-(?:before|after)$/.test(name) && !/auto|avoid/i.test(value),
  );
  return breaks.length > 0 ? h('span.block', { id, style: serializeStyle(breaks) }) : undefined;
}

/** A link that replaces something which the book cannot hold, such as `Video: Brewing tea`. */
export function placeholderLink(kind: string, url: string, label: unknown): Element {
  const name = String(label ?? '').trim() || nameIn(url);
  return h('a.stand-in', { href: url }, `${kind}: ${name}`);
}

/** The host of a URL, or the file's name for one of the site's own. */
function nameIn(url: string): string {
  const host = /^(?:https?:)?\/\/(?:www\.)?([^/?#]+)/i.exec(url)?.[1];
  return host ?? decodePath(splitUrl(url)[0].split('/').findLast(Boolean) ?? url);
}

function linkTo(kind: string): (node: Element, translate: Translate) => Replacement {
  return (node, translate) => {
    const { data, title, ariaLabel, id } = node.properties;
    const url =
      data ?? [node, ...elementsIn(node)].find((one) => one.properties.src)?.properties.src;
    if (!url) return node.tagName === 'iframe' ? [] : node.children;
    const link = placeholderLink(translate(kind), pageOfPlayer(String(url)), title ?? ariaLabel);
    return h('span.embed', { id }, link);
  };
}

/** The page of a YouTube video in place of its player, which works only in a frame. */
function pageOfPlayer(url: string): string {
  const id =
    /^(?:https?:)?\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/embed\/([\w-]{11})(?:\?|$)/.exec(
      url,
    )?.[1];
  return id && id !== 'videoseries' ? `https://www.youtube.com/watch?v=${id}` : url;
}

function replaceButton(node: Element): Replacement {
  const { popoverTarget } = node.properties;
  if (!popoverTarget || !classesOf(node).includes('term')) return undefined;
  return h('a.term', { href: `#${popoverTarget}`, role: 'doc-glossref' }, node.children);
}

function replaceInput({ properties: { type, checked } }: Element): Replacement {
  return type === 'checkbox' || type === 'radio' ? h('span.checkbox', checked ? '☑' : '☐') : [];
}

/** The page of the gist that a script writes, if it does. */
function gistOf({ properties: { src } }: Element): string | undefined {
  return /^(?:https?:)?\/\/gist\.github\.com\/.*?(?=\.js\b)/.exec(String(src))?.[0];
}

function replaceScript(node: Element, translate: Translate): Replacement {
  const gist = gistOf(node);
  return gist ? h('span.embed', placeholderLink(translate('Embedded content'), gist, '')) : [];
}

/** Reports what a reader of the site may see, and a book can neither hold nor link to. */
export function findOmissions(tree: Root, file: string | undefined): Problem[] {
  return elementsIn(tree).flatMap((node) => {
    const found = describeOmission(node);
    return found ? { ...found, rule: 'book-omission', file, ...placeOf(node) } : [];
  });
}

function describeOmission(node: Element): Pick<Problem, 'severity' | 'message'> | undefined {
  const { tagName, properties } = node;
  if (tagName === 'script' && !gistOf(node)) {
    const message =
      'A book runs no scripts, so it lacks whatever this one shows. A `<noscript>` can stand in for it.';
    return { severity: 'info', message };
  }
  if (tagName === 'iframe' && properties.srcDoc && !properties.src) {
    const message = 'This frame is left out of the book. Give it a `src` for the book to link to.';
    return { severity: 'warning', message };
  }
  if (tagName === 'image' && !/^data:/i.test(String(properties.href ?? properties.xLinkHref))) {
    const message =
      'In a book a drawing can load no file, so this image is left out. Put it in as a `data:` URL.';
    return { severity: 'warning', message };
  }
  return undefined;
}
