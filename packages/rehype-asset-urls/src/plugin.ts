import type { Element, Root } from 'hast';
import type { VFile } from 'vfile';
import { byProperty } from './attributes.js';
import { createResolver } from './resolve.js';

export interface Options {
  /** A full URL, or a path from `/`. A file's own `data.assetBase` wins over it. */
  base?: string | null | undefined;
}

/** A URL that was written with neither scheme nor host. */
export interface AssetUrl {
  /** As it stood in the tree. */
  original: string;
  /** As it stands now. */
  url: string;
  /** The file that it names: decoded, without query or fragment. A bare `#fragment` has none. */
  path: string | undefined;
  tagName: string;
  /** The attribute's name in HTML. */
  attribute: string;
  /** Where the element stands, or else its nearest ancestor that has a position. */
  place: Element['position'];
}

declare module 'vfile' {
  interface DataMap {
    /** What `rehype-asset-urls` resolves this file's URLs against. */
    assetBase: string;
    /** The URLs that `rehype-asset-urls` found, in document order. */
    assetUrls: AssetUrl[];
  }
}

/** Makes every relative URL absolute, and lists them in `file.data.assetUrls`. */
export default function rehypeAssetUrls(
  options?: Readonly<Options> | null,
): (tree: Root, file: VFile) => undefined {
  const defaultBase = options?.base ?? '/';

  return (tree, file) => {
    const resolve = createResolver(file.data.assetBase ?? defaultBase);
    const found: AssetUrl[] = [];
    walk(tree, undefined);
    file.data.assetUrls = found;

    function walk(parent: Root | Element, inherited: AssetUrl['place']): void {
      for (const node of parent.children) {
        if (node.type !== 'element') continue;
        const place = node.position ?? inherited;
        rewrite(node, place);
        walk(node.content ?? node, place);
      }
    }

    function rewrite({ tagName, properties }: Element, place: AssetUrl['place']): void {
      for (const property in properties) {
        const attribute = byProperty.get(property);
        if (!attribute?.tagNames.has(tagName)) continue;

        const rewriteValue = (value: string): string =>
          attribute.rewrite(value, (original) => {
            const resolved = resolve(original);
            if (!resolved) return original;
            const { url, path } = resolved;
            found.push({ original, url, path, tagName, attribute: attribute.name, place });
            return url;
          });

        const value = properties[property];
        if (typeof value === 'string') properties[property] = rewriteValue(value);
        if (Array.isArray(value)) properties[property] = value.map(String).map(rewriteValue);
      }
    }
  };
}
