/** Fits what a view gave to its part, so that nothing of the part is lost and the HTML stays valid. */

import {
  type Outline,
  printOutline,
  printTag,
  readAttributes,
  readOutline,
  type Tag,
  tagsIn,
} from '@stampwork/markdown';
import { attribute, hasText, type Part } from './body-parts.js';

/** A part in its body. */
interface Placed {
  part: Part;
  /** All of its standard markup. */
  tag: Tag;
  /** The elements that it is in, innermost first. */
  around: readonly Tag[];
  /** The HTML that placeholders stand for: its content, its caption, and then its lines. */
  pieces: readonly string[];
}

export const placeholder = (index: number): string => `\0${index}\0`;
const placeholders = /\0(\d+)\0/g;

const isLink = ({ name }: Tag): boolean => name === 'a' || name === 'button';
const isBlock = ({ name }: Tag): boolean =>
  /^(?:article|aside|blockquote|center|details|dialog|div|dl|figure|footer|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)$/.test(
    name,
  );
const mayHoldBlocks =
  /^(?:article|aside|blockquote|body|center|dd|details|div|figure|li|section|td|th)$/;

/** Gives nothing if the view left out the part's content. */
export function fitToPart(stamped: string, placed: Placed): string | undefined {
  const { part, tag, around } = placed;
  const pieces = [...placed.pieces];
  const fill = (html: string): string =>
    html.replace(placeholders, (_, index) => pieces[Number(index)] ?? '');
  let outline = readOutline(stamped);
  const tags = tagsIn(outline);
  const elements = elementsFor(part, tags, stamped);
  const isImage = part.name === 'image';
  if (!showsContent(stamped, pieces) && !(isImage && elements.length > 0)) return undefined;

  // A view that lacks the part's element gets that element as its content.
  if (elements.length === 0) pieces[0] = wholeElement(part, pieces[0] as string);
  const ids = new Set(idsIn(stamped));
  for (const element of elements) takePlaceOf(element, part, ids);

  if (isImage && !fitsIn(tags, tag, around)) {
    outline = elements.length > 0 ? elements : [placeholder(0)];
  }
  const isInLink = around.some(isLink);
  outline = withoutLinks(outline, ({ children }) => {
    if (isInLink || (part.link && tagsIn(children).some((one) => elements.includes(one))))
      return true;
    return /<(?:a|button)[\s>]/.test(fill(printOutline(children)));
  });
  for (const element of part.link ? elements : []) {
    Object.assign(element, { ...part.link, children: [{ ...element }] });
  }

  let html = fill(printOutline(outline));
  if (tag.name === 'p' && !tags.some(isBlock)) html = printTag(tag, html);
  return missingAnchors(tag, html) + html;
}

function showsContent(stamped: string, pieces: readonly string[]): boolean {
  const shown = new Set(Array.from(stamped.matchAll(placeholders), ([, index]) => Number(index)));
  return shown.has(0) || (pieces.length > 2 && pieces.every((_, at) => at < 2 || shown.has(at)));
}

/** The view's elements that stand for the part's own, such as the `<h2>` around the content. */
function elementsFor({ name, element }: Part, tags: Tag[], stamped: string): Tag[] {
  if (name !== 'image') {
    const names = name === 'heading' ? /^h[1-6]$/ : name === 'footnotes' ? /^[ou]l$/ : undefined;
    return tags.filter(
      (tag) =>
        (names ? names.test(tag.name) : tag.name === element.name) &&
        holdsContent(printOutline(tag.children)),
    );
  }
  const images = tags.filter((tag) => tag.name === 'img');
  const src = attribute(element, 'src');
  const own = images.filter((tag) => (attribute(tag, 'src') ?? src) === src);
  // Any other is an icon, unless the view has made a URL of its own for the image.
  return own.length > 0 || holdsContent(stamped) ? own : images.slice(0, 1);
}

/** Whether there is a placeholder other than the caption's. */
function holdsContent(html: string): boolean {
  return html.replaceAll(placeholder(1), '').includes('\0');
}

function wholeElement({ element, code, link }: Part, content: string): string {
  const html = printTag(element, code ? printTag(code, content) : content);
  return link ? printTag(link, html) : html;
}

/** Gives a view's element the level and the attributes of the part's own. */
function takePlaceOf(element: Tag, part: Part, ids: Set<string>): void {
  if (part.name === 'heading') {
    Object.assign(element, { name: part.element.name, end: part.element.end });
  }
  addAttributes(element, part.element, ids);
  const code = part.code && tagsIn(element.children).find(({ name }) => name === 'code');
  if (code) addAttributes(code, part.code as Tag, ids);
}

/** An attribute here is wrong once the view has changed the one that it goes with. */
const goesWith = new Map([
  ['width', 'height'],
  ['height', 'width'],
  ['srcset', 'src'],
]);

/** The view's own attributes win, but classes and styles add up. An id in `ids` is not repeated. */
function addAttributes(to: Tag, from: Tag, ids: Set<string>): void {
  const own = readAttributes(to);
  const all = new Map(own);
  const isChanged = (name = ''): boolean =>
    own.has(name) && attribute(to, name) !== attribute(from, name);
  for (const [name, value] of readAttributes(from)) {
    const first = own.get(name);
    if (first === undefined) {
      if (isChanged(goesWith.get(name)) || (name === 'id' && ids.has(value))) continue;
      if (name === 'id') ids.add(value);
      all.set(name, value);
    } else if (name === 'class') {
      all.set(name, [...new Set(`${first} ${value}`.match(/\S+/g))].join(' '));
    } else if (name === 'style') {
      all.set(name, `${first};${value}`);
    }
  }
  to.attributes = Array.from(all, ([name, value]) => ` ${name}="${value}"`).join('');
}

/** Whether HTML allows a view's elements where an image stands. */
function fitsIn(tags: readonly Tag[], tag: Tag, around: readonly Tag[]): boolean {
  if (tag.name === 'p' || tag.name === 'figure') return true;
  const parent = around[0] as Tag;
  if (parent.name === 'picture') return false;
  if (parent.name === 'figure' && tags.some(({ name }) => name === 'figure')) return false;
  return !tags.some(isBlock) || (mayHoldBlocks.test(parent.name) && !hasText(parent));
}

/** HTML has no link within a link, so where they would nest, the view's gives way to the author's. */
function withoutLinks(outline: Outline, wouldNest: (link: Tag) => boolean): Outline {
  return outline.flatMap((node) => {
    if (typeof node === 'string') return node;
    node.children = withoutLinks(node.children, wouldNest);
    return isLink(node) && wouldNest(node) ? node.children : node;
  });
}

/** An empty element for each id that the view left out, so that links to the part still work. */
function missingAnchors(standard: Tag, html: string): string {
  const kept = new Set(idsIn(html));
  const missing = idsIn(printOutline([standard])).filter((id) => !kept.has(id));
  return missing.map((id) => `<span id="${id}"></span>`).join('');
}

function idsIn(html: string): string[] {
  return Array.from(html.matchAll(/<[^<>]*? id="([^"]*)"/g), ([, id]) => id as string);
}
