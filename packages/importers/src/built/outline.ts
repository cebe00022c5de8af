import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { attribute, classesOf, elementsIn, isBlock, isHeading } from '../html/tree.js';

/** A container of a page, a block such as a paragraph or a list, or a run of loose text. */
export interface Part {
  /** Its path, as in `body>main>div.post`. Pages of one template have the same places. */
  place: string;
  /** Empty for loose text. */
  tag: string;
  /** Whether it has a class or an id that is part of its place. */
  isNamed: boolean;
  /** Whether its tag or name is that of a menu, a byline, comments or the like. */
  isMargin: boolean;
  /** Whether it is a first-level heading that says what the page's `<title>` does. */
  isTitle: boolean;
  /** Empty unless it is a container. */
  children: Part[];
  /** A hash of its place and text, in which all numbers and dates are alike. */
  key: number;
  /** Whether it is a short text with a year in it. */
  hasYear: boolean;
  /** How many characters it shows, and how many of those are not in a link. */
  length: number;
  unlinked: number;
  /** How many pictures and players it shows. */
  media: number;
}

const unseen = /^(?:head|script|style|template|noscript|svg|select|textarea|button)$/;
const media = /^(?:img|iframe|video|audio|embed|object|canvas)$/;
/** Blocks that are a part of a body, and never hold the whole of one. */
const leaves = /^(?:p|pre|h[1-6]|[uod]l|blockquote|figure|details|hr|nav|form|address)$/;
const marginTag = /^(?:nav|header|footer|aside|form)$/;
const marginName =
  /(?:^|[\s_-])(?:authors?|breadcrumbs?|byline|categories|comments?|copyright|date|disqus|footer|menu|meta|metadata|nav|navigation|pager|pagination|related|relatedposts|share|sharedaddy|sharing|sidebar|tags|toc|tableofcontents)(?:[\s_-]|$)/i;
/** Numbers, and English months and weekdays. */
const dateWords =
  /\d+(?:st|nd|rd|th)?|\b(?:(?:jan|feb)(?:r?uary)?|mar(?:ch)?|apr(?:il)?|may|ju(?:ne?|ly?)|aug(?:ust)?|(?:sept?|oct|nov|dec)(?:[eo]m?ber)?|(?:mon|tue|wed|thu|fri|sat|sun)(?:\w*day)?|[ap]m)\b/gi;

/** The parts of a page. If `nodes` is given, it gets the nodes that each part stands for. */
export function outlineOf(tree: Root, nodes?: Map<Part, ElementContent[]>): Part {
  const html = tree.children.find((node) => node.type === 'element');
  const body = html?.children.find((node) => node.type === 'element' && node.tagName === 'body');
  const titleTag = elementsIn(tree).find(({ tagName }) => tagName === 'title');
  const title = lettersOf(titleTag ? toText(titleTag) : '');

  function partsIn(parent: Element, place: string): Part[] {
    const parts: Part[] = [];
    let run: ElementContent[] = [];
    const add = (part: Part, from: ElementContent[]): void => {
      // An empty container may be the body of a page with no text.
      if (part.length + part.media === 0 && !part.isNamed) return;
      parts.push(part);
      nodes?.set(part, from);
    };
    for (const child of parent.children) {
      if (child.type !== 'element' || !holdsBlock(child)) {
        run.push(child);
        continue;
      }
      if (run.length > 0) add(measure(run, `${place}>`), run);
      add(partOf(child, place), [child]);
      run = [];
    }
    if (run.length > 0) add(measure(run, `${place}>`), run);
    return parts;
  }

  function partOf(element: Element, outer: string): Part {
    const { tagName: tag } = element;
    const name = tag === 'body' ? '' : nameOf(element);
    const place = `${outer && `${outer}>`}${tag}${name}`;
    const children = isLeaf(element) ? [] : partsIn(element, place);
    const part = measure(isLeaf(element) ? [element] : [], place);
    for (const child of children) {
      part.length += child.length;
      part.unlinked += child.unlinked;
      part.media += child.media;
    }
    const isTitle = tag === 'h1' && title.includes(lettersOf(toText(element)));
    const isMargin = marginTag.test(tag) || (tag !== 'body' && marginName.test(namesOf(element)));
    return { ...part, tag, isNamed: name !== '', isMargin, isTitle, children };
  }

  const top = (body ?? html) as Element;
  const root = partOf(top, '');
  nodes?.set(root, [top]);
  return root;
}

/** An element's classes and, unless it is a heading, its id. */
export function namesOf(element: Element): string {
  return `${classesOf(element)} ${isHeading(element) ? '' : attribute(element, 'id')}`;
}

/** The first class, or else the id. Later classes, and names with digits, often differ by page. */
export function nameOf(element: Element): string {
  const { className } = element.properties;
  const first =
    Array.isArray(className) &&
    className.find((one) => !/\d{2}|^(?:post|page|node)-\d/.test(String(one)));
  if (first) return `.${first}`;
  const id = attribute(element, 'id');
  return id && !/\d/.test(id) && !/^(?:article|h[1-6])$/.test(element.tagName) ? `#${id}` : '';
}

/** Whether an element is a block, or an inline or custom one that was put around blocks. */
function holdsBlock(element: Element): boolean {
  if (unseen.test(element.tagName)) return false;
  return (
    isBlock(element) ||
    element.children.some((child) => child.type === 'element' && holdsBlock(child))
  );
}

/** A table is only a container if it lays out the page. */
function isLeaf(element: Element): boolean {
  return element.tagName === 'table' ? !holdsProse(element) : leaves.test(element.tagName);
}

function holdsProse({ children }: Element): boolean {
  const elements = children.filter((child) => child.type === 'element');
  const paragraphs = elements.filter(({ tagName }) => /^(?:p|h[1-3])$/.test(tagName));
  return paragraphs.length > 2 || elements.some(holdsProse);
}

function measure(nodes: readonly ElementContent[], place: string): Part {
  const sizes = { length: 0, unlinked: 0, media: 0 };
  let text = '';

  function visit(node: ElementContent, isLinked: boolean): void {
    if (node.type === 'text') {
      const value = node.value.replace(/\s+/g, '');
      sizes.length += value.length;
      if (!isLinked) sizes.unlinked += value.length;
      if (text.length < 400) text += node.value;
    } else if (node.type === 'element' && !unseen.test(node.tagName)) {
      if (media.test(node.tagName)) {
        sizes.media++;
        // The digits of a file's name tell it from others, so they must not look like a date.
        const address = attribute(node, 'dataSrc') || attribute(node, 'src');
        const name = address.slice(address.lastIndexOf('/') + 1).slice(0, 100);
        text += name.replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)));
      }
      const isLink = node.tagName === 'a' && node.properties.href !== undefined;
      for (const child of node.children) visit(child, isLinked || isLink);
    }
  }

  for (const node of nodes) visit(node, false);
  const words = sizes.length > 150 ? text : text.replace(dateWords, '#');
  const hasYear = sizes.length < 80 && /(?<!\d)(?:19|20)\d\d(?!\d)/.test(text);
  const key = text === '' ? 0 : hashOf(place + words.replace(/\s+/g, ''));
  return {
    place,
    tag: '',
    isNamed: false,
    isMargin: false,
    isTitle: false,
    children: [],
    key,
    hasYear,
    ...sizes,
  };
}

/** FNV-1a. A string would keep its whole page in memory. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}

/** A text without its case, spaces and punctuation, which themes set in several ways. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}
