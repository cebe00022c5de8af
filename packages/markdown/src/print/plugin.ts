import type { AssetUrl } from '@stampwork/rehype-asset-urls';
import type { Element, ElementContent, Root, RootContent } from 'hast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { encodeParts, type Gap, mapUrls, type OnlyGap } from '../gaps.js';
import { wikiFallback } from '../remark/wiki-links.js';
import { gapNode, printParts } from './parts.js';

/** HTML that a plugin left as text, and that may hold a URL or an id. */
const needsParsing = /<(?:style|script|link)\b|\s(?:id|href|src|srcset|poster|action|data)\s*=/i;

/** Prints a body to text with gaps: the form of `Body.html`. */
export function rehypePrint(this: Processor): (tree: Root) => Root | Promise<Root> {
  this.compiler = (tree, file) => print(tree as Root, file);

  return (tree) =>
    someNode(tree, (node) => node.type === 'raw' && needsParsing.test(node.value))
      ? import('hast-util-raw').then(({ raw }) => raw(tree) as Root)
      : tree;
}

function someNode(parent: Root | Element, test: (node: RootContent) => boolean): boolean {
  return parent.children.some((node) =>
    node.type === 'element' ? someNode(node, test) : test(node),
  );
}

function print(tree: Root, file: VFile): string {
  const assets = file.data.assetUrls ?? [];
  let next = 0;

  /**
   * Gives a relative URL back as it was typed. Two that lead to one URL from the page may still name
   * two files. They come in the order in which `rehype-asset-urls` listed them.
   */
  function asTyped(url: string): string {
    const asset = assets[next];
    if (asset?.url !== url) return url;
    next++;
    return /^[/\\#]/.test(asset.original) ? url : asset.original;
  }

  const sources = new Map<Element, string>();
  function adapt(gap: Gap, node: Element): Gap {
    if (gap.type === 'image') return { ...gap, src: sources.get(node) ?? gap.src };
    if (gap.type !== 'url') return gap;
    const value = mapUrls(gap, asTyped) as string;
    if (gap.name === 'src') sources.set(node, value.trim());
    return { ...gap, value };
  }

  const own = markVariants(tree, file.data.siteUrl?.replace(/^https?:/, ''));
  const text = encodeParts(printParts(tree.children, 'html', adapt));
  file.data.assetUrls = assets.concat(own);
  return text;
}

function only(where: OnlyGap['where'], url?: string): ElementContent {
  const gap: OnlyGap = { type: 'only', where, url };
  return gapNode(gap);
}

/**
 * Marks what is shown in one place and not in another. Gives the links and images whose full URL
 * starts with `site`, an address without its scheme, so that those can be checked too.
 */
function markVariants(tree: Root, site: string | undefined): AssetUrl[] {
  const own: AssetUrl[] = [];

  function noteFullUrl({ tagName, properties, position: place }: Element): void {
    const attribute = tagName === 'a' ? 'href' : 'src';
    const url = properties[attribute];
    if (!site || typeof url !== 'string' || !url.includes(site)) return;
    if (
      `${url}/`
        .replace(/^https?:/i, '')
        .replace(/[?#]/, '/')
        .startsWith(`${site}/`)
    ) {
      own.push({ original: url, url, path: undefined, tagName, attribute, place });
    }
  }

  function visit({ children }: Root | Element): void {
    for (let index = children.length - 1; index >= 0; index--) {
      const node = children[index];
      if (node?.type !== 'element' || node.tagName === 'svg' || node.tagName === 'code') continue;
      noteFullUrl(node);
      const variants = variantsOf(node);
      if (variants) children.splice(index, 1, ...variants, only('everywhere'));
      else visit(node);
    }
  }

  visit(tree);
  return own.reverse();
}

function variantsOf(node: Element): ElementContent[] | undefined {
  const inFeed = feedVariantOf(node);
  if (inFeed) return [only('page'), node, only('feed'), ...inFeed];
  const { href } = node.properties;
  const value = typeof href === 'string' ? wikiFallback(href) : undefined;
  if (value === undefined) return undefined;
  return [
    only('linked', String(href)),
    node,
    only('unlinked', String(href)),
    { type: 'text', value },
  ];
}

function feedVariantOf({ tagName, properties, children }: Element): ElementContent[] | undefined {
  if (tagName === 'style' || tagName === 'script') return [];
  if (tagName === 'link') return String(properties.rel).includes('stylesheet') ? [] : undefined;
  // Feed readers drop a button along with its text.
  const isTerm = properties.popoverTarget && String(properties.className) === 'term';
  return isTerm ? [{ type: 'element', tagName: 'em', properties: {}, children }] : undefined;
}
