import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import type { Element } from 'hast';
import { find, html } from 'property-information';

/** An attribute that holds URLs, as it was printed. */
export interface UrlGap {
  type: 'url';
  tagName: string;
  name: string;
  value: string;
}

/** The same attribute in a body: its text, with an index of `Body.links` for each URL. */
export interface LinkGap {
  type: 'link';
  name: string;
  parts: (string | number)[];
}

/** An attribute of a body that leads to one of the body's own ids, as `#id`. */
export interface AnchorGap {
  type: 'anchor';
  name: string;
  url: string;
}

/** An attribute that gives an element its id, or that refers to ids. */
export interface IdGap {
  type: 'id';
  name: string;
  value: string;
}

/** The end of an `<img>` tag, where its size and its way of loading go. */
export interface ImageGap<Source = string> {
  type: 'image';
  /** Its URL, or in a body the index of that link. */
  src: Source;
  /** Those of `imageAttributes` that the author gave. */
  given: Record<string, string>;
}

/** Says where the HTML up to the next such gap is shown. */
export interface OnlyGap {
  type: 'only';
  /**
   * `view` is a page that has views for the parts of a body. `linked` and `unlinked` go by whether
   * the link with the index `link` finds a target.
   */
  where: 'page' | 'feed' | 'view' | 'linked' | 'unlinked' | 'everywhere';
  link?: number;
}

/** A part of printed HTML that depends on where it is shown, and so is filled in there. */
export type Gap = UrlGap | IdGap | ImageGap;

/** The gaps of a stored body that stand for attributes. */
export type AttributeGap = LinkGap | AnchorGap | IdGap | ImageGap<number | undefined>;

export type BodyGap = AttributeGap | OnlyGap;

export type Attribute = readonly [name: string, value: string];

const imageAttributes = ['width', 'height', 'srcset', 'sizes', 'loading'];
const idLists =
  /^(?:id|for|form|list|headers|popovertarget|commandfor|aria-(?:describedby|labelledby|controls|details|owns))$/;
/** Matches a URL such as `mailto:` or `data:`, which names nothing on the web. */
export const notOnTheWeb = /^(?!https?:)[a-z][a-z\d+.-]*:/i;

/** An element's attribute as it stands in HTML, if it has text. */
export function attributeOf({ properties }: Element, property: string): Attribute | undefined {
  const value = properties[property];
  if (value === undefined || value === null || typeof value === 'boolean') return undefined;
  const { attribute, commaSeparated } = find(html, property);
  return [
    attribute,
    Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : String(value),
  ];
}

export function attributesOf(node: Element): Attribute[] {
  return Object.keys(node.properties)
    .map((key) => attributeOf(node, key))
    .filter((one) => one !== undefined);
}

/** The gap that an attribute of `node` has to be, if any. */
export function gapFor(node: Element, [name, value]: Attribute): UrlGap | IdGap | undefined {
  const { tagName, properties } = node;
  if (name === 'content' && !/^refresh$/i.test(String(properties.httpEquiv))) return undefined;
  // In MathML, `form` says how an operator stands.
  if (tagName === 'mo') return undefined;
  const gap: UrlGap = { type: 'url', tagName, name, value };
  if (urlsIn(gap).some((url) => !notOnTheWeb.test(url))) return gap;
  // SVG refers to gradients and clip paths by `url(#…)`.
  const isId =
    idLists.test(name) || (name === 'name' && tagName === 'a') || value.includes('url(#');
  return isId ? { type: 'id', name, value } : undefined;
}

export function imageGapFor(attributes: readonly Attribute[]): ImageGap {
  return {
    type: 'image',
    src: attributes.find(([name]) => name === 'src')?.[1].trim() ?? '',
    given: Object.fromEntries(attributes.filter(([name]) => imageAttributes.includes(name))),
  };
}

/** Changes each URL of a gap. Where `map` gives nothing, so does this: the attribute is dropped. */
export function mapUrls(
  { tagName, name, value }: Omit<UrlGap, 'type'>,
  map: (url: string) => string | undefined,
): string | undefined {
  let isKept = true;
  function rewrite(url: string): string {
    const mapped = map(url);
    isKept &&= mapped !== undefined;
    return mapped ?? url;
  }
  const result =
    name === 'content'
      ? value.replace(/(?<=url=).+/i, rewrite)
      : rewriteUrls(tagName, name, value, rewrite);
  return isKept ? result : undefined;
}

export function urlsIn(gap: UrlGap): string[] {
  const urls: string[] = [];
  mapUrls(gap, (url) => void urls.push(url));
  return urls;
}

/** Attributes as `hast-util-to-html` prints them, each with the space before it. */
export function printAttributes(attributes: readonly Attribute[]): string {
  let text = '';
  for (const [name, value] of attributes)
    text += ` ${name}="${value.replace(/["&'`]/g, toReference)}"`;
  return text;
}

/** A character as a numeric character reference. */
export function toReference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

// A stored body is one text: its pieces of HTML, and last the JSON of the gaps between them. They
// are parted by NUL, which none of them can hold.
const separator = '\0';

export function encodeParts(parts: readonly (string | BodyGap)[]): string {
  const gaps: BodyGap[] = [];
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part.replaceAll(separator, '\uFFFD');
    } else {
      text += separator;
      gaps.push(part);
    }
  }
  return gaps.length > 0 ? text + separator + JSON.stringify(gaps) : text;
}

/** The text of a stored body, with a NUL in the place of each gap, and those gaps. */
export function decodeParts(stored: string | Uint8Array): [text: string, gaps: BodyGap[]] {
  const text =
    typeof stored === 'string'
      ? stored
      : Buffer.from(stored.buffer, stored.byteOffset, stored.length).toString();
  const end = text.lastIndexOf(separator);
  return end === -1 ? [text, []] : [text.slice(0, end), JSON.parse(text.slice(end + 1))];
}

/** A stored body as HTML. `fill` gives the attributes of a gap, and `shows` decides an `OnlyGap`. */
export function fillGaps(
  stored: string | Uint8Array,
  fill: (gap: AttributeGap) => Attribute[],
  shows: (gap: OnlyGap) => boolean,
): string {
  const [text, gaps] = decodeParts(stored);
  const pieces = text.split(separator);
  let html = pieces[0] as string;
  let isShown = true;
  for (const [index, gap] of gaps.entries()) {
    if (gap.type === 'only') isShown = gap.where === 'everywhere' || shows(gap);
    else if (isShown) html += printAttributes(fill(gap));
    if (isShown) html += pieces[index + 1];
  }
  return html;
}

/** The attribute of a `LinkGap`. It is left out if one of its links has no URL. */
export function fillLinks(
  { name, parts }: LinkGap,
  urlOf: (link: number) => string | undefined,
): Attribute[] {
  const texts = parts.map((part) => (typeof part === 'string' ? part : urlOf(part)));
  return texts.includes(undefined) ? [] : [[name, texts.join('')]];
}

/** A body's HTML for a page, with no link resolved and no image measured. */
export function plainHtml(body: {
  html: string | Uint8Array;
  links: readonly { url: string }[];
}): string {
  function fill(gap: AttributeGap): Attribute[] {
    if (gap.type === 'link') return fillLinks(gap, (index) => body.links[index]?.url);
    if (gap.type === 'image') return [];
    return [[gap.name, gap.type === 'id' ? gap.value : gap.url]];
  }
  return fillGaps(body.html, fill, ({ where }) => where === 'page' || where === 'linked');
}
