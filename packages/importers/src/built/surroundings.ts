/** What a built page has of its own outside its body: a subtitle, a cover, players, notes and comments. */

import type { Element, ElementContent, Parents, Root } from 'hast';
import { h } from 'hastscript';
import { attribute, elementsIn, isElement, isHeading, replaceElements } from '../html/tree.js';
import { imageName } from '../image-name.js';
import type { Body } from './align.js';
import { findDays } from './dates.js';
import type { Page } from './describe.js';
import { lettersOf, namesOf } from './outline.js';
import { elsewhere, textIn } from './survey.js';

export interface Surroundings {
  subtitle?: string;
  /** The address of a picture that the page showed above its body. */
  cover?: string;
  /** What is to go before the body, and after it. */
  before: Element[];
  after: Element[];
  comments: Element[];
}

export interface SurroundingsOptions {
  page: Page;
  /** Whether the new site shows thumbnails above its texts, so that a body need not have its cover. */
  showsCovers: boolean;
  /** Whether an address leads to another page of the site. */
  isOtherPage(address: string): boolean;
  report(rule: string, message: string): void;
}

const players = ['iframe', 'video', 'audio', 'embed', 'object'];
const commentName = /(?:^|[\s_-])comments?(?:list)?(?:[\s_-]|$)/i;
const labelName =
  /author|avatar|byline|meta|date|tags|categor|share|copyright|licen[sc]e|crumb|logo|footer/i;
const subtitleName =
  /sub-?(?:title|head)|description|\blead\b|tagline|\bdek\b|standfirst|excerpt|summary/i;
/** A text outside the body that is shorter than this is a label. */
const sentenceLength = 70;

export function isMedia(element: Element): boolean {
  return isElement(element, 'img', ...players);
}

/** A block outside a body. */
interface Block {
  /** A wrapper around its nodes. */
  element: Element;
  text: string;
  /** The tags, classes and ids of the elements that it lies in, less those that the body lies in too. */
  names: string;
  isBefore: boolean;
  /** Its pictures and players that the body lacks. */
  media: Element[];
  /** Whether it is or has a link to another page; whether it has one nearby, as an excerpt does. */
  isLinked: boolean;
  isNearLink: boolean;
}

export function readSurroundings(
  tree: Root,
  body: Body,
  options: SurroundingsOptions,
): Surroundings {
  const { page, showsCovers, report } = options;
  const found: Surroundings = { before: [], after: [], comments: [] };

  for (const block of blocksAround(tree, body, options)) {
    const { element, text, names, isBefore, media, isLinked, isNearLink } = block;
    const side = isBefore ? found.before : found.after;
    const isAway = elsewhere.test(names) || /\b(?:nav|aside|form)\b/.test(names);
    const isOwn = !isAway && !isLinked && !labelName.test(names);
    const isTitle = lettersOf(text) === lettersOf(page.title);
    const player = media.find((one) => isElement(one, ...players));

    if (commentName.test(names) && !isBefore) {
      if (/\b(?:form|respond)\b/.test(names) || isHeading(element.children[0])) continue;
      replaceElements(element, (one) =>
        /\b(?:avatar|reply)\b/.test(namesOf(one)) ? [] : undefined,
      );
      found.comments.push(element);
    } else if (/foot-?notes?/i.test(names)) {
      found.after.push(element);
    } else if (media.length > 0 && isOwn) {
      const isCover = isBefore && !found.cover && isElement(media[0], 'img');
      if (isCover) found.cover = attribute(media[0], 'src');
      if (text && !isTitle && !isDateLine(text)) side.push(element);
      else if (!isCover || !showsCovers || media.length > 1) side.push(h('p', media));
    } else if (player) {
      const message = `The old page had the player \`${attribute(player, 'src')}\` beside its body, and it was left out. Copy it in if it belongs there.`;
      report('import-template', message);
    } else if (isAway || isTitle) {
      // It belongs to other pages, or the new template shows it.
    } else if (isBefore && !isLinked && !found.subtitle && isSubtitle(block, page)) {
      found.subtitle = text;
    } else if (isOwn && !isNearLink && text.length >= sentenceLength) {
      side.push(element);
    }
  }
  // A count or an invitation is no comment.
  if (!found.comments.some((one) => textIn(one).length > 40)) found.comments = [];

  const backdrop = found.cover ? undefined : backdropOf(tree, page.title);
  if (backdrop && !showsCovers) found.before.unshift(h('p', h('img', { src: backdrop })));
  return { ...found, cover: found.cover ?? backdrop };
}

function blocksAround(tree: Root, body: Body, { isOtherPage }: SurroundingsOptions): Block[] {
  const { orderOf, chainOf } = indexNodes(tree);
  const holders = new Set(chainOf(body.element));
  const inMargins = new Set(
    [...body.margins].flatMap((node) =>
      node.type === 'element' ? [node, ...elementsIn(node)] : [],
    ),
  );
  const inner = elementsIn(body.element).filter((one) => !inMargins.has(one));
  const start = orderOf(
    inner.find((one) => !elementsIn(one).some((part) => inMargins.has(part))) ?? body.element,
  );
  const stemOf = (one: Element): string => imageName(attribute(one, 'src')).stem;
  const shown = new Set(inner.filter(isMedia).map(stemOf));
  const leadsAway = (one: Element): boolean =>
    one.tagName === 'a' && isOtherPage(attribute(one, 'href'));

  return body.outside.map(({ nodes }) => {
    const element = h('div', nodes);
    const chain = chainOf(nodes[0]).filter((one) => !holders.has(one));
    const parts = elementsIn(element);
    const isLinked = [...parts, ...chain].some(leadsAway);
    const text = textIn(element);
    return {
      element,
      text,
      names: chain.map((one) => `${one.tagName} ${namesOf(one)}`).join(' '),
      isBefore: orderOf(nodes[0]) < start,
      media: parts.filter(
        (one) => isMedia(one) && !labelName.test(namesOf(one)) && !shown.has(stemOf(one)),
      ),
      isLinked,
      isNearLink:
        text.length >= sentenceLength &&
        chain.slice(0, 3).some((one) => elementsIn(one).some(leadsAway)),
    };
  });
}

function isDateLine(text: string): boolean {
  return text.length < sentenceLength && findDays(text).length > 0;
}

/** A subtitle is named as one, or is a plain line of some words with no date or count in it. */
function isSubtitle({ element, text, names }: Block, { description }: Page): boolean {
  if (text.length < 2 || text.length >= 300) return false;
  if (subtitleName.test(names) || text === description) return true;
  const isCount =
    /\d/.test(text) && (findDays(text).length > 0 || /\bmin|words|分钟|字/i.test(text));
  const isLine = isElement(element.children[0], 'p', 'h2', 'h3', 'h4');
  return isLine && text.length > 11 && !isCount && !labelName.test(names);
}

/** The picture behind a page's title. */
function backdropOf(tree: Root, title: string): string | undefined {
  return elementsIn(tree)
    .flatMap((one) => {
      const [, address] =
        /background(?:-image)?:[^;]*url\(\s*['"]?([^'")]+)/.exec(attribute(one, 'style')) ?? [];
      const isBehind =
        address &&
        one.tagName !== 'body' &&
        elementsIn(one).some((part) => isHeading(part) && textIn(part) === title);
      return isBehind ? address : [];
    })
    .at(-1);
}

/** What a list has of its own before its first entry. Nothing if it has no entries. */
export function introductionOf(
  tree: Root,
  body: Body,
  isEntry: (address: string) => boolean,
): ElementContent[] | undefined {
  const { orderOf, chainOf } = indexNodes(tree);
  const isEntryLink = (one: Element): boolean =>
    one.tagName === 'a' && isEntry(attribute(one, 'href'));
  const first = elementsIn(tree).find(isEntryLink);
  if (!first) return undefined;
  // An entry's link may follow its excerpt.
  const entry = chainOf(first).find((one) => isElement(one, 'article', 'li')) ?? first;
  const outside = body.outside.flatMap(({ nodes, isMargin }) => (isMargin ? [] : nodes));
  const blocks = [...new Set([...outside, ...elementsIn(body.element)])]
    .filter((node): node is Element => isElement(node, 'p', 'ul', 'ol', 'blockquote'))
    .filter((block) => orderOf(block) < orderOf(entry));
  const nested = new Set(blocks.flatMap((block) => elementsIn(block)));
  const isProse = (text: string): boolean =>
    text.length > (findDays(text).length > 0 ? sentenceLength : 20);
  return blocks
    .filter((one) => !nested.has(one) && isProse(textIn(one)) && !elementsIn(one).some(isEntryLink))
    .sort((a, b) => orderOf(a) - orderOf(b));
}

/** Gives a node's place in the order of the document, and the elements from it outwards. */
function indexNodes(tree: Root): {
  orderOf(node: ElementContent | undefined): number;
  chainOf(node: ElementContent | undefined): Element[];
} {
  const index = new Map<unknown, { order: number; parent: Parents }>();
  function visit(parent: Parents): void {
    for (const child of parent.children) {
      index.set(child, { order: index.size, parent });
      if (child.type === 'element') visit(child);
    }
  }
  function chainOf(node: ElementContent | undefined): Element[] {
    const parent = index.get(node)?.parent;
    const outer = parent?.type === 'element' ? chainOf(parent) : [];
    return node?.type === 'element' ? [node, ...outer] : outer;
  }
  visit(tree);
  return { orderOf: (node) => index.get(node)?.order ?? 0, chainOf };
}
