import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { Body } from '../built/align.js';
import { namesOf } from '../built/outline.js';
import { takeHidden } from '../html/tidy.js';
import { attribute } from '../html/tree.js';

/** Where on a page something stands. */
export interface Position {
  /** `article` is around the body, up to the title. `page` is the rest. */
  zone: 'body' | 'article' | 'page';
  /** Whether it comes before the body. */
  isAbove: boolean;
  /** Whether it is in a menu, a byline, a list of tags or the like. */
  isFrame: boolean;
}

/** A paragraph, or any other run of text between two block boundaries. */
export interface Block extends Position {
  tag: string;
  text: string;
  /** The text that is not code, and the text that is not a link. */
  prose: string;
  unlinked: string;
  hasTime: boolean;
}

export interface Reference extends Position {
  kind: 'image' | 'embed' | 'link';
  url: string;
  /** The address of the link that it is in. */
  link: string | undefined;
  /** Whether it leads within its site, to nothing. Only a reader of the whole site can tell. */
  isDead?: boolean;
}

export interface Anchor extends Position {
  id: string;
  /** The index of the block that it stands at or before. */
  block: number;
  isHeading: boolean;
}

/** What a reader gets from an HTML page. */
export interface Page {
  language: string;
  description: string;
  /** The picture for previews of links to it. */
  preview: string | undefined;
  /** Where it leads, if it is only a redirect. */
  redirect: string | undefined;
  hasMath: boolean;
  blocks: Block[];
  references: Reference[];
  anchors: Anchor[];
}

const inline = new Set(
  'a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd label mark math mjx-container nobr picture q ruby s samp script small source span strike strong sub sup svg time tt u var wbr'.split(
    ' ',
  ),
);
const unseen =
  /^(?:script|style|template|title|svg|math|mjx-container|select|textarea|button|iframe|video|audio|object|noscript|rp)$/;
/** Line numbers, the bars above code, typeset maths, and the marks beside headings and footnotes. */
const ornament =
  /(?:^|\s)(?:(?:rouge-)?gutter|line-?n(?:os?|umber)|line-numbers-rows|line_numbers|lnt?|code-header|katex|sr-only|screen-reader-text|visually-hidden|headerlink|footnote-(?:ref(?:erence)?|backref|definition-label)|reversefootnote)(?:\s|$)/;
const frameName =
  /(?:^|[\s_-])(?:authors?|avatar|breadcrumbs?|byline|categor(?:y|ies)|copyright|date|license|menu|meta|metadata|nav|navigation|next|pager|pagination|prev|previous|related|relatedposts|series|share|sharedaddy|sharing|sidebar|tags|toc|tableofcontents)(?:[\s_-]|$)/i;
const contentsName = /(?:^|\s)(?:(?:markdown-)?toc|table-?of-?contents)(?:\s|$)/i;
const refresh = /http-equiv=["']?refresh[^<>]*?url\s*=\s*'?([^"'\s>]+)/i;
const code = /^(?:code|pre|kbd|samp|tt)$/;
const headingTag = /^h[1-6]$/;

interface Context extends Omit<Position, 'isAbove'> {
  /** That of the innermost block. */
  tag: string;
  isUnseen: boolean;
  isCode: boolean;
  link: string | undefined;
}

/** Reads a page, or some nodes of one. What `body` hides is taken out of it. */
export function readPage(tree: Root, body?: Body): Page {
  const page: Page = {
    language: '',
    description: '',
    preview: undefined,
    redirect: undefined,
    hasMath: false,
    blocks: [],
    references: [],
    anchors: [],
  };
  if (body) takeHidden(body.element);
  const ancestors = body ? (pathTo(body.element, tree) ?? []) : [];
  const article = articleAmong(ancestors);
  let block: Block | undefined;
  /** Where a browser without scripts is sent. */
  let fallback: string | undefined;
  let isAbove = body !== undefined;

  function positionOf({ zone, isFrame }: Context): Position {
    return { zone, isFrame, isAbove };
  }

  function enter(element: Element, outer: Context): Context {
    const { tagName: tag } = element;
    let { zone, isFrame } = outer;
    if (element === body?.element) zone = 'body';
    else if (element === article) zone = 'article';
    if (zone === 'body') isFrame ||= element !== body?.element && isContents(element);
    else if (!ancestors.includes(element)) isFrame ||= isFramePart(element);
    return {
      zone,
      isFrame,
      tag: inline.has(tag) ? outer.tag : tag,
      isUnseen: outer.isUnseen || unseen.test(tag) || isOrnament(element),
      isCode: outer.isCode || code.test(tag),
      link: (tag === 'a' && attribute(element, 'href')) || outer.link,
    };
  }

  function visit(node: ElementContent, around: Context): void {
    const outer: Context = body?.margins.has(node) ? { ...around, zone: 'article' } : around;
    if (node.type === 'text') addText(node.value, outer);
    if (node.type !== 'element') return;
    const context = enter(node, outer);
    const isBlock = !inline.has(node.tagName);
    if (isBlock) block = undefined;
    note(node, context, outer);
    if (node.tagName !== 'svg') for (const child of node.children) visit(child, context);
    if (node.tagName === 'time' && block) block.hasTime = true;
    if (isBlock) block = undefined;
    if (node === body?.element) isAbove = false;
  }

  function addText(text: string, context: Context): void {
    if (context.isUnseen || (!block && text.trim() === '')) return;
    if (context.zone === 'body') isAbove = false;
    if (block?.zone !== context.zone) {
      const empty = { text: '', prose: '', unlinked: '', hasTime: false };
      block = { ...positionOf(context), tag: context.tag, ...empty };
      page.blocks.push(block);
    }
    block.text += text;
    block.prose += context.isCode ? ' ' : text;
    block.unlinked += context.link !== undefined || context.isFrame ? ' ' : text;
  }

  /** Takes down what an element says by its name and attributes. */
  function note(element: Element, context: Context, outer: Context): void {
    const { tagName: tag } = element;
    if (tag === 'br' || tag === 'math') addText(' ', outer);
    if (tag === 'math') page.hasMath = true;
    if (tag === 'html') page.language = attribute(element, 'lang');
    if (tag === 'meta' && !outer.isUnseen) readMeta(element, page);
    if (tag === 'noscript') fallback ??= refresh.exec(toText(element))?.[1];

    const id = attribute(element, 'id') || (tag === 'a' ? attribute(element, 'name') : '');
    if (id) {
      const at = page.blocks.length - (block ? 1 : 0);
      const isHeading = headingTag.test(context.tag);
      page.anchors.push({ ...positionOf(context), id, block: at, isHeading });
    }
    const reference = referenceOf(element, outer.tag);
    // The links of ornaments, as from a line's number to that line, are no part of the text.
    if (reference?.kind === 'link' && context.isUnseen) return;
    if (reference) page.references.push({ ...positionOf(context), ...reference, link: outer.link });
  }

  const top = { tag: '', isFrame: false, isUnseen: false, isCode: false, link: undefined };
  for (const node of tree.children) {
    if (node.type !== 'doctype')
      visit(node as ElementContent, { ...top, zone: body ? 'page' : 'body' });
  }
  // On a page with next to no text, a script does the same for other browsers.
  if (page.blocks.length < 3) page.redirect ??= fallback;
  return page;
}

/** The elements from the top of a tree down to `target`, which is the last of them. */
function pathTo(target: Element, { children }: Root | Element): Element[] | undefined {
  for (const child of children) {
    if (child.type !== 'element') continue;
    const below = child === target ? [] : pathTo(target, child);
    if (below) return [child, ...below];
  }
  return undefined;
}

/** The `<article>` around a body, or else the innermost element that has its title too. */
function articleAmong(ancestors: readonly Element[]): Element | undefined {
  const around = ancestors.slice(0, -1).filter(({ tagName }) => tagName !== 'html');
  const hasTitle = (element: Element): boolean =>
    element.tagName === 'h1' ||
    element.children.some(
      (child) => child.type === 'element' && !ancestors.includes(child) && hasTitle(child),
    );
  return (
    around.findLast(({ tagName }) => tagName === 'article') ??
    around.findLast((element) => element.tagName === 'main' || hasTitle(element)) ??
    around.at(-1)
  );
}

function isFramePart(element: Element): boolean {
  return /^(?:nav|form)$/.test(element.tagName) || frameName.test(namesOf(element));
}

/** Whether an element is a table of contents, which repeats the headings. */
function isContents(element: Element): boolean {
  return element.tagName === 'nav' || contentsName.test(namesOf(element));
}

function isOrnament(element: Element): boolean {
  const { tagName, properties } = element;
  if (tagName === 'a' && /^#(?:user-content-)?fn/.test(attribute(element, 'href'))) return true;
  if (tagName === 'span' && /user-select:\s*none/.test(attribute(element, 'style'))) return true;
  return (
    properties.className !== undefined && ornament.test([properties.className].flat().join(' '))
  );
}

function readMeta(meta: Element, page: Page): void {
  const content = attribute(meta, 'content');
  if (attribute(meta, 'name') === 'description') page.description = content;
  if (attribute(meta, 'property') === 'og:image') page.preview ??= content;
  if (attribute(meta, 'httpEquiv').toLowerCase() !== 'refresh') return;
  page.redirect = /url\s*=\s*['"]?([^'"]+)/i.exec(content)?.[1];
}

function referenceOf(
  element: Element,
  parentTag: string,
): Pick<Reference, 'kind' | 'url'> | undefined {
  const { tagName: tag } = element;
  const found = (kind: Reference['kind'], ...addresses: (string | undefined)[]) => {
    const url = addresses
      .map((one) => one?.trim())
      .find((one) => one && !/^(?:data|about):/.test(one));
    return url ? { kind, url } : undefined;
  };
  if (tag === 'a') return found('link', attribute(element, 'href'));
  if (/^(?:img|iframe|video|audio|embed|object)$/.test(tag === 'source' ? parentTag : tag)) {
    // Scripts that load images lazily keep the real address in another attribute.
    const names = ['dataSrc', 'dataLazySrc', 'dataOriginal', 'src', 'data'];
    return found(
      tag === 'img' ? 'image' : 'embed',
      ...names.map((name) => attribute(element, name)),
    );
  }
  const background = /background(?:-image)?:[^;]*?url\(['"]?([^'")]+)/;
  return found('image', background.exec(attribute(element, 'style'))?.[1]);
}
