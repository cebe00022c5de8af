/** Recognizes the parts of a body that a view can show, by their standard markup. */

import {
  type Outline,
  printOutline,
  readAttributes,
  type Tag,
  textIn,
  unescapeHtml,
} from '@stampwork/markdown';

export const partNames = ['heading', 'code', 'image', 'table', 'footnotes'] as const;

export interface Part {
  name: (typeof partNames)[number];
  /** Its `<h2>`, `<pre>`, `<img>`, `<table>` or `<ol>`. */
  element: Tag;
  /** What is inside that element. */
  content: Outline;
  /** The fields that are plain values. */
  fields: Record<string, string | number | undefined>;
  caption?: Outline;
  /** The `<code>` of a code block. */
  code?: Tag;
  /** The number of its first line. */
  start?: number;
  /** The link around an image. */
  link?: Tag;
}

/** The part that an element is, or is the standard wrapper of. */
export function partOf(tag: Tag): Part | undefined {
  return /^h[1-6]$/.test(tag.name) ? heading(tag) : recognizers.get(tag.name)?.(tag);
}

const recognizers = new Map<string, (tag: Tag) => Part | undefined>([
  ['pre', code],
  ['img', image],
  ['a', image],
  ['p', paragraph],
  ['figure', figure],
  ['div', table],
  ['section', footnotes],
]);

function heading(element: Tag): Part | undefined {
  const id = attribute(element, 'id');
  // The footnotes' hidden heading belongs to them.
  if (id?.endsWith('footnote-label')) return undefined;
  const content = element.children.flatMap((node) =>
    typeof node !== 'string' && attribute(node, 'class') === 'heading-link' ? node.children : node,
  );
  return { name: 'heading', element, content, fields: { id, depth: Number(element.name[1]) } };
}

function code(element: Tag): Part | undefined {
  const code = onlyChildOf(element);
  if (code?.name !== 'code') return undefined;
  const language = /(?<=^language-| language-)\S+/.exec(attribute(code, 'class') ?? '')?.[0];
  const start = Number(/^<!--start=(\d+)/.exec(String(element.children.at(-1)))?.[1] ?? 1);
  return { name: 'code', element, code, start, content: code.children, fields: { language } };
}

/** An `<img>`, or a link that holds nothing else. */
function image(tag: Tag): Part | undefined {
  const link = tag.name === 'a' ? tag : undefined;
  const element = link ? onlyChildOf(link) : tag;
  // An image that is not published has no URL.
  const url = element?.name === 'img' && attribute(element, 'src');
  if (!url) return undefined;
  const fields = { url, alt: attribute(element, 'alt') };
  return { name: 'image', element, link, content: [], fields };
}

function paragraph(tag: Tag): Part | undefined {
  const only = onlyChildOf(tag);
  return only && isStandard(tag) ? image(only) : undefined;
}

function figure(tag: Tag): Part | undefined {
  const [subject, caption, other] = childrenOf(tag);
  if (!subject || other || !isStandard(tag, 'listing', 'article-figure')) return undefined;
  if (caption && (caption.name !== 'figcaption' || !isStandard(caption))) return undefined;
  const part = subject.name === 'pre' ? code(subject) : image(subject);
  return part && { ...part, caption: caption?.children };
}

function table(tag: Tag): Part | undefined {
  const element = onlyChildOf(tag);
  if (element?.name !== 'table' || attribute(tag, 'class') !== 'table-scroll') return undefined;
  return { name: 'table', element, content: element.children, fields: {} };
}

function footnotes(tag: Tag): Part | undefined {
  if (attribute(tag, 'data-footnotes') === undefined) return undefined;
  const [label, element, other] = childrenOf(tag);
  if (!label || element?.name !== 'ol' || other) return undefined;
  const fields = { id: attribute(label, 'id'), title: textIn(printOutline(label.children)) };
  return { name: 'footnotes', element, content: element.children, fields };
}

/** Whether a wrapper has no attributes of the author's but an id, so that a view can replace it. */
function isStandard(tag: Tag, ...classes: string[]): boolean {
  return [...readAttributes(tag)].every(
    ([name, value]) => name === 'id' || (name === 'class' && classes.includes(value)),
  );
}

export function attribute(tag: Tag, name: string): string | undefined {
  const value = readAttributes(tag).get(name);
  return value && unescapeHtml(value);
}

export function hasText({ children }: Pick<Tag, 'children'>): boolean {
  return children.some((node) => typeof node === 'string' && !/^\s*$|^<!--/.test(node));
}

/** The elements in an element, or none if it has text beside them. */
function childrenOf(tag: Tag): Tag[] {
  return hasText(tag) ? [] : tag.children.filter((node) => typeof node !== 'string');
}

function onlyChildOf(tag: Tag): Tag | undefined {
  const [first, second] = childrenOf(tag);
  return second ? undefined : first;
}
