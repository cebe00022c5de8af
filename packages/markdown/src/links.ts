import type { AssetUrl } from '@stampwork/rehype-asset-urls';
import { wikiFallback, wikiTarget } from './remark/wiki-links.js';
import type { Link } from './types.js';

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
