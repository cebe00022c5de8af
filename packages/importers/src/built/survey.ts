/** What one built page says of itself. This is all that is kept of it until its body is converted. */

import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { attribute, classesOf, elementsIn, isBlock, isElement, isHeading } from '../html/tree.js';
import { imageName } from '../image-name.js';
import { tableOf, textOf } from '../markdown/site/values.js';
import { type Addresses, urlOfPage } from './addresses.js';
import type { Body } from './align.js';
import { findDays, readMoment, type ShownDay } from './dates.js';
import { detach } from './feeds.js';
import { hashOf, nameOf, namesOf } from './outline.js';

export { lettersOf } from './outline.js';

export interface Survey extends Metadata {
  name: string;
  url: string;
  /** The place of its body, the number of characters there, and the first of them. */
  place: string;
  length: number;
  opening: string;
  /** The headings that may be its title, the nearest to the body's start first. */
  headings: string[];
  /** The days that it shows around its body, and what its `<time>` elements there give. */
  days: ShownDay[];
  times: string[];
  /** Whether it shows its social image above its body. */
  showsImage: boolean;
  links: Link[];
  /** The names in its links to tags, which may have had no pages. */
  labels: string[];
  /** Hashes of its scripts and styles, and of the ids that the template has around it. */
  scripts: number[];
  outerIds: number[];
  /** The places in other pages that it links to, as URLs with a fragment. */
  deepLinks: string[];
}

/** A link to another page of the site. */
export interface Link {
  url: string;
  text: string;
  /** A hash of its path in the page. */
  place: number;
  /** Whether it stands in a paragraph of the body, elsewhere in the body, in a menu or in a sidebar. */
  role: 'prose' | 'entry' | 'menu' | 'aside' | 'other';
  /** How many characters of the body come before it, or before the item that it is in. */
  offset: number;
  /** The day that stands beside it, as in a list of posts. */
  day?: ShownDay;
}

/** What the head of a page gives. Addresses are as they stand there. */
export interface Metadata {
  titles: string[];
  siteName?: string;
  description?: string;
  language?: string;
  author?: string;
  image?: string;
  published?: string;
  updated?: string;
  canonical?: string;
  redirect?: string;
  isNoindex: boolean;
  tags: string[];
  styles: string[];
  translations: string[];
}

export function readMetadata(tree: Root): Metadata {
  const elements = elementsIn(tree);
  const metas = new Map<string, string[]>();
  for (const meta of elements.filter((one) => isElement(one, 'meta'))) {
    const { name, property, httpEquiv, itemProp } = meta.properties;
    const key = String(property ?? name ?? httpEquiv ?? itemProp).toLowerCase();
    metas.set(key, [...(metas.get(key) ?? []), oneLine(attribute(meta, 'content'))]);
  }
  const first = (...keys: string[]): string | undefined =>
    keys.flatMap((key) => metas.get(key) ?? []).find(Boolean);
  const links = (rel: string, having = 'href'): string[] =>
    elements
      .filter((one) => one.tagName === 'link' && one.properties[having])
      .filter((one) => attribute(one, 'rel').split(',').includes(rel))
      .map((one) => oneLine(attribute(one, 'href')));
  const data = elements.flatMap(linkedData).find((one) => one.datePublished) ?? {};
  const [person] = [data.author].flat();
  const title = elements.find((one) => isElement(one, 'title'));
  const [, wait, target] =
    /^([\d.]+)[;, ]+(?:url ?= ?)?['"]?([^'"]+)/i.exec(first('refresh') ?? '') ?? [];
  return {
    titles: [title && oneLine(toText(title)), first('og:title')].filter((one) => one !== undefined),
    siteName: first('og:site_name'),
    description: first('description', 'og:description'),
    language: attribute(elements[0], 'lang').replace('_', '-') || undefined,
    author: first('author') ?? textOf(tableOf(person).name ?? person),
    image: first('og:image', 'twitter:image'),
    published: [
      first('article:published_time', 'datepublished', 'dcterms.date', 'dc.date', 'date'),
      textOf(data.datePublished),
    ].find(readMoment),
    updated: first('article:modified_time', 'og:updated_time') ?? textOf(data.dateModified),
    canonical: links('canonical')[0] ?? first('og:url'),
    redirect: Number(wait) <= 10 ? target : undefined,
    isNoindex: /noindex|\bnone\b/i.test(metas.get('robots')?.join() ?? ''),
    tags: metas.get('article:tag') ?? [],
    styles: links('stylesheet'),
    translations: links('alternate', 'hrefLang'),
  };
}

/** The things that a script of JSON-LD describes. */
function linkedData(script: Element): Record<string, unknown>[] {
  if (script.tagName !== 'script' || script.properties.type !== 'application/ld+json') return [];
  try {
    const data = JSON.parse(toText(script));
    return [data, tableOf(data)['@graph']].flat().map(tableOf);
  } catch {
    return [];
  }
}

const unseen = /^(?:head|script|style|template|noscript|svg|select|textarea)$/;
const menuName = /(?:^|[\s_-])(?:menus?|nav|navbar|navigation|masthead)(?:[\s_-]|$)/i;
/** Parts of a page whose dates and headings are those of other pages. */
export const elsewhere =
  /(?:^|[\s_-])(?:sidebar|widget|related\w*|recent|pagination|pager|prev(?:ious)?|next|comments?|toc)(?:[\s_-]|$)/i;

/** What holds for the nodes within an element. */
interface Context {
  place: number;
  isProse: boolean;
  isMenu: boolean;
  isElsewhere: boolean;
  /** How many characters of the body come before the item of a list that it is in. */
  itemStart?: number;
  /** The elements around it, the nearest first. */
  around: Element[];
}

export function surveyPage(name: string, tree: Root, body: Body, addresses: Addresses): Survey {
  const url = urlOfPage(name);
  const holders = new Set(ancestorsOf(body.element, tree));
  const metadata = readMetadata(tree);
  const image = metadata.image && imageName(metadata.image).stem;
  let showsImage = false;
  const links: Link[] = [];
  const labels: string[] = [];
  const outerIds: number[] = [];
  const deepLinks: string[] = [];
  /** The page's text, less that of its menus and sidebars, and where things stand in it. */
  let text = '';
  let prose = '';
  const at = { start: 0, end: 0 };
  const headings: { text: string; at: number }[] = [];
  const times: { text: string; at: number }[] = [];

  function visit(node: ElementContent, outer: Context): void {
    const isProse = outer.isProse && !body.margins.has(node);
    if (node.type === 'text' && !outer.isElsewhere) {
      const words = node.value.replace(/\s+/g, ' ').trim();
      if (words && isProse && !prose) at.start = text.length;
      if (words) text += `${words} `;
      if (words && isProse) prose += `${words} `;
      if (words && isProse) at.end = text.length;
    }
    if (node.type !== 'element' || unseen.test(node.tagName)) return;
    const names = holders.has(node) ? '' : namesOf(node);
    const isAside = !holders.has(node) && isElement(node, 'nav', 'aside');
    const context = {
      place: hashOf(
        `${outer.place}${node.tagName}${isElement(node, 'html', 'body', 'li', 'a') ? '' : nameOf(node)}`,
      ),
      isProse: isProse || node === body.element,
      isMenu: outer.isMenu || node.tagName === 'nav' || menuName.test(names),
      isElsewhere: outer.isElsewhere || (!isProse && (isAside || elsewhere.test(names))),
      itemStart: isElement(node, 'article', 'li') ? prose.length : outer.itemStart,
      around: [node, ...outer.around.slice(0, 2)],
    };
    if (node === body.element) at.start = at.end = text.length;
    if (node.properties.id && !isProse) outerIds.push(hashOf(attribute(node, 'id')));
    if (node.tagName === 'a') addLink(node, context);
    if (!context.isElsewhere) addClues(node);
    if (image && !context.isProse && !context.isElsewhere && prose === '') {
      showsImage ||= (attribute(node, 'src') + attribute(node, 'style')).includes(image);
    }
    for (const child of node.children) visit(child, context);
  }

  function addClues(element: Element): void {
    const isTitle =
      isHeading(element) ||
      (/(?<!sub-?)title/i.test(classesOf(element)) && !element.children.some(isBlock));
    if (isTitle && headings.length < 30) headings.push({ text: textIn(element), at: text.length });
    const time =
      attribute(element, 'dateTime') || (element.tagName === 'abbr' && element.properties.title);
    if (time) times.push({ text: oneLine(String(time)), at: text.length });
  }

  function addLink(
    link: Element,
    { place, isProse, isMenu, isElsewhere, itemStart, around }: Context,
  ): void {
    const href = attribute(link, 'href').trim();
    const target = href && !href.startsWith('#') ? addresses.locate(href, url) : undefined;
    if (!target) return;
    const label = textIn(link) || oneLine(attribute(link, 'ariaLabel') || attribute(link, 'title'));
    const isTag =
      /\btag\b/.test(attribute(link, 'rel')) || /tags?(?:\/|\.html)?#.|[?&]tag=/.test(href);
    if (isTag && !isElsewhere && (target.rest || !target.exists)) labels.push(label);
    if (!target.exists || target.url === url) return;
    if (isProse && target.rest.startsWith('#'))
      deepLinks.push(target.url + decodePath(target.rest));
    const isInText =
      isElement(around[1], 'p') && toText(around[1] as Element).length > label.length + 40;
    const inBody = isInText ? 'prose' : 'entry';
    const outside = isElsewhere ? 'aside' : 'other';
    const role = isMenu ? 'menu' : isProse ? inBody : outside;
    const day = role === 'other' || role === 'entry' ? dayBeside(around) : undefined;
    links.push({
      url: target.url,
      text: label,
      place,
      role,
      offset: itemStart ?? prose.length,
      day,
    });
  }

  const top = { place: 0, isProse: false, isMenu: false, isElsewhere: false, around: [] };
  for (const node of tree.children) if (node.type === 'element') visit(node, top);

  // A date stands just before the body, in its first line, or just after it.
  const spans = [
    [Math.max(0, at.start - 400), at.start],
    [at.end, at.end + 200],
    [at.start, Math.min(at.end, at.start + 120)],
  ] as const;
  const distance = (offset: number): number =>
    Math.abs(offset - at.start) * (offset > at.start ? 4 : 1);
  const isInProse = !/\b(?:posted|published)\b/i.test(text.slice(...spans[2]));
  const [before, after, within] = spans.map(([start, end]) => findDays(text.slice(start, end)));
  return {
    ...metadata,
    showsImage,
    name,
    url,
    place: body.place,
    length: prose.length,
    opening: detach(prose.slice(0, 200)),
    headings: headings
      .sort((a, b) => distance(a.at) - distance(b.at))
      .flatMap((one) => one.text || [])
      .slice(0, 8),
    days: [before, after, within?.map((day) => ({ ...day, isInProse }))].flatMap(
      (days) => days ?? [],
    ),
    times: times.flatMap((one) =>
      spans.some(([start, end]) => one.at >= start && one.at <= end) ? one.text : [],
    ),
    links,
    labels,
    scripts: elementsIn(tree).flatMap((one) =>
      isElement(one, 'script', 'style') ? scriptKey(one) : [],
    ),
    outerIds,
    deepLinks,
  };
}

/** What tells a script from others, wherever its page lies. */
export function scriptKey(script: Element): number {
  return hashOf(attribute(script, 'src').replace(/^(?:\.*\/)+/, '') + toText(script));
}

/** The one day in the smallest of a link's short surroundings that has any. */
function dayBeside(around: readonly Element[]): ShownDay | undefined {
  for (const element of around) {
    if (element.children.length > 12) break;
    const text = spacedText(element, 400);
    const days = text.length < 400 && /\d{4}/.test(text) ? findDays(text) : [];
    if (days.length > 0) return days.length === 1 ? days[0] : undefined;
  }
  return undefined;
}

/** About the first `most` characters of a node, with a space between its elements. */
function spacedText(node: ElementContent, most: number): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value.replace(/\s+/g, ' ') : '';
  let text = '';
  for (const child of node.children) {
    if (text.length < most) text += `${spacedText(child, most - text.length).trim()} `;
  }
  return text;
}

/** An element and those that it lies in, the nearest first. */
export function ancestorsOf(target: ElementContent, parent: Root | Element): Element[] {
  for (const child of parent.children) {
    if (child === target) return child.type === 'element' ? [child] : [];
    const found = child.type === 'element' ? ancestorsOf(target, child) : [];
    if (found.length > 0) return [...found, child as Element];
  }
  return [];
}

/** The words of a heading or a link, without icons and the sign of a link to itself. */
export function textIn(element: Element): string {
  const shown = (node: ElementContent): string => {
    if (node.type !== 'element') return node.type === 'text' ? node.value : '';
    const isSign = node.tagName === 'a' && /^[#¶§]$/.test(toText(node).trim());
    if (node.tagName === 'br') return ' ';
    return isSign || unseen.test(node.tagName) ? '' : node.children.map(shown).join('');
  };
  return oneLine(shown(element)).slice(0, 300);
}

function oneLine(text: string): string {
  return detach(text.replace(/\s+/g, ' ').trim());
}
