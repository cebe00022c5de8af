import type { Element, ElementContent, Root, RootContent } from 'hast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import {
  type BodyGap,
  encodeParts,
  type Gap,
  type LinkGap,
  mapUrls,
  notOnTheWeb,
  type OnlyGap,
  type UrlGap,
} from '../gaps.js';
import { readFenceOptions } from '../remark/fences.js';
import { wikiFallback } from '../remark/wiki-links.js';
import { codeOf } from '../tree.js';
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

/** Prints a body, and leaves in `file.data.assetUrls` the links that its gaps point to. */
function print(tree: Root, file: VFile): string {
  const { assetUrls = [], bodyOutline } = file.data;
  const anchors = new Set(
    bodyOutline?.ids.flatMap((id) => [`#${id}`, `#${encodeURIComponent(id)}`]),
  );
  const links = assetUrls.filter(({ url }) => !anchors.has(url));
  const local = links.length;
  const firstIndexes = new Map(links.map(({ url }, index) => [url, index] as const).reverse());
  let next = 0;

  /**
   * The index of a link, which is added if `rehype-asset-urls` has not listed it. That plugin lists
   * links in the order of the tree, which tells apart two with one URL: they may name two files.
   */
  function indexOf(url: string, { tagName, position: place }: Element, attribute: string): number {
    if (next < local && links[next]?.url === url) return next++;
    const link = { original: url, url, path: undefined, tagName, attribute, place };
    return firstIndexes.get(url) ?? links.push(link) - 1;
  }

  function toLinkGap(gap: UrlGap, node: Element): LinkGap {
    const indexes: number[] = [];
    const marked = mapUrls(gap, (url) => {
      if (notOnTheWeb.test(url)) return url;
      indexes.push(indexOf(url, node, gap.name));
      return '\0';
    }) as string;
    const parts = marked.split('\0').flatMap((text, at) => [text, indexes[at] ?? '']);
    return { type: 'link', name: gap.name, parts: parts.filter((part) => part !== '') };
  }

  const sources = new Map<Element, number | undefined>();
  function adapt(gap: Gap, node: Element): BodyGap {
    if (gap.type === 'id') return gap;
    if (gap.type === 'image') return { ...gap, src: sources.get(node) };
    if (anchors.has(gap.value)) return { type: 'anchor', name: gap.name, url: gap.value };
    const link = toLinkGap(gap, node);
    if (gap.name === 'src')
      sources.set(
        node,
        link.parts.find((part) => typeof part === 'number'),
      );
    return link;
  }

  markVariants(tree, firstIndexes);
  const text = encodeParts(printParts(tree.children, 'html', adapt));
  file.data.assetUrls = links;
  return text;
}

function only(where: OnlyGap['where'], link?: number): ElementContent {
  const gap: OnlyGap = { type: 'only', where, link };
  return gapNode(gap);
}

/** Marks what is shown in one place and not in another. `links` has each URL's index. */
function markVariants({ children }: Root | Element, links: ReadonlyMap<string, number>): void {
  for (let index = children.length - 1; index >= 0; index--) {
    const node = children[index];
    if (node?.type !== 'element' || node.tagName === 'svg' || node.tagName === 'code') continue;
    if (node.tagName === 'pre') markStart(node);
    const variants = variantsOf(node, links);
    if (variants) children.splice(index, 1, ...variants, only('everywhere'));
    else markVariants(node, links);
  }
}

/** Tells a view the number of a code block's first line, which the standard markup does not show. */
function markStart(pre: Element): void {
  const meta = codeOf(pre)?.data?.meta;
  const start = meta && readFenceOptions(meta).start;
  if (!start) return;
  pre.children.push(only('view'), { type: 'comment', value: `start=${start}` }, only('everywhere'));
}

function variantsOf(
  node: Element,
  links: ReadonlyMap<string, number>,
): ElementContent[] | undefined {
  const inFeed = feedVariantOf(node);
  if (inFeed) return [only('page'), node, only('feed'), ...inFeed];
  const { href } = node.properties;
  const value = typeof href === 'string' ? wikiFallback(href) : undefined;
  if (value === undefined) return undefined;
  const link = links.get(String(href));
  return [only('linked', link), node, only('unlinked', link), { type: 'text', value }];
}

function feedVariantOf({ tagName, properties, children }: Element): ElementContent[] | undefined {
  if (tagName === 'style' || tagName === 'script') return [];
  if (tagName === 'link') return String(properties.rel).includes('stylesheet') ? [] : undefined;
  // Feed readers drop a button along with its text.
  const isTerm = properties.popoverTarget && String(properties.className) === 'term';
  return isTerm ? [{ type: 'element', tagName: 'em', properties: {}, children }] : undefined;
}
