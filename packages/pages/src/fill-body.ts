import {
  type Attribute,
  decodeParts,
  type Gap,
  type IdGap,
  mapUrls,
  type OnlyGap,
  printAttributes,
  type StoredBody,
  type UrlGap,
} from '@stampwork/markdown';
import type { Resolved } from '@stampwork/routes';
import { decodePath } from '@stampwork/urls';
import type { ImagePlace, Pictures } from './pictures.js';

/** Where a body is shown. */
export interface BodyPlace extends ImagePlace {
  medium: 'page' | 'feed';
  /** Put before each of its ids, so that it can share a page with other bodies. */
  idPrefix: string;
  /** The URL for a fragment that is not among the ids as they are shown here. */
  home: string;
}

/** The HTML of a body in one place: its stored text, with each gap filled. */
export function fillBody(
  body: StoredBody,
  links: readonly Resolved[],
  place: BodyPlace,
  pictures: Pictures,
): string {
  const { medium, idPrefix, home } = place;
  const targets = new Map(links.map(({ link, url }) => [link.relative ?? link.url, url]));
  const ids = new Set(idPrefix ? body.ids : []);
  const isOwn = (id: string): boolean => ids.has(id) || ids.has(decodePath(id));
  const rename = (id: string): string => (isOwn(id) ? idPrefix + id : id);

  /** Nothing for a link that must not lead anywhere. Its text, or an image's `alt`, stays. */
  function targetOf(typed: string): string | undefined {
    if (!typed.startsWith('#')) return targets.has(typed) ? targets.get(typed) : typed;
    return isOwn(typed.slice(1)) ? `#${idPrefix}${typed.slice(1)}` : home + typed;
  }

  function fillUrl(gap: UrlGap): Attribute[] {
    const isImage = gap.tagName === 'img' && gap.name === 'src';
    const value = mapUrls(gap, (typed) => {
      const url = targetOf(typed);
      return url && place.toUrl(isImage ? pictures.sourceOf(url, place) : url);
    });
    return value === undefined ? [] : [[gap.name, value]];
  }

  function renameIn({ name, value }: IdGap): string {
    if (!idPrefix) return value;
    if (name === 'id' || name === 'name') return rename(value);
    return value.replace(value.includes('url(#') ? /(?<=url\(#)[^)]+/g : /\S+/g, rename);
  }

  function fill(gap: Exclude<Gap, OnlyGap>): Attribute[] {
    if (gap.type === 'url') return fillUrl(gap);
    if (gap.type === 'id') return [[gap.name, renameIn(gap)]];
    return pictures.attributesOf(targetOf(gap.src) ?? '', gap.given, place);
  }

  function holds({ where, url = '' }: OnlyGap): boolean {
    if (where === 'linked' || where === 'unlinked') {
      return (where === 'linked') === (targetOf(url) !== undefined);
    }
    return where === 'everywhere' || where === medium;
  }

  let html = '';
  let isShown = true;
  for (const part of decodeParts(body.html)) {
    if (typeof part !== 'string' && part.type === 'only') isShown = holds(part);
    else if (isShown) html += typeof part === 'string' ? part : printAttributes(fill(part));
  }
  return html;
}
