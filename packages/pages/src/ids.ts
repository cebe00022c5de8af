import { decodePath } from '@stampwork/urls';
import { mapUrls, type Tag } from './retouch.js';

/** Attributes that hold an id, or a list of them. */
const references =
  /^(?:id|for|form|list|headers|popovertarget|commandfor|aria-(?:describedby|labelledby|controls|details|owns))$/;

/**
 * Makes a body fit to share a page: its ids get a prefix, and so does all that refers to them.
 * A fragment that names none of them goes to `home`, the body's own page.
 */
export function prefixIds(
  ids: readonly string[],
  prefix: string,
  home: string,
): (tag: Tag) => void {
  const own = new Set(ids);
  const isOwn = (id: string): boolean => own.has(id) || own.has(decodePath(id));
  const rename = (id: string): string => (isOwn(id) ? prefix + id : id);

  function retarget(url: string): string {
    if (!url.startsWith('#')) return url;
    return isOwn(url.slice(1)) ? `#${prefix}${url.slice(1)}` : home + url;
  }

  return (tag) => {
    mapUrls(tag, retarget);
    for (const [name, value = ''] of Object.entries(tag.attributes)) {
      if (name === 'id' || (name === 'name' && tag.name === 'a')) {
        tag.attributes[name] = rename(value);
      } else if (references.test(name)) {
        tag.attributes[name] = value.replace(/\S+/g, rename);
      }
      // SVG refers to gradients and clip paths this way.
      else if (value.includes('url(#')) {
        tag.attributes[name] = value.replace(/(?<=url\(#)[^)]+/g, rename);
      }
    }
  };
}
