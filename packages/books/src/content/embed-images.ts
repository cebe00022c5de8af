import { readFile } from 'node:fs/promises';
import type { Unusable } from '@stampwork/images';
import type { Place, Problem } from '@stampwork/problems';
import { decodePath, encodePath, isRootPath } from '@stampwork/urls';
import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Destinations } from '../destinations.js';
import { type BookFile, readDataUrl } from '../files.js';
import type { BookImages } from '../images.js';
import type { Theme } from '../theme.js';
import { elementsIn, isElement, placeOf, rewrite } from '../tree.js';
import { placeholderLink } from './static.js';

export interface ImageContext {
  images: BookImages;
  theme: Pick<Theme, 'files'>;
  destinations: Destinations;
  translate(phrase: string): string;
  problems: Problem[];
}

/**
 * Puts the site's own images into the book, and makes links of all others. An `<svg>` becomes an
 * image too, so that its ids and styles do not affect the chapter.
 */
export async function embedImages(
  tree: Root,
  file: string | undefined,
  { images, theme, destinations, translate, problems }: ImageContext,
): Promise<Root> {
  async function load(url: string): Promise<BookFile | Unusable | undefined> {
    const besideTemplate = theme.files.find(({ path }) => path === `theme/${decodePath(url)}`);
    if (besideTemplate) return besideTemplate;
    const data = readDataUrl(url);
    if (data) return images.add(data.bytes);
    const source = destinations.imageAt(url);
    if (source) return images.add(await readFile(source.path));
    return isRootPath(url)
      ? { problem: 'The site has no such file. Correct the path.' }
      : undefined;
  }

  const urls = new Set(elementsIn(tree).flatMap((node) => urlOf(node) || []));
  const loaded = new Map(
    await Promise.all([...urls].map(async (url) => [url, await load(url)] as const)),
  );

  function replaceImage(node: Element): ElementContent {
    const { alt = '', id } = node.properties;
    const url = urlOf(node);
    const image = loaded.get(url);
    if (url && !image) return h('span', { id }, placeholderLink(translate('Image'), url, alt));
    if (image && 'path' in image) {
      return { ...node, properties: { ...node.properties, src: encodePath(image.path), alt } };
    }
    if (image) problems.push(leftOut(url, image, { file, ...placeOf(node) }));
    return h('span', { id }, String(alt));
  }

  return rewrite(tree, (node) => {
    if (node.tagName === 'img') return replaceImage(node);
    if (node.tagName !== 'svg') return undefined;
    const { id, style } = node.properties;
    return h('img', { id, style, src: images.addSvg(node).path, alt: describe(node) });
  });
}

function urlOf({ tagName, properties: { src } }: Element): string {
  return tagName === 'img' && typeof src === 'string' ? src.trim() : '';
}

function leftOut(url: string, { problem }: Unusable, place: Place): Problem {
  const name = url.startsWith('data:') ? 'An embedded image' : `The image \`${url}\``;
  const message = `${name} is left out of the book. ${problem}`;
  return { severity: 'warning', rule: 'book-image', ...place, message };
}

/** The `alt` for an SVG: its label or title, or else the text in it. */
function describe(svg: Element): string {
  const title = svg.children.find((child) => isElement(child, 'title'));
  const words = elementsIn(svg).filter((node) => isElement(node, 'text', 'foreignObject'));
  return String(svg.properties.ariaLabel ?? (title ? [title] : words).map(toText).join(' ')).trim();
}
