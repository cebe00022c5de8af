/** Prepares old pages for being compared: one spelling for each URL, and nothing that a build makes anew. */

import { encodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { Addresses } from '../built/addresses.js';
import { attribute, isElement, parseHtml } from '../html/tree.js';
import { type KnownSite, urlOfPage } from './known.js';
import { classList, contains, isSlot, placeOf, type Sample, text, walk } from './samples.js';

const urlKeys = ['href', 'src', 'poster', 'action', 'data', 'xLinkHref'];
export const cssUrl = /url\(\s*(["']?)([^"')]+)\1\s*\)/g;
/** What `<!-- meta:head -->` gives each page, and what only the old tool could answer. */
const pageMeta =
  /^(?:description|keywords|news_keywords|robots|generator|title|date|pubdate|refresh|content-type)$|^(?:og|twitter|article|dc|dcterms|citation)[:._]/i;
const pageLink =
  /canonical|alternate(?!,stylesheet)|prev|next|shortlink|pingback|edituri|wlwmanifest|api\.w\.org|amphtml/i;
/** Attributes that mean something in a template. An old page must not bring them in. */
const reserved =
  /^(?:data(?:Field|Format)(?:[A-Z].*)?|data(?:Query|Partial|Outlet|Define|OmitEmpty|CurrentClass|FillStrings|Translate)|slot|ariaCurrent|nonce)$/;
const hydration =
  /__NEXT_DATA__|__next_f|\/_next\/|___gatsby|___chunkMapping|__NUXT|\/_nuxt\/|__sveltekit|__remixContext|__VP_HASH_MAP__|__VUEPRESS|__docusaurus|__INITIAL_STATE__/;

export interface CleanOptions {
  /** The page's URL on the old site. */
  url: string;
  addresses: Addresses;
  known: KnownSite;
  /** Hears of each script that is left out since it would replace the page with stored data. */
  onHydration(): void;
}

/** Cleans a page's `<html>` in place. */
export function cleanPage(html: Element, options: CleanOptions): void {
  const { url, addresses, known } = options;
  const isHydrated = contains(html, (one) => {
    const code = one.tagName === 'script' ? attribute(one, 'src') + toText(one) : '';
    return (
      hydration.test(`${attribute(one, 'id')} ${code}`) || 'dataServerRendered' in one.properties
    );
  });

  function rewrite(address: string): string {
    const target = /^\s*(?:#|$)/.test(address) ? undefined : addresses.locate(address.trim(), url);
    if (!target) return address;
    const path = encodePath(target.url);
    return (known.resolve(path) ?? path) + target.rest;
  }

  /** A build gives the base path to attributes, but not to CSS. */
  function rewriteCss(css: string): string {
    return css.replace(cssUrl, (whole, quote: string, address: string) => {
      const path = rewrite(address);
      return path === address ? whole : `url(${quote}${known.base}${path}${quote})`;
    });
  }

  function isLeftOut(node: Element, inHead: boolean): boolean {
    const { tagName: tag, properties } = node;
    const name = String(properties.property ?? properties.name ?? properties.httpEquiv ?? '');
    if (tag === 'meta') return pageMeta.test(name) || 'charSet' in properties || (inHead && !name);
    if (tag === 'a') return known.isWithheld(attribute(node, 'href').replace(/[?#].*/, ''));
    if (tag === 'script' && properties.type === 'application/ld+json') return true;
    const isCode =
      tag === 'script' || /modulepreload|script|fetch/.test(`${properties.rel}${properties.as}`);
    if (isHydrated && isCode && !/^(?:https?:)?\/\//.test(attribute(node, 'src'))) {
      options.onHydration();
      return true;
    }
    if (tag === 'link') return pageLink.test(attribute(node, 'rel'));
    return tag === 'base' || (tag === 'title' && inHead);
  }

  function clean(node: Element, inHead: boolean): void {
    const { properties } = node;
    for (const key of Object.keys(properties)) if (reserved.test(key)) delete properties[key];
    if (node.tagName === 'slot') node.tagName = 'span';
    if (properties.style) properties.style = rewriteCss(String(properties.style));
    if (properties.srcSet) {
      const sources = [properties.srcSet].flat().join(', ').split(/,\s+/);
      properties.srcSet = sources.map((one) => one.trim().replace(/^\S+/, rewrite)).join(', ');
    }
    if (node.tagName === 'style') node.children = [text(rewriteCss(toText(node)))];
    // The parser takes the inside of this for text, as a browser with scripts does.
    if (node.tagName === 'noscript') {
      const inside = parseHtml(toText(node)).children as ElementContent[];
      node.children = inside.filter((one) => !inHead || isElement(one, 'link', 'style'));
    }
    const children: ElementContent[] = [];
    for (const child of node.children) {
      if (child.type === 'element' && !isSlot(child)) {
        for (const key of urlKeys) {
          if (child.properties[key]) child.properties[key] = rewrite(attribute(child, key));
        }
        if (isLeftOut(child, node.tagName === 'head')) continue;
        clean(child, node.tagName === 'head');
      }
      const last = children.at(-1);
      if (child.type === 'text' && last?.type === 'text') last.value += child.value;
      else if (child.type !== 'comment') children.push(child);
    }
    node.children = children;
  }

  clean(html, false);
}

/** Turns a class that marks the menu item of the current page into `data-current-class` on all items. */
export function markCurrentItems(samples: readonly Sample[]): void {
  const isMark = (name: string): boolean => /active|current|selected/i.test(name);
  const classes = new Map<string, string>();
  const placeOfItem = (path: Element[]): string =>
    `${placeOf(path.slice(-4, -1))}>${path.at(-1)?.tagName}`;
  for (const { root, scope } of samples) {
    const leadsHere = (one: Element): boolean => one.properties.href === urlOfPage(scope);
    walk(root, (node, path) => {
      const marks = classList(node).filter(isMark);
      if (marks.length === 0 || !/^(?:li|a)$/.test(node.tagName) || !contains(node, leadsHere))
        return;
      // The current number of a pager is no item of a menu.
      if (!/^\s*\d+\s*$/.test(toText(node))) classes.set(placeOfItem(path), marks.join(' '));
    });
  }
  for (const { root } of classes.size > 0 ? samples : []) {
    walk(root, (node, path) => {
      const marks = /^(?:li|a)$/.test(node.tagName) && classes.get(placeOfItem(path));
      if (!marks) return;
      node.properties.className = classList(node).filter((name) => !isMark(name));
      node.properties.dataCurrentClass = marks;
    });
  }
}
