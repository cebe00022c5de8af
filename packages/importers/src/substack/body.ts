import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { embed } from '../html/embeds.js';
import { attribute, hasClass, isBlank, parseHtml, replaceElements, textIn } from '../html/tree.js';
import { card, type Data, text, tweet } from './cards.js';

export interface BodyContext {
  /** The new address for a link to one of the publication's posts. */
  relink(href: string): string;
  /** Called with the name of each part that only Substack can show. */
  leftOut(name: string): void;
}

type Convert = (element: Element, data: Data) => ElementContent | ElementContent[] | undefined;

/** Buttons that only work on Substack. */
const serviceLink =
  /%%\w+%%|\/subscribe\/?(?:\?|$)|\/comments\/?(?:\?|$)|[?&]action=share|substack\.com\/(?:app|refer)\b/;

/** Substack's own parts, by their class. Many are empty in an export, and only have data. */
const parts: Record<string, Convert> = {
  'subscription-widget-wrap': preamble,
  'subscription-widget-wrap-editor': preamble,
  'image-link-expand': () => [],
  'button-wrapper': (element) =>
    serviceLink.test(attribute(select('a', element), 'href')) ? [] : undefined,
  'paywall-jump': () => [],
  'footnote-anchor': (element) => h('footnote-reference', { name: noteName(element) }),
  footnote: (element) => {
    const number = select('.footnote-number', element);
    const children = element.children.filter((child) => child !== number);
    return number && h('footnote-definition', { name: noteName(number) }, children);
  },
  'image2-inset': (element) => selectAll('img', element),
  'image-gallery-embed': (_, { gallery }) => {
    const { images, caption, alt } = (gallery ?? {}) as Data;
    if (!Array.isArray(images)) return undefined;
    const shown = images.map((image) =>
      h('p', h('img', { src: text(image?.src), alt: text(alt) })),
    );
    return h('figure', shown, h('figcaption', text(caption)));
  },
  'latex-rendered': (_, { persistentExpression: tex }) =>
    tex ? h('pre', h('code.language-math', text(tex))) : undefined,
  'mention-wrap': (_, { name, url }) =>
    name ? h('a', { href: text(url) }, text(name)) : undefined,
  pullquote: ({ children }) => h('blockquote', children),
  'preformatted-block': (element) => select('pre', element),
  'youtube-wrap': (element, { videoId }) =>
    select('iframe', element) ?? embed(`https://youtu.be/${text(videoId)}`),
  tweet,
  'twitter-embed': tweet,
  'augmentation-placeholder': (_, { url }) => card(text(url), ''),
  instagram: (_, { instagram_id: id, title }) =>
    id ? card(`https://www.instagram.com/p/${text(id)}/`, text(title)) : undefined,
  'embedded-post-wrap': (_, { url, title, truncated_body_text: start }) =>
    card(text(url), text(title), text(start)),
  'digest-post-embed': (_, { canonical_url: url, title, caption }) =>
    card(text(url), text(title), text(caption)),
  'file-embed-wrapper': (element) =>
    card(attribute(select('a[href]', element), 'href'), textIn('.file-embed-details-h1', element)),
};

/** A post's body as plain HTML. */
export function prepareBody(html: string, { relink, leftOut }: BodyContext): Root {
  const tree = parseHtml(html);
  const copies = servedCopies(tree);
  replaceElements(tree, (element) => {
    const data = dataOf(element);
    const name = Object.keys(parts).find((one) => hasClass(element, one));
    const converted = name ? parts[name]?.(element, data) : undefined;
    const isEmpty = element.tagName === 'div' && element.children.every(isBlank);
    if (converted || !isEmpty || !element.properties.dataAttrs) return converted;
    leftOut(attribute(element, 'className').split(',')[0] ?? '');
    return card(text(data.url), text(data.title));
  });
  replaceElements(tree, withoutScript);
  for (const { properties } of selectAll('iframe', tree)) {
    for (const name of ['className', 'dataAttrs', 'dataComponentName']) delete properties[name];
  }
  for (const image of selectAll('img[src]', tree)) {
    const src = attribute(image, 'src');
    // Readers were given the service's copy, and the bucket that `src` names may be closed to them.
    image.properties.src =
      (/^https:\/\/[^/]+\.amazonaws\.com\//.test(src) && copies.get(image)) || original(src);
  }
  for (const { properties } of selectAll('a[href]', tree))
    properties.href = relink(original(String(properties.href)));
  return tree;
}

/** Others wrote the addresses in tweets and previews. One that could run a script becomes text. */
function withoutScript(element: Element): ElementContent[] | undefined {
  const address = attribute(element, 'href') || attribute(element, 'src');
  const scheme = URL.canParse(address) && new URL(address).protocol;
  const canRun = scheme && /^(?:javascript|vbscript|data):/.test(scheme);
  if (!canRun || (scheme === 'data:' && element.tagName === 'img')) return undefined;
  return element.children.length > 0 ? element.children : [{ type: 'text', value: address }];
}

function dataOf(element: Element): Data {
  try {
    return Object(JSON.parse(attribute(element, 'dataAttrs') || '{}'));
  } catch {
    return {};
  }
}

/** The author's words above a form for subscribing. */
function preamble(element: Element): ElementContent[] {
  return select('.preamble', element)?.children ?? [];
}

function noteName(link: Element): string {
  return /\d+/.exec(attribute(link, 'href').replace(/.*#/, ''))?.[0] ?? toText(link).trim();
}

/** The widest copy of each image in a `<picture>` or with a `srcset`, where Substack's image service has one. */
function servedCopies(tree: Root): Map<Element, string> {
  const copies = selectAll('img, picture', tree).flatMap((element) => {
    const image = select('img[src]', element);
    const sets = selectAll('[srcset]', element).map((one) => attribute(one, 'srcSet'));
    const [widest] = [
      ...sets.join(' ').matchAll(/(https:\/\/(?:substackcdn|cdn\.substack)\.com\/\S+) (\d+)w/g),
    ]
      .reverse()
      .sort((a, b) => Number(b[2]) - Number(a[2]));
    return image && widest?.[1] ? [[image, widest[1]] as const] : [];
  });
  return new Map(copies);
}

/** The address of the file that was uploaded, which Substack's image service has at the end of its own. */
function original(address: string): string {
  const inner =
    /^https:\/\/(?:substackcdn|cdn\.substack)\.com\/image\/fetch\/[^/]*\/(https?%3A.+)/.exec(
      address,
    );
  // Browsers cannot show HEIC, which the service converts. Only the service is sure to reach the old bucket.
  return inner?.[1] && !/\.heic$|%2Fbucketeer-/i.test(address) ? decodePath(inner[1]) : address;
}
