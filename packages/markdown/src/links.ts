import type { AssetUrl } from '@stampwork/rehype-asset-urls';
import { wikiFallback, wikiTarget } from './remark/wiki-links.js';

/** A URL in a body that stays within the site. */
export interface Link {
  /** As the author wrote it, when that was a relative URL. */
  relative?: string;
  /**
   * As it stands in the HTML: from the site's root without the base path, or a bare `#fragment`.
   */
  url: string;
  /** `image` for the `src` of an `<img>`, `file` for anything else that the page loads. */
  kind: 'link' | 'image' | 'file';
  /**
   * For `[[name#heading]]` and `![[name]]`: the name and heading, which only the index can resolve.
   */
  wiki?: string;
  /** For a wiki link that may be code, such as `x[[1]]`: the text to show if it finds nothing. */
  fallback?: string;
  line?: number;
  column?: number;
}

const followed = new Set(['action', 'cite', 'formaction', 'longdesc', 'ping']);

export function toLink(asset: AssetUrl): Link {
  const { original, url, place } = asset;
  const link: Link = { url, kind: kindOf(asset) };
  const wiki = wikiTarget(url);
  if (wiki !== undefined) link.wiki = wiki;
  const fallback = wikiFallback(url);
  if (fallback !== undefined) link.fallback = fallback;
  // A full URL is listed as it stands.
  if (!/^(?:[/\\#]|https?:)/i.test(original)) link.relative = original;
  if (place) {
    link.line = place.start.line;
    link.column = place.start.column;
  }
  return link;
}

function kindOf({ tagName, attribute }: AssetUrl): Link['kind'] {
  if (tagName === 'img' && attribute === 'src') return 'image';
  return tagName === 'a' || tagName === 'area' || followed.has(attribute) ? 'link' : 'file';
}
