import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { embed } from './embeds.js';
import { restoreFootnotes } from './footnotes.js';
import { restoreFormulas } from './formulas.js';
import { restoreListings } from './listings.js';
import {
  attribute,
  classesOf,
  elementsIn,
  isBlank,
  isElement,
  isHeading,
  parseHtml,
  replaceElements,
} from './tree.js';

/** Where scripts that load pictures late keep the real address. */
const lateSources = ['dataSrc', 'dataLazySrc', 'dataOriginal', 'dataLazy', 'dataEcho'];
const forScreenReaders = /(?:^| )(?:sr-only|screen-reader-text|visually-?hidden)(?: |$)/;
export const calloutBox =
  /(?:^| )(?:admonition|admonitionblock|callout|alert|markdown-alert|notice|note|prompt|custom-block)(?:--?(?:note|tip|info|success|warning|danger|primary))?(?: |$)/;
export const calloutType =
  /\b(?:tip|hint|success|important|example|warning|attention|question|caution|danger|error|info)\b/;

/**
 * Undoes what a generator and its theme did to a body, so that it converts to the Markdown that its
 * author might have written. `hadMathScript` tells that a script typeset the page's formulas.
 */
export function restoreBody(tree: Root, hadMathScript: boolean): void {
  restoreListings(tree);
  restoreFormulas(tree, hadMathScript);
  restoreFootnotes(tree);
  keepWidgets(tree);
  replaceElements(tree, (element) => {
    for (const rule of rules) {
      const replacement = rule(element);
      if (replacement) return replacement;
    }
    return undefined;
  });
  const headings = elementsIn(tree).filter(isHeading);
  // A first-level heading would stand in for the title.
  if (!headings.some(({ tagName, data }) => tagName === 'h1' && !data?.isStyled)) return;
  for (const one of headings) one.tagName = `h${Math.min(6, Number(one.tagName[1]) + 1)}`;
}

/** Gives pictures and players that a script would have loaded their real addresses. */
export function loadMedia(tree: Root): void {
  replaceElements(tree, (element, parent) => {
    if (element.tagName === 'noscript') {
      const isSpare = parent.children.some((one) => isElement(one, 'img', 'picture', 'iframe'));
      const inner = isSpare ? [] : elementsIn(parseHtml(toText(element)));
      return inner.filter((one) => isElement(one, 'img', 'iframe'));
    }
    if (!isElement(element, 'img', 'iframe', 'video', 'audio', 'source')) return undefined;
    const { properties } = element;
    const sizes = attribute(element, 'dataSrcset') || attribute(element, 'srcSet');
    const largest = element.tagName === 'img' ? /(\S+)(?: +[\d.]+[wx])?\s*$/.exec(sizes)?.[1] : '';
    const addresses = [...lateSources, 'src'].map((name) => attribute(element, name).trim());
    const real = [...addresses, largest].find((one) => one && !one.startsWith('data:'));
    for (const name of [...lateSources, 'dataSrcset']) delete properties[name];
    if (real) properties.src = real;
    return undefined;
  });
}

/** In a body with scripts, the elements that they draw in or read stay as they are. */
function keepWidgets(tree: Root): void {
  if (!elementsIn(tree).some((one) => isElement(one, 'script'))) return;
  const isPart = (one: Element): boolean => isElement(one, 'input', 'canvas', 'select');
  replaceElements(tree, (element) => {
    if (element.tagName === 'link') return kept(element);
    const isEmbed = /twitter-tweet|instagram-media|codepen|bluesky-embed/.test(classesOf(element));
    if (isEmbed) return kept(element);
    if (element.tagName !== 'div' || !element.properties.id) return undefined;
    const inner = elementsIn(element);
    const isEmpty = toText(element).trim() === '' && !inner.some((one) => isElement(one, 'img'));
    const isWidget = inner.some(isPart) && !inner.some((one) => isElement(one, 'p', 'pre'));
    return isEmpty || isWidget ? kept(element) : undefined;
  });
}

function kept(element: Element): Element {
  replaceElements(element, ({ tagName, content }) =>
    tagName === 'kept-html' ? (content?.children as Element[]) : undefined,
  );
  // As a template's content, it is out of the reach of the steps that tidy a body.
  return { ...h('kept-html', '.'), content: h(null, element) };
}

type Rule = (element: Element) => ElementContent | ElementContent[] | undefined;

const rules: Rule[] = [ornament, heading, section, more, player, callout, cell, figure, contents];

/** Icons, and what is only there for screen readers or for scripts. */
function ornament(element: Element): ReturnType<Rule> {
  const classes = classesOf(element);
  const { properties, tagName } = element;
  if (tagName === 'img' && /(?:^| )(?:emoji|wp-smiley)(?: |$)/.test(classes) && properties.alt) {
    const alt = attribute(element, 'alt');
    return /^:\w/.test(alt) ? undefined : { type: 'text', value: alt };
  }
  const isIcon = tagName === 'svg' && (properties.ariaHidden === 'true' || /icon/.test(classes));
  const isControl = tagName === 'button' && /copy|clipboard/i.test(classes + toText(element));
  if (isIcon || isControl || forScreenReaders.test(classes)) return [];
  // A reader could open any tab, and Markdown shows them one below another.
  if (attribute(element, 'role') !== 'tabpanel' && !/tab-?(?:pane|item|content)/.test(classes))
    return;
  return h('div', { id: properties.id }, element.children);
}

/** A heading loses its link to itself, and takes the id of an anchor within it. */
function heading(element: Element): ReturnType<Rule> {
  if (!isHeading(element)) return undefined;
  replaceElements(element, (inner) => {
    if (!isElement(inner, 'a', 'span', 'div')) return undefined;
    const own = attribute(inner, 'id') || attribute(inner, 'name');
    if (own && !element.properties.id) {
      element.properties.id = own;
      inner.properties = { href: inner.properties.href };
    }
    const target = decodePath(attribute(inner, 'href'));
    const isSign = /^[\s#¶§🔗\u200b]*$/u.test(toText(inner)) && !elementsIn(inner).some(isPicture);
    if (target.startsWith('#') && isSign) return [];
    return target === `#${element.properties.id}` ? inner.children : undefined;
  });
  return undefined;
}

function isPicture(element: Element): boolean {
  return element.tagName === 'img';
}

/** The id of a section goes to its heading. */
function section(element: Element): ReturnType<Rule> {
  const first = element.children.find((child) => !isBlank(child));
  if (!isElement(element, 'section', 'div') || !element.properties.id) return undefined;
  if (first?.type !== 'element' || !isHeading(first) || first.properties.id) return undefined;
  first.properties.id = element.properties.id;
  return element.children;
}

/** The anchor that generators put in place of `<!--more-->`. */
function more(element: Element): ReturnType<Rule> {
  const isMark =
    isElement(element, 'a', 'span') && /^more(?:-\d+)?$/.test(attribute(element, 'id'));
  return isMark && element.children.every(isBlank) ? { type: 'comment', value: 'more' } : undefined;
}

function player(element: Element): ReturnType<Rule> {
  const { tagName, properties } = element;
  if (tagName === 'lite-youtube') return embed(`https://youtu.be/${properties.videoid}`);
  if (tagName === 'lite-vimeo') return embed(`https://vimeo.com/${properties.videoid}`);
  // It filled a wrapper, which Markdown does not keep.
  if (tagName === 'iframe' && /position:\s*absolute/.test(attribute(element, 'style'))) {
    properties.style = 'width: 100%; aspect-ratio: 16 / 9; border: 0';
  }
  return undefined;
}

function callout(element: Element): ReturnType<Rule> {
  const classes = classesOf(element);
  const isBox = isElement(element, 'div', 'aside', 'blockquote') && calloutBox.test(classes);
  if (!isBox || toText(element).trim() === '') return undefined;
  const [first, ...rest] = element.children.filter((child) => !isBlank(child));
  const hasTitle =
    first?.type === 'element' && rest.length > 0 && /title|head/i.test(classesOf(first));
  const type = calloutType.exec(classes.replaceAll('_', '-'))?.[0] ?? 'note';
  const title = hasTitle ? toText(first).trim() : '';
  const mark = h('callout-mark', `[!${type.toUpperCase()}]`);
  const label = h('p', mark, title.toLowerCase() === type || !title ? [] : ` ${title}`);
  return h(
    'blockquote',
    label,
    element.children.filter((child) => !hasTitle || child !== first),
  );
}

/** A cell of one paragraph fits a Markdown table. */
function cell(element: Element): ReturnType<Rule> {
  const [only, ...others] = element.children.filter((child) => !isBlank(child));
  if (isElement(element, 'td', 'th') && only?.type === 'element' && others.length === 0) {
    if (only.tagName === 'p') element.children = only.children;
  }
  return undefined;
}

/** A figure's one picture comes out of its wrappers, and out of a link that only enlarges it. */
function figure(element: Element): ReturnType<Rule> {
  const caption = element.children.find((child) => isElement(child, 'figcaption'));
  if (element.tagName !== 'figure' || !caption) return undefined;
  const rest = h(
    'div',
    element.children.filter((child) => child !== caption),
  );
  const [picture, ...others] = elementsIn(rest).filter(isPicture);
  const isWrapper = (one: Element): boolean =>
    isElement(one, 'div', 'p', 'span', 'picture', 'source', 'img') ||
    (one.tagName === 'a' && one.properties.href === picture?.properties.src);
  if (picture && others.length === 0 && !toText(rest).trim() && elementsIn(rest).every(isWrapper)) {
    element.children = [picture, caption];
  }
  return undefined;
}

/** A folded table of contents becomes its list. */
function contents(element: Element): ReturnType<Rule> {
  if (element.tagName !== 'details') return undefined;
  const list = element.children.filter((child) => !isElement(child, 'summary'));
  const links = elementsIn(element).filter((one) => attribute(one, 'href').startsWith('#'));
  const lengthOf = (nodes: readonly ElementContent[]): number =>
    nodes
      .map((node) => toText(node))
      .join('')
      .replace(/\s/g, '').length;
  return links.length > 0 && lengthOf(links) === lengthOf(list) ? list : undefined;
}
