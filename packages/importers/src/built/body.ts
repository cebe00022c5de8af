/** The body of a built page as Markdown, with what else on the page was its own. */

import { count } from '@stampwork/problems';
import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { isTexScript, takeUnreadableTex } from '../html/formulas.js';
import { restoreBody } from '../html/restore.js';
import { htmlToMarkdown } from '../html/to-markdown.js';
import {
  attribute,
  elementsIn,
  isBlank,
  isElement,
  isHeading,
  replaceElements,
} from '../html/tree.js';
import { imageName } from '../image-name.js';
import { hasComment } from '../markdown/literal-text.js';
import type { Body } from './align.js';
import { findDays } from './dates.js';
import type { Page } from './describe.js';
import { lettersOf, namesOf } from './outline.js';
import { elsewhere, scriptKey, textIn } from './survey.js';

export interface BodyOptions {
  page: Page;
  /** Whether the new site shows thumbnails above its texts, so that a body need not have its cover. */
  showsCovers: boolean;
  /** An address in the page as the new file has to write it. */
  rewrite(address: string, ids: ReadonlySet<string>): string;
  /** Whether most posts have a script or a style, so that it is the template's. */
  isSiteScript(key: number): boolean;
  /** Whether another page links to an id in this one. */
  isLinkedTo(id: string): boolean;
  /** Whether an address leads to the page of a term. */
  isTerm(address: string): boolean;
  /** Whether an address leads to another page of the site. */
  isOtherPage(address: string): boolean;
  /** For a list: whether an address leads to a post. Only the text before the first is its own. */
  isEntry?(address: string): boolean;
  report(rule: string, message: string): void;
}

const addressKeys = ['href', 'src', 'poster', 'data'];
const players = ['iframe', 'video', 'audio', 'embed', 'object'];
const commentName = /(?:^|[\s_-])comments?(?:list)?(?:[\s_-]|$)/i;
const labelName =
  /author|avatar|byline|meta|date|tags|categor|share|copyright|licen[sc]e|crumb|logo|footer/i;
const subtitleName =
  /sub-?(?:title|head)|description|\blead\b|tagline|\bdek\b|standfirst|excerpt|summary/i;
/** A text outside the body that is shorter than this is a label. */
const sentenceLength = 70;

export interface ConvertedBody {
  text: string;
  /** The address of a picture that the page showed above its body. */
  cover?: string;
  subtitle?: string;
  /** The page's description, unless that only quotes its body or its title. */
  summary?: string;
}

export function convertBody(tree: Root, body: Body, options: BodyOptions): ConvertedBody {
  const { page, rewrite, report } = options;
  const hadMathScript = elementsIn(tree).some(
    (one) =>
      isElement(one, 'script', 'link') &&
      /mathjax|katex/i.test(attribute(one, 'src') + attribute(one, 'href') + toText(one)),
  );
  const { subtitle, cover, before, after, comments } = options.isEntry
    ? noSurroundings()
    : readSurroundings(tree, body, options);
  removeNodes(body.element, body.margins);
  const own = options.isEntry
    ? introductionOf(tree, body, options)
    : withoutLabels(body.element, options);
  const fold = comments.length > 0 ? [h('details', h('summary', 'Comments'), comments)] : [];
  const content = h(null, [...before, ...own, ...after, ...fold]);

  const isTemplates = (one: Element): boolean =>
    isElement(one, 'script', 'style') && !isTexScript(one) && options.isSiteScript(scriptKey(one));
  replaceElements(content, (element) => {
    const id = attribute(element, 'id');
    if (!id || isHeading(element) || !options.isLinkedTo(id))
      return isTemplates(element) ? [] : undefined;
    element.properties.id = undefined;
    if (!isElement(element, 'p', 'li', 'td', 'th', 'dt')) return [h('a', { id }), element];
    element.children.unshift(h('a', { id }));
    return undefined;
  });
  const ids = new Set(elementsIn(content).map((one) => attribute(one, 'id')));
  for (const element of elementsIn(content)) {
    for (const key of addressKeys) {
      const address = attribute(element, key).trim();
      if (address) element.properties[key] = rewrite(address, ids);
    }
  }
  const { description = '' } = page;
  const opening = lettersOf(page.title + toText(body.element).slice(0, 5000));
  const summary = opening.includes(lettersOf(description).slice(0, 16)) ? undefined : description;
  const hasScripts = elementsIn(content).some(isOwnScript);
  restoreBody(content, hadMathScript);
  const [fault, ...more] = takeUnreadableTex(content);
  if (fault) {
    const message = `${count(more.length + 1, 'formula')} cannot be typeset without the old site's script, and now shows as code. The first is \`${fault.slice(0, 60)}\`. Mend the TeX, and put it between dollars again.`;
    report('import-template', message.replace('shows', more.length > 0 ? 'show' : 'shows'));
  }
  const text = htmlToMarkdown(content);
  if (hasComment(text)) {
    const message =
      'What the old page hid from its readers is in a `%%comment%%` at the end, which is not published. Move out any of it that should show.';
    report('import-withheld', message);
  }
  if (hasScripts) {
    const message =
      "This has scripts, which were kept. They may need the old theme's scripts or styles, so look at the page.";
    report('import-template', message);
  }
  if (!text && !options.isEntry) {
    report('import-template', 'The old page had no text of its own. A script may have filled it.');
  }
  return { text, cover, subtitle, summary };
}

/** Whether a script is the author's, and not a formula, data, or an embed of another host. */
function isOwnScript(element: Element): boolean {
  if (element.tagName !== 'script' || /^(?:https?:)?\/\//.test(attribute(element, 'src')))
    return false;
  return /^$|javascript|module/.test(attribute(element, 'type'));
}

function removeNodes(parent: Parents, nodes: ReadonlySet<ElementContent>): void {
  parent.children = (parent.children as ElementContent[]).filter((node) => !nodes.has(node));
  for (const child of parent.children) if (child.type === 'element') removeNodes(child, nodes);
}

/** A body's nodes, less the title, the date and the terms, if those have lines at its start or end. */
function withoutLabels(body: Element, { page, isTerm }: BodyOptions): ElementContent[] {
  function isLabel(element: Element, isAtStart: boolean): boolean {
    const text = textIn(element);
    const inner = [element, ...elementsIn(element)];
    if (text === '' || text.length >= 300 || inner.some(isMedia)) return false;
    if (isHeading(element)) return isAtStart && lettersOf(text) === lettersOf(page.title);
    if (inner.some(isHeading) || isElement(element, 'pre', 'table', 'code')) return false;
    const terms = inner.filter((one) => isElement(one, 'a') && isTerm(attribute(one, 'href')));
    const rest = terms.reduce((left, link) => left.replace(textIn(link), ''), text);
    const hasDate = findDays(text).some(({ day }) => page.date?.iso.startsWith(day));
    if (hasDate && isAtStart) return lettersOf(rest).length < 28;
    return terms.length > 0 && lettersOf(rest).length < 12;
  }

  for (const end of ['find', 'findLast'] as const) {
    for (let parent = body; ; ) {
      const edge = parent.children[end]((child) => !isBlank(child));
      if (edge?.type !== 'element') break;
      if (isLabel(edge, end === 'find')) parent.children.splice(parent.children.indexOf(edge), 1);
      else if (isElement(edge, 'div', 'header', 'footer', 'section', 'article')) parent = edge;
      else break;
    }
  }
  return body.children;
}

function isMedia(element: Element): boolean {
  return isElement(element, 'img', ...players);
}

interface Surroundings {
  subtitle?: string;
  cover?: string;
  before: ElementContent[];
  after: ElementContent[];
  comments: ElementContent[];
}

function noSurroundings(): Surroundings {
  return { before: [], after: [], comments: [] };
}

/** The place of each node of a page in the order of the document, and its parent. */
function indexNodes(tree: Root): Map<object, { order: number; parent: Parents }> {
  const index = new Map<object, { order: number; parent: Parents }>();
  function visit(parent: Parents): void {
    for (const child of parent.children) {
      index.set(child, { order: index.size, parent });
      if (child.type === 'element') visit(child);
    }
  }
  visit(tree);
  return index;
}

/** Sorts what a page has of its own outside its body. What belongs to other pages is left. */
function readSurroundings(tree: Root, body: Body, options: BodyOptions): Surroundings {
  const { page, isOtherPage, report } = options;
  const index = indexNodes(tree);
  const orderOf = (node: object | undefined): number => index.get(node ?? {})?.order ?? 0;
  const chainOf = (node: object | undefined): Element[] => {
    const { parent } = index.get(node ?? {}) ?? {};
    const outer = parent?.type === 'element' ? chainOf(parent) : [];
    return isNode(node) ? [node, ...outer] : outer;
  };
  const holders = new Set(chainOf(body.element));
  const shown = new Set(
    elementsIn(body.element).flatMap((one) =>
      isMedia(one) ? imageName(attribute(one, 'src')).stem : [],
    ),
  );
  const found = noSurroundings();

  for (const { nodes } of body.outside) {
    const block = h('div', nodes);
    const chain = chainOf(nodes[0]).filter((one) => !holders.has(one));
    const names = chain.map((one) => `${one.tagName} ${namesOf(one)}`).join(' ');
    const isBefore = orderOf(nodes[0]) < orderOf(body.element);
    const text = textIn(block);
    const inner = elementsIn(block);
    const leadsAway = [block, ...chain.slice(0, 3)]
      .flatMap((one) => [one, ...elementsIn(one)])
      .some((one) => one.tagName === 'a' && isOtherPage(attribute(one, 'href')));
    const isAway = elsewhere.test(names) || /\b(?:nav|aside|form)\b/.test(names);
    const isLabel = labelName.test(names) || lettersOf(text) === lettersOf(page.title);
    const media = inner.filter((one) => isMedia(one) && !labelName.test(namesOf(one)));
    const fresh = media.filter((one) => !shown.has(imageName(attribute(one, 'src')).stem));
    const isLinked = inner
      .concat(chain)
      .some((one) => isElement(one, 'a') && isOtherPage(attribute(one, 'href')));
    const isSubtitle =
      isBefore &&
      !isAway &&
      !isLinked &&
      text.length > 1 &&
      text.length < 300 &&
      lettersOf(text) !== lettersOf(page.title) &&
      (subtitleName.test(names) ||
        text === page.description ||
        (!isLabel && isPlainLine(block, text)));

    if (commentName.test(names) && !isBefore) {
      if (/\b(?:form|respond)\b/.test(names) || isHeading(nodes[0])) continue;
      replaceElements(block, (one) => (/\b(?:avatar|reply)\b/.test(namesOf(one)) ? [] : undefined));
      found.comments.push(block);
    } else if (/foot-?notes?/i.test(names)) {
      found.after.push(block);
    } else if (fresh.length > 0 && !isAway && !labelName.test(names) && !isLinked) {
      const isCaptioned = inner.some((one) => isElement(one, 'figcaption'));
      const isCover = isBefore && !found.cover && isElement(fresh[0], 'img');
      if (isCover) found.cover = attribute(fresh[0], 'src');
      if (isCover && options.showsCovers && !isCaptioned && fresh.length === 1) continue;
      found[isBefore ? 'before' : 'after'].push(isCaptioned ? block : h('p', fresh));
    } else if (isSubtitle && !found.subtitle) {
      found.subtitle = text;
    } else if (fresh.some((one) => isElement(one, ...players))) {
      const address = attribute(
        fresh.find((one) => isElement(one, ...players)),
        'src',
      );
      report(
        'import-template',
        `The old page had the player \`${address}\` beside its body, and it was left out. Copy it in if it belongs there.`,
      );
    } else if (text.length >= sentenceLength && !leadsAway && !isLabel && !isAway) {
      found[isBefore ? 'before' : 'after'].push(block);
    }
  }
  // A count or an invitation is no comment.
  if (!found.comments.some((one) => toText(one).trim().length > 40)) found.comments = [];

  const backdrop = [...index.keys()]
    .filter((node): node is Element => isNode(node) && orderOf(node) < orderOf(body.element))
    .filter(
      (one) =>
        elementsIn(one).some((inner) => isHeading(inner) && textIn(inner) === page.title) &&
        one.properties.style,
    )
    .map(
      (one) =>
        /background(?:-image)?:[^;]*url\(\s*['"]?([^'")]+)/.exec(attribute(one, 'style'))?.[1],
    );
  found.cover ??= backdrop.findLast(Boolean);
  return found;
}

function isNode(node: object | undefined): node is Element {
  return node !== undefined && 'tagName' in node;
}

/** Whether a block is a paragraph or a lesser heading of some words, with no date or count in it. */
function isPlainLine({ children: [only] }: Element, text: string): boolean {
  const isCount =
    /\d/.test(text) && (findDays(text).length > 0 || /\bmin|words|分钟|字/i.test(text));
  return isElement(only, 'p', 'h2', 'h3', 'h4') && text.length > 11 && !isCount;
}

/** What a list has of its own before its first entry, or all of its body if it has no entries. */
function introductionOf(tree: Root, body: Body, options: BodyOptions): ElementContent[] {
  const index = indexNodes(tree);
  const isEntry = (one: Element): boolean =>
    one.tagName === 'a' && options.isEntry?.(attribute(one, 'href')) === true;
  const first = elementsIn(tree).find(isEntry);
  if (!first) return withoutLabels(body.element, options);
  const isEarlier = (node: object): boolean =>
    (index.get(node)?.order ?? Infinity) < (index.get(first)?.order ?? 0);
  const outside = body.outside.flatMap(({ nodes, isMargin }) => (isMargin ? [] : nodes));
  const blocks = [...outside, ...elementsIn(body.element)].filter(
    (node): node is Element => isElement(node, 'p', 'ul', 'ol', 'blockquote') && isEarlier(node),
  );
  const nested = new Set(blocks.flatMap((block) => elementsIn(block)));
  return blocks
    .filter((block) => !nested.has(block) && !elementsIn(block).some(isEntry))
    .filter(
      (block) =>
        textIn(block).length > 20 &&
        (findDays(textIn(block)).length === 0 || textIn(block).length > sentenceLength),
    )
    .sort((a, b) => (index.get(a)?.order ?? 0) - (index.get(b)?.order ?? 0));
}
